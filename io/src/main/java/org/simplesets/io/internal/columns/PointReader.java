package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.geo.Scale;
import org.simplesets.io.internal.columns.ColumnChoice.Awaited;
import org.simplesets.io.internal.table.CoordinateSystem;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Scalar;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.table.Tally;
import org.simplesets.io.internal.text.Angle;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Turns the rows of a table into points. */
public final class PointReader {
    private static final String NOT_POSITIVE = "<=0";
    private static final String UNIT =
            "(?i)\\(.*\\)|\\[.*]|[nµμmck]?[mgs]|ft|px|%|°[cfnsew]?|deg(rees?)?([_ ](north|south|east|west))?";

    private final Table table;
    private final Columns columns;
    private final NumberColumn xs;
    private final NumberColumn ys;
    private final @Nullable NumberColumn sizes;
    private final String sizeName;
    private final ReadingRules rules;
    private final NameColumn categories;
    private final @Nullable NameColumn rival;
    private final NameColumn groups;
    private final SkippedRows skipped;
    private final Consumer<Notice> notices;
    private final PointStore store = new PointStore();
    private final Tally hashed = new Tally();
    private final Tally remarks = new Tally();
    private final Totals totals;
    private final AngleParts xParts;
    private final AngleParts yParts;

    /** Features may state after their last that they are no degrees, so this refusal waits. */
    private @Nullable InputException offEarth;

    /** How many rows of data there were so far, with or without a place. */
    private int rows;

    private PointReader(Table table, Columns columns, ReadingRules reading, Consumer<Notice> notices)
            throws InputException {
        this.table = table;
        this.columns = columns;
        this.notices = notices;
        boolean commaLikely =
                table.layout() == Layout.SEMICOLONS || columns.coordinates().isLonLat();
        rules = reading;
        List<Row> sample = columns.positions() == null ? table.sample() : List.of();
        xs = NumberColumn.ofCoordinate(columns, true, sample, reading, commaLikely, notices);
        ys = NumberColumn.ofCoordinate(columns, false, sample, reading, commaLikely, notices);
        sizeName = columns.size() == Columns.NONE || !table.hasHeader()
                ? ""
                : table.columns().get(columns.size());
        sizes = columns.size() == Columns.NONE
                ? null
                : new NumberColumn(
                        columns,
                        columns.size(),
                        sizeName.isEmpty() ? "the size" : quote(sizeName),
                        Scale.LINEAR,
                        table.sample(),
                        reading,
                        table.layout() == Layout.SEMICOLONS);
        xParts = new AngleParts(table, columns.geographic() ? columns.x() : Columns.NONE, true);
        yParts = new AngleParts(table, columns.geographic() ? columns.y() : Columns.NONE, false);
        totals = new Totals(table, columns, xs, ys);
        rival = columns.choice().rival() == Columns.NONE
                ? null
                : new NameColumn(columns.choice().rival(), true);
        categories = new NameColumn(columns.category(), true);
        groups = new NameColumn(columns.group(), false);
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
            xParts.heed(xs.text(row));
            yParts.heed(ys.text(row));
            row = table.next();
        }
        while (row != null) {
            Row current = row;
            row = table.next();
            if (!awaited.isEmpty()) {
                awaited.removeIf(member -> !current.cell(member.column()).isEmpty());
            }
            if (!totals.passesOver(current, row == null)) {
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
        Coordinates coordinates = coordinates().withScales(xs.scale(), ys.scale());
        remarks.report(notices, Notice.Kind.LINES_PASSED_OVER, "passed over ", "with a comment or the header again");
        hashed.report(
                notices, Notice.Kind.READING_ASSUMED, "a whole point is no comment, so drew ", "starting with '# '");
        totals.report(notices);
        xParts.report(notices);
        yParts.report(notices);
        CategoryChoice choice = columns.choice();
        NameColumn names = rival != null && choice.yieldsTo(table, rival.counts()) ? rival : categories;
        boolean rivalWins = !names.equals(categories);
        names.reportGaps("category", notices);
        groups.reportGaps("value to split by", notices);
        List<List<String>> lists = names.names().stream()
                .map(name -> CategoryLists.of(name, rules.separator()))
                .toList();
        List<String> single = lists.stream().flatMap(List::stream).distinct().toList();
        NameColumn.reportLookalikes(single, notices);
        if (rules.separator() == null) {
            CategoryLists.reportLikelySeparator(single, notices);
        }
        ChosenColumns chosen = new ChosenColumns(table, columns, rules);
        chosen.report(rivalWins ? choice.rival() : choice.column(), notices);
        if (!rivalWins) {
            choice.passedOver().forEach((column, reason) -> chosen.reportPassedOver(column, reason, notices));
        }
        return store.byGroup(
                coordinates,
                sizes == null ? null : sizeName,
                lists,
                rivalWins,
                columns.group() == Columns.NONE ? List.of("") : groups.names());
    }

    private boolean readsGeometry() {
        return table.layout() == Layout.FEATURES && rules.columns().x() == null;
    }

    private Coordinates coordinates() throws InputException {
        CoordinateSystem system = table.system();
        if (readsGeometry() && !system.lonLat()) {
            return system.flat();
        }
        if (offEarth != null) {
            throw offEarth;
        }
        return columns.coordinates();
    }

    private void take(Row row) throws InputException {
        PositionColumn positions = columns.positions();
        if (isRemark(row) || (positions != null && positions.isHeader(row))) {
            remarks.add(row);
            return;
        }
        requireWidth(row);
        rows++;
        for (Row point : positions == null ? List.of(row) : positions.points(row, skipped)) {
            takePoint(point);
        }
    }

    private void takePoint(Row row) throws InputException {
        if (skipped.isMissing(xs.text(row)) || skipped.isMissing(ys.text(row))) {
            skipped.add(row);
            totals.addIncomplete(row);
            return;
        }
        double statedX = xs.value(row);
        double statedY = ys.value(row);
        if (xs.lacksPlace(statedX) || ys.lacksPlace(statedY)) {
            NumberColumn own = xs.lacksPlace(statedX) ? xs : ys;
            if (!rules.missing().contains(NOT_POSITIVE)) {
                throw row.refusal(
                        Notice.Kind.BAD_VALUE,
                        own.name() + " is " + quote(own.text(row)) + ", for which a logarithmic axis has no place; ",
                        Choice.of(Setting.MISSING, NOT_POSITIVE),
                        " skips such rows");
            }
            skipped.add(row);
            totals.addIncomplete(row);
            return;
        }
        double x = xParts.completed(row, statedX);
        double y = yParts.completed(row, statedY);
        if (columns.coordinates().isLonLat() && offEarth == null && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
            offEarth = offEarth(row, x, y);
            if (!readsGeometry()) {
                throw offEarth;
            }
        }
        if (row.isComment()) {
            hashed.add(row);
        }
        if (store.size() == Limits.ROWS) {
            throw row.refusal(Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.ROWS, "rows"));
        }
        totals.add(row, statedX, statedY);
        store.add(
                rows,
                x,
                y,
                size(row),
                categories.number(row),
                rival == null ? 0 : rival.number(row),
                groups.number(row),
                columns.name() == Columns.NONE
                        ? ""
                        : NameColumn.decoded(row, row.cell(columns.name())).replace(Scalar.BETWEEN_ITEMS, ", "));
    }

