package org.simplesets.io.internal.columns;

import org.simplesets.Coordinates;

/**
 * The columns of one table that are read, by index.
 *
 * @param category {@link #NONE} where all points are of one category
 * @param group {@link #NONE} where the input is not split
 * @param xName the name of the first column; empty if there is no header
 */
record Columns(int x, int y, int category, int group, Coordinates coordinates, String xName, String yName) {
    static final int NONE = -1;

    boolean isPlain() {
        return coordinates.equals(Coordinates.plain());
    }
}
