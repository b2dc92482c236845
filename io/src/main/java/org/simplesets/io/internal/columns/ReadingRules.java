package org.simplesets.io.internal.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Scale;

/**
 * What the user says about the meaning of a table.
 *
 * @param columns the columns to read
 * @param decimal the decimal mark, unless the numbers are to show it
 * @param missing further spellings of a missing coordinate
 * @param project false to take longitude and latitude as plain x and y
 * @param separator what parts the categories in a cell, if it may have several
 * @param xScale the scale of x, unless the values are to show it
 * @param yScale that of y
 */
public record ReadingRules(
        ColumnRequest columns,
        @Nullable DecimalMark decimal,
        List<String> missing,
        boolean project,
        @Nullable String separator,
        @Nullable Scale xScale,
        @Nullable Scale yScale) {}
