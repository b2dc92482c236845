package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import java.util.List;
import java.util.function.Consumer;
import org.simplesets.internal.names.ColumnNames;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Points out where a table in which no header was found may mean something other than it is read as. */
final class Headerless {
    private static final String YEAR = "(1[89]|2[01])\\d\\d";

    private final Columns columns;
    private final List<Row> rows;

    Headerless(Table table, Columns columns) {
        this.columns = columns;
        this.rows = table.sample().stream()
                .filter(row -> row.width() == table.columns().size() && !row.isComment())
                .toList();
    }

    void reportDoubts(ColumnRequest request, Consumer<Notice> notices) {
        if (rows.size() > 1 && startsLikeHeader()) {
            notices.accept(rows.get(0)
                    .notice(
                            Notice.Kind.READING_ASSUMED,
                            " is read as a point, but may be a header: "
                                    + quote(rows.get(0).cells()) + "; if it is, give those names to ",
                            Setting.X,
                            " and ",
                            Setting.Y));
        }
        if (columns.isPlain() && request.category() == null && columns.category() == 0 && startsWithCoordinate()) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    "there is no header, so the columns are read as category, x and y, though the first looks "
                            + "like a coordinate; if it is x, give ",
                    Choice.of(Setting.X, "1"),
                    " ",
                    Choice.of(Setting.Y, "2"),
                    " ",
                    Choice.of(Setting.CATEGORY, "3")));
        }
    }

    /** Whether the first row alone has years for coordinates, or the name of a column for its category. */
    private boolean startsLikeHeader() {
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        if (hasYears(first) && rest.stream().noneMatch(this::hasYears)) {
            return true;
        }
        if (columns.category() == Columns.NONE) {
            return false;
        }
        String category = first.cell(columns.category());
        return (category.isEmpty() || ColumnNames.isUsual(category))
                && rest.stream().noneMatch(row -> row.cell(columns.category()).equals(category));
    }

    private boolean hasYears(Row row) {
        return row.cell(columns.x()).matches(YEAR) && row.cell(columns.y()).matches(YEAR);
    }

    /** Whether the first column has numbers with fractions, or far more different numbers than the last. */
    private boolean startsWithCoordinate() {
        return rows.stream().allMatch(row -> Numerals.isNumber(row.cell(0)))
                && (rows.stream().anyMatch(row -> !ColumnChoice.isLabel(row.cell(0))) || distinct(0) > 2 * distinct(2));
    }

    private long distinct(int column) {
        return rows.stream().map(row -> row.cell(column)).distinct().count();
    }
}
