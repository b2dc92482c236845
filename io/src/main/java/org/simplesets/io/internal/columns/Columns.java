package org.simplesets.io.internal.columns;

import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;

/**
 * The columns of one table that are read, by index.
 *
 * @param category {@link #NONE} where all points are of one category
 * @param reserve the column of categories if the other turns out to have one value only; or {@link #NONE}
 * @param group {@link #NONE} where the input is not split
 * @param name {@link #NONE} where points have no names
 * @param xName the name of the first column; empty if there is no header
 * @param positions the column that holds both coordinates, if one does; x and y are then columns that it adds
 */
record Columns(
        int x,
        int y,
        int category,
        int reserve,
        int group,
        int name,
        Coordinates coordinates,
        String xName,
        String yName,
        @Nullable PositionColumn positions) {
    static final int NONE = -1;

    boolean isPlain() {
        return coordinates.equals(Coordinates.plain());
    }
}
