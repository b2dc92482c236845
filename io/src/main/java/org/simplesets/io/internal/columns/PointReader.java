package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.simplesets.Dataset;
import org.simplesets.io.internal.columns.ColumnChoice.Awaited;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Turns the rows of a table into points. */
public final class PointReader {
    private static final String UNIT = "(?i)\\(.*\\)|\\[.*]|[nµμmck]?[mgs]|ft|px|%|°[cfen]?|deg(rees?)?(_east|_north)?";
    private static final String TOTAL = "(?i)(grand )?totals?:?|sum:?|summe:?|gesamt:?";

    private final Table table;
    private final Columns columns;
    private final NumberColumn xs;
    private final NumberColumn ys;
    private final NameColumn categories;
    private final NameColumn groups;
    private final SkippedRows skipped;
    private final Consumer<Notice> notices;
    private final PointStore store = new PointStore();
    private final Tally hashed = new Tally();
    private double sumOfX;

    private PointReader(Table table, Columns columns, ReadingRules reading, Consumer<Notice> notices) {
        this.table = table;
        this.columns = columns;
        this.notices = notices;
        boolean commaLikely =
                table.layout() == Layout.SEMICOLONS || columns.coordinates().isLonLat();
        String xName = columns.xName().isEmpty() ? "x" : quote(columns.xName());
        String yName = columns.yName().isEmpty() ? "y" : quote(columns.yName());
        xs = new NumberColumn(columns.x(), columns.y(), xName, table.sample(), reading.decimal(), commaLikely);
        ys = new NumberColumn(columns.y(), columns.x(), yName, table.sample(), reading.decimal(), commaLikely);
        categories = new NameColumn(table, columns.category());
        groups = new NameColumn(table, columns.group());
        skipped = new SkippedRows(reading.missing());
    }

    /** The points of a table: one data set, or one for each value of the column to split by. */
    public static SortedMap<String, Dataset> read(Table table, ReadingRules reading, Consumer<Notice> notices)
            throws IOException {
        if (table.sample().isEmpty() || (!table.hasHeader() && table.columns().isEmpty())) {
            throw Refusals.of(
                    Notice.Kind.NO_POINTS,
                    "there are no points"
                            + (table.hasHeader() && !table.columns().isEmpty() && table.layout() != Layout.FEATURES
                                    ? " below the header " + quote(table.columns())
                                    : ""));
        }
        ColumnChoice choice = new ColumnChoice(table, reading.columns(), reading.project(), notices);
        Columns columns = choice.choose();
        if (!table.hasHeader()) {
            new Headerless(table, columns).reportDoubts(reading.columns(), notices);
        }
        return new PointReader(table, columns, reading, notices).readAll(new ArrayList<>(choice.awaited()));
    }

    private SortedMap<String, Dataset> readAll(List<Awaited> awaited) throws IOException {
        Row row = table.next();
        if (row != null
                && table.hasHeader()
                && xs.text(row).matches(UNIT)
                && ys.text(row).matches(UNIT)) {
            notices.accept(row.notice(Notice.Kind.LINES_PASSED_OVER, " holds units, and is passed over"));
            row = table.next();
        }
        while (row != null) {
            Row current = row;
            row = table.next();
            if (!awaited.isEmpty()) {
                awaited.removeIf(member -> !current.cell(member.column()).isEmpty());
            }
            if (row == null && isTotal(current)) {
                notices.accept(current.notice(Notice.Kind.LINES_PASSED_OVER, " holds totals, and is passed over"));
            } else {
                take(current);
            }
        }
        if (!awaited.isEmpty()) {
            throw awaited.get(0).refusal();
        }
        return finish();
    }

    private SortedMap<String, Dataset> finish() throws InputException {
        if (store.size() == 0) {
            throw skipped.isEmpty()
                    ? Refusals.of(Notice.Kind.NO_POINTS, "there are no points")
                    : Refusals.of(Notice.Kind.NO_POINTS, "there are no points; ", skipped.report());
        }
        if (!skipped.isEmpty()) {
            notices.accept(skipped.report());
        }
        if (!hashed.isEmpty()) {
            notices.accept(hashed.notice(
                    Notice.Kind.READING_ASSUMED, "a whole point is no comment, so drew ", "starting with '# '", ""));
        }
        categories.reportGaps("category", notices);
        groups.reportGaps("value to split by", notices);
        categories.reportLookalikes(notices);
        return store.byGroup(
                columns.coordinates(),
                categories.names(),
                columns.group() == Columns.NONE ? List.of("") : groups.names());
    }

