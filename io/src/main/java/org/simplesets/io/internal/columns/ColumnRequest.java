package org.simplesets.io.internal.columns;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.names.ColumnNames;

/**
 * The columns that the user names. Those left null are recognised by their usual names.
 *
 * @param x the column of x or of longitude
 * @param y the column of y or of latitude
 * @param geographic whether those two were named as longitude and latitude
 * @param category the column of categories; empty for a single category
 * @param group the column by which the input is split into several figures, if it is
 * @param name the column of the points' names, if they have any
 * @param size the column of the markers' areas, if they differ
 */
public record ColumnRequest(
        @Nullable String x,
        @Nullable String y,
        boolean geographic,
        @Nullable String category,
        @Nullable String group,
        @Nullable String name,
        @Nullable String size) {
    /** How many of some cells name a column that is wanted here. By this a header is told from other rows. */
    public int countKnownNames(List<String> cells) {
        // A small number may be a column's position, and would match data.
        List<String> asked = Stream.of(x, y, category, group, name, size)
                .filter(Objects::nonNull)
                .filter(column -> !column.isEmpty() && ColumnNames.position(column, cells.size()) < 0)
                .map(ColumnNames::folded)
                .toList();
        int count = 0;
        for (String column : asked) {
            count += cells.stream().anyMatch(cell -> ColumnNames.folded(cell).equals(column)) ? 1 : 0;
        }
        for (String cell : cells) {
            count += ColumnNames.isUsual(cell) && !asked.contains(ColumnNames.folded(cell)) ? 1 : 0;
        }
        return count;
    }
}
