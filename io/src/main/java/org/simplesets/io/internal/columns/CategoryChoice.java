package org.simplesets.io.internal.columns;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.simplesets.internal.names.ColumnNames;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Setting;

/**
 * The column of categories where none is named. Its name counts first, but only if its values group the rows.
 *
 * @param column {@link Columns#NONE} if none is left
 * @param reserve the next best, where the column has one value in the sample and may have more further down
 */
record CategoryChoice(int column, int reserve) {
    /** So many rows may each be a category of their own. */
    private static final int FEW = 20;

    /** What the values of a column in the sample are like. */
    private enum Values {
        GROUPS,
        CONSTANT,
        FEW_AND_UNIQUE,
        /** Nearly all differ, or nearly all are empty. */
        USELESS
    }

    static CategoryChoice of(Table table, List<Integer> taken) throws InputException {
        List<String> names = table.columns();
        List<Integer> free = IntStream.range(0, names.size())
                .boxed()
                .filter(c -> !taken.contains(c))
                .toList();
        List<Row> rows = table.sample().stream().filter(row -> !row.isComment()).toList();
        List<Integer> fallback = List.of();
        for (Set<String> rank : ColumnNames.CATEGORIES_BY_RANK) {
            List<Integer> named = where(free, column -> ColumnNames.isAmong(names.get(column), rank));
            // Nothing outweighs a column that says it is the category.
            List<Integer> fit = rank.contains("category") && named.size() == 1
                    ? named
                    : where(named, column -> values(rows, column) == Values.GROUPS);
            if (!fit.isEmpty()) {
                return instead(fallback, only(table, fit), rows);
            }
            fallback = fallback.isEmpty() ? where(named, column -> values(rows, column) != Values.USELESS) : fallback;
        }
        List<Integer> others =
                where(free, column -> !ColumnNames.isIndex(names.get(column)) && !namesRows(rows, column));
        List<Integer> labels = where(others, column -> all(rows, column, ColumnChoice::isLabel));
        List<Integer> words = where(
                labels,
                column -> values(rows, column) == Values.GROUPS
                        && !all(rows, column, cell -> cell.isEmpty() || Numerals.isNumber(cell)));
        if (words.size() == 1) {
            return instead(fallback, words.get(0), rows);
        }
        if (!fallback.isEmpty()) {
            return new CategoryChoice(only(table, fallback), Columns.NONE);
        }
        if (others.size() > 1 || others.size() > labels.size()) {
            throw ColumnChoice.unsettled(
                    table,
                    "no column has a usual name for the category and values that group the rows",
                    Setting.CATEGORY,
                    " (or give ",
                    Setting.NO_CATEGORY,
                    ")");
        }
        return new CategoryChoice(others.isEmpty() ? Columns.NONE : others.get(0), Columns.NONE);
    }

    /** A table may be sorted by its categories, so that the sample has the first only. */
    private static CategoryChoice instead(List<Integer> betterNamed, int column, List<Row> rows) {
        List<Integer> constant = where(betterNamed, better -> values(rows, better) == Values.CONSTANT);
        return constant.isEmpty()
                ? new CategoryChoice(column, Columns.NONE)
                : new CategoryChoice(constant.get(0), column);
    }

    private static int only(Table table, List<Integer> found) throws InputException {
        if (found.size() > 1) {
            List<String> names = found.stream().map(table.columns()::get).toList();
            throw ColumnChoice.unsettled(
                    table, "any of " + Refusals.quote(names) + " could be the category", Setting.CATEGORY);
        }
        return found.get(0);
    }

    /** Whether a column is of no use, and is no measurement either, which may be meant for something else. */
    private static boolean namesRows(List<Row> rows, int column) {
        return values(rows, column) == Values.USELESS && all(rows, column, ColumnChoice::isLabel);
    }

    private static Values values(List<Row> rows, int column) {
        List<String> filled = rows.stream()
                .map(row -> row.label(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long distinct = filled.stream().distinct().count();
        boolean unique = distinct == filled.size();
        if (10 * filled.size() < rows.size()
                || (distinct > FEW && 2 * distinct > filled.size() + FEW)
                || (unique && distinct > FEW)) {
            return Values.USELESS;
        }
        return distinct <= 1 ? Values.CONSTANT : unique ? Values.FEW_AND_UNIQUE : Values.GROUPS;
    }

    private static boolean all(List<Row> rows, int column, Predicate<String> test) {
        return rows.stream().allMatch(row -> test.test(row.label(column)));
    }

    private static List<Integer> where(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }
}
