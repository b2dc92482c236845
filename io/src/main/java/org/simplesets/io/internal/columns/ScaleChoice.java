package org.simplesets.io.internal.columns;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Scale;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Tells the scale of a coordinate from what is stated and from the column's first rows. */
record ScaleChoice(int column, String name, Setting setting, List<Row> sample, Consumer<Notice> notices) {
    /** Counts of seconds and of milliseconds since 1970 pass these in 1973. Counts of days never do. */
    private static final double LEAST_SECONDS = 1e8;

    private static final double LEAST_MILLISECONDS = 1e11;

    /** A workbook's count of days passes this in 1927, so smaller numbers are more likely years. */
    private static final double LEAST_SERIAL = 10_000;

    /** From the year 2173 as a count of days, up to the least date such as 20240126. */
    private static final double MOST_SERIAL = 100_000;

    private static final double LEAST_COMPACT = 10_000_000;

    Scale of(@Nullable Scale stated) throws InputException {
        if (stated != null && stated != Scale.DATE) {
            return stated;
        }
        List<Row> rows = sample.stream()
                .filter(row ->
                        !SkippedRows.isUsual(row.cell(column)) && !row.cell(0).startsWith("#"))
                .toList();
        List<Row> dated =
                rows.stream().filter(row -> Dates.isWritten(row.label(column))).toList();
        // Cells with only a time of day are lengths of time, and so are those beside them that pass a day.
        boolean hasTimes = rows.stream()
                .anyMatch(row -> row.isStoredNumber(column) && row.label(column).matches("\\d\\d:.*"));
        if ((2 * dated.size() > rows.size() && !hasTimes) || (stated != null && !dated.isEmpty())) {
            return ofText(dated);
        }
        double[] numbers = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> Numerals.isDecimal(cell, '.'))
                .mapToDouble(cell -> Math.abs(Double.parseDouble(cell)))
                .sorted()
                .toArray();
        double usual = numbers.length == 0 ? 0 : numbers[numbers.length / 2];
        if (stated != null) {
            return numbers.length == 0 ? stated : ofNumbers(usual);
        }
        boolean isNamedSo = name.matches("(?i).*(dat(e|um)|time|fecha|epoch|_at\\b).*");
        boolean isOfOurTime = (usual > 6e11 && usual < 2.5e12)
                || (usual > 6e8 && usual < 2.5e9)
                || (usual > 3e4 && usual < 5.5e4 && !name.matches("(?i).*time.*"));
        if (isNamedSo && isOfOurTime) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    name + " is drawn as plain numbers; if they are dates, give ",
                    Choice.of(setting, "date")));
        }
        return Scale.LINEAR;
    }

    private Scale ofText(List<Row> rows) {
        for (Row row : rows) {
            if (row.isStoredNumber(column)) {
                double shift = Scale.DATE.parse(row.label(column)) - Double.parseDouble(row.cell(column));
                return Math.round(shift) == Dates.MAC_EPOCH ? Scale.DATE_1904 : Scale.DATE;
            }
            Dates.Order order = Dates.orderOf(row.label(column));
            if (order != Dates.Order.UNKNOWN) {
                return order == Dates.Order.DAY_FIRST ? Scale.DATE_DMY : Scale.DATE_MDY;
            }
        }
        return Scale.DATE;
    }

    private Scale ofNumbers(double usual) throws InputException {
        if (usual < LEAST_SERIAL) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    name + " has numbers too small to be dates; years need no scale, and days since 1970 need ",
                    Choice.of(setting, Scale.DATE_DAYS.toString()));
        }
        if (usual > MOST_SERIAL && usual < LEAST_COMPACT) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    name
                            + " has numbers that fit no usual count of time; "
                            + "write dates as 2024-01-26, and months as 2024-01");
        }
        Scale scale = usual >= LEAST_MILLISECONDS ? Scale.DATE_MS : usual >= LEAST_SECONDS ? Scale.DATE_S : Scale.DATE;
        if (scale != Scale.DATE) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    name + " is read as " + (scale == Scale.DATE_MS ? "milliseconds" : "seconds")
                            + " since 1970, in UTC"));
        } else if (Dates.isDay(usual)) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    name + " is read as a workbook's days; for days since 1970, give ",
                    Choice.of(setting, Scale.DATE_DAYS.toString())));
        }
        return scale;
    }
}