    private void take(Row row) throws InputException {
        if (isRemark(row)) {
            return;
        }
        requireWidth(row);
        if (skipped.isMissing(xs.text(row)) || skipped.isMissing(ys.text(row))) {
            skipped.add(row);
            return;
        }
        double x = xs.value(row);
        double y = ys.value(row);
        if (columns.coordinates().isLonLat()) {
            requireOnEarth(row, x, y);
        }
        if (row.isComment()) {
            hashed.add(row);
        }
        sumOfX += x;
        store.add(x, y, categories.number(row), groups.number(row));
    }

    /** A comment, or the header again where files were joined. */
    private boolean isRemark(Row row) {
        if (row.record() > 0) {
            return false;
        }
        if (row.cell(0).startsWith("#")) {
            return isComment(row);
        }
        return table.hasHeader()
                && xs.text(row).equals(columns.xName())
                && !Numerals.isNumber(xs.text(row))
                && ys.text(row).equals(columns.yName());
    }

    /** A value may start with # too, as a colour, a rank or a spreadsheet's error does. */
    private boolean isComment(Row row) {
        if (row.isComment()) {
            return !isWholePoint(row);
        }
        if (columns.x() == 0 || columns.y() == 0) {
            return !skipped.isMissing(row.cell(0));
        }
        int expected = table.columns().size();
        if (table.layout() == Layout.WORDS ? row.width() != expected : row.width() == 1) {
            return true;
        }
        return Stream.of(xs.text(row), ys.text(row))
                .noneMatch(cell -> Numerals.isNumber(cell) || skipped.isMissing(cell));
    }

    /** Whether a row that starts like a comment has all its fields, as a shop named "# 1 Nails" has. */
    private boolean isWholePoint(Row row) {
        int expected = table.columns().size();
        boolean whole = table.layout() == Layout.SHEET
                || (row.width() <= expected && row.cells().size() >= expected);
        return whole
                && !(table.layout() == Layout.WORDS && row.cell(0).equals("#"))
                && Numerals.isNumber(xs.text(row))
                && Numerals.isNumber(ys.text(row));
    }

    private boolean isTotal(Row row) {
        if (row.record() > 0 || row.cells().stream().noneMatch(cell -> cell.matches(TOTAL))) {
            return false;
        }
        String x = xs.text(row).replace(',', '.');
        boolean uncategorised = columns.category() != Columns.NONE
                && row.cell(columns.category()).isEmpty();
        return uncategorised
                || x.matches(TOTAL)
                || (store.size() > 1
                        && table.hasHeader()
                        && Numerals.isDecimal(x, '.')
                        && Math.abs(Double.parseDouble(x) - sumOfX) < 1e-3 * Math.abs(sumOfX));
    }

    /** A cell too many shifts the others, and so does a cell too few where blanks are all that parts them. */
    private void requireWidth(Row row) throws InputException {
        if (table.layout() == Layout.SHEET || row.record() > 0) {
            return;
        }
        int expected = table.columns().size();
        boolean loose = table.layout() == Layout.WORDS || !table.hasHeader();
        if (row.width() > expected || (loose && row.cells().size() < expected)) {
            boolean plain = columns.isPlain();
            throw row.refusal(
                    Notice.Kind.MALFORMED_INPUT,
                    "expected " + (plain ? "'category x y'" : expected + " fields") + ", but found "
                            + row.width() + (row.width() == 1 ? " field: " : " fields: ") + quote(row.cells())
                            + (row.width() > expected ? "; a value that holds the delimiter needs double quotes" : ""));
        }
    }

    private void requireOnEarth(Row row, double longitude, double latitude) throws InputException {
        if (Math.abs(latitude) <= 90 && longitude >= -360 && longitude <= 360) {
            return;
        }
        String fault = Math.abs(latitude) > 90
                ? "the latitude " + ys.name() + " is " + quote(ys.text(row)) + ", beyond ±90"
                : "the longitude " + xs.name() + " is " + quote(xs.text(row)) + ", beyond ±360";
        throw Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360
                ? row.refusal(
                        Notice.Kind.BAD_VALUE,
                        fault,
                        "; longitude and latitude may be swapped (",
                        Setting.LONGITUDE,
                        " and ",
                        Setting.LATITUDE,
                        " name the columns)")
                : row.refusal(
                        Notice.Kind.BAD_VALUE,
                        fault,
                        "; the columns are swapped or are not degrees (",
                        Setting.PLANAR,
                        " takes them as x and y)");
    }
}