    private double size(Row row) throws InputException {
        double size = sizes == null ? 0 : sizes.value(row);
        if (sizes != null && size < 0) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE,
                    sizes.name() + " is " + quote(sizes.text(row)) + ", but the area of a marker cannot be negative");
        }
        return size;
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
        if (columns.positions() != null) {
            return !columns.positions().isIn(row);
        }
        if (row.isComment()) {
            return !isWholePoint(row);
        }
        if (columns.x() == 0 || columns.y() == 0) {
            return !skipped.isMissing(row.cell(0)) || row.width() == 1;
        }
        int expected = table.columns().size();
        if (table.layout() == Layout.WORDS ? row.width() != expected : row.width() == 1) {
            return true;
        }
        return Stream.of(xs.text(row), ys.text(row)).noneMatch(cell -> isCoordinate(cell) || skipped.isMissing(cell));
    }

    /** Whether a row that starts like a comment has all its fields, as a shop named "# 1 Nails" has. */
    private boolean isWholePoint(Row row) {
        int expected = table.columns().size();
        boolean whole = table.layout() == Layout.SHEET
                || (row.width() <= expected && row.cells().size() >= expected);
        return whole
                && !(table.layout() == Layout.WORDS && row.cell(0).equals("#"))
                && isCoordinate(xs.text(row))
                && isCoordinate(ys.text(row));
    }

    private static boolean isCoordinate(String cell) {
        return Numerals.isNumber(cell) || Angle.isEvident(cell);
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

    private InputException offEarth(Row row, double longitude, double latitude) {
        String fault = Math.abs(latitude) > 90
                ? "the latitude " + ys.name() + " is " + quote(ys.text(row)) + ", beyond ±90"
                : "the longitude " + xs.name() + " is " + quote(xs.text(row)) + ", beyond ±360";
        return Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360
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
