package org.simplesets.io.internal.columns;

import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;

/**
 * The columns of one table that are read, by index.
 *
 * @param group {@link #NONE} where the input is not split
 * @param name {@link #NONE} where points have no names
 * @param size {@link #NONE} where markers are alike
 * @param geographic whether x and y are named as longitude and latitude, even if they are drawn flat
 * @param xName the name of the first column; empty if there is no header
 * @param positions the column that holds both coordinates, if one does; x and y are then columns that it adds
 */
record Columns(
        int x,
        int y,
        CategoryChoice choice,
        int group,
        int name,
        int size,
        Coordinates coordinates,
        boolean geographic,
        String xName,
        String yName,
        @Nullable PositionColumn positions) {
    static final int NONE = -1;

    /** As far as the first rows tell; {@link #NONE} where all points are of one category. */
    int category() {
        return choice.column();
    }

    boolean isPlain() {
        return coordinates.equals(Coordinates.plain());
    }
}
