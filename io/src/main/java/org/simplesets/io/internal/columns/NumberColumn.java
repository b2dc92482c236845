package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Scale;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.text.Angle;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/**
 * Reads one number of each row. Most numbers have only one reading; 1.234 and 1,234 have two, and are read as the
 * other numbers of the file show, or refused. What a workbook or JSON stores as a number needs no reading,
 * and shows nothing.
 */
final class NumberColumn {
    private static final double LARGEST = 1e60;

    /** What a cell gives away about the decimal mark. */
    private enum Sign {
        DECIMAL_POINT,
        DECIMAL_COMMA,
        GROUPING_POINT,
        GROUPING_COMMA
    }

    private final int column;
    private final boolean isX;
    private final boolean isCoordinate;
    private final boolean degrees;
    private final Scale scale;
    private final String name;
    private final @Nullable DecimalMark stated;
    private final @Nullable DecimalMark withLonePoint;
    private final @Nullable DecimalMark withLoneComma;

    /**
     * Judges a column by its first rows.
     *
     * @param own the column as a message names it
     * @param commaLikely whether the delimiter, or the range of degrees, speaks for a decimal comma
     */
    NumberColumn(
            Columns columns,
            int column,
            String own,
            Scale scale,
            List<Row> sample,
            ReadingRules rules,
            boolean commaLikely) {
        this.column = column;
        this.scale = scale;
        isX = column == columns.x();
        name = own;
        stated = rules.decimal();
        isCoordinate = isX || column == columns.y();
        degrees = columns.coordinates().isLonLat() && isCoordinate;
        Set<Sign> shown = signs(sample, column);
        Set<Sign> both = signs(sample, columns.x());
        both.addAll(signs(sample, columns.y()));
        Set<Sign> signs = shown.isEmpty() ? both : shown;
        boolean points = signs.contains(Sign.DECIMAL_POINT) || signs.contains(Sign.GROUPING_COMMA);
        boolean commas = signs.contains(Sign.DECIMAL_COMMA) || signs.contains(Sign.GROUPING_POINT);
        if (commas) {
            withLonePoint = !points && signs.contains(Sign.GROUPING_POINT) ? DecimalMark.COMMA : null;
            withLoneComma = points ? null : DecimalMark.COMMA;
        } else {
            withLonePoint = DecimalMark.POINT;
            DecimalMark likely = commaLikely && !points ? DecimalMark.COMMA : null;
            withLoneComma = signs.contains(Sign.GROUPING_COMMA) ? DecimalMark.POINT : likely;
        }
    }

    /** The column of x or of y. */
    static NumberColumn ofCoordinate(
            Columns columns,
            boolean isX,
            List<Row> sample,
            ReadingRules rules,
            boolean commaLikely,
            Consumer<Notice> notices)
            throws InputException {
        int column = isX ? columns.x() : columns.y();
        String own = isX ? columns.xName() : columns.yName();
        String name = own.isEmpty() ? (isX ? "x" : "y") : quote(own);
        Scale asked = isX ? rules.xScale() : rules.yScale();
        Setting setting = isX ? Setting.X_SCALE : Setting.Y_SCALE;
        if (columns.coordinates().isLonLat() && asked != null && asked != Scale.LINEAR) {
            throw Refusals.of(
                    Notice.Kind.BAD_VALUE,
                    "a map has no ",
                    setting,
                    "; to plot degrees as plain numbers, name the columns with ",
                    Setting.X,
                    " and ",
                    Setting.Y);
        }
        Scale scale = columns.geographic() && asked == null
                ? Scale.LINEAR
                : new ScaleChoice(column, name, setting, sample, notices).of(asked);
        return new NumberColumn(columns, column, name, scale, sample, rules, commaLikely);
    }

    private static Set<Sign> signs(List<Row> sample, int column) {
        Set<Sign> signs = EnumSet.noneOf(Sign.class);
        for (Row row : sample) {
            String cell = row.cell(column);
            if (!row.isStoredNumber(column) && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
                boolean point = fits(cell, DecimalMark.POINT);
                if (point && !fits(cell, DecimalMark.COMMA)) {
                    signs.add(cell.indexOf(',') >= 0 ? Sign.GROUPING_COMMA : Sign.DECIMAL_POINT);
                } else if (!point && fits(cell, DecimalMark.COMMA)) {
                    signs.add(cell.indexOf('.') >= 0 ? Sign.GROUPING_POINT : Sign.DECIMAL_COMMA);
                }
            }
        }
        return signs;
    }

    private static boolean fits(String text, DecimalMark mark) {
        return mark == DecimalMark.POINT
                ? Numerals.isDecimal(text, '.') || Numerals.isGrouped(text, ',')
                : Numerals.isDecimal(text, ',') || Numerals.isGrouped(text, '.');
    }

    /** The column as it is named in a message. */
    String name() {
        return name;
    }

    Scale scale() {
        return scale;
    }

    private Setting setting() {
        return isX ? Setting.X_SCALE : Setting.Y_SCALE;
    }

    String text(Row row) {
        return row.cell(column);
    }

    /** The number in a row, if it can be read. */
    OptionalDouble valueIfAny(Row row) {
        try {
            return Numerals.isNumber(text(row)) ? OptionalDouble.of(value(row)) : OptionalDouble.empty();
        } catch (InputException doubtful) {
            // The row is refused for this if it is taken as a point.
            return OptionalDouble.empty();
        }
    }

    double value(Row row) throws InputException {
        if (!scale.isDate()) {
            return number(row);
        }
        // A date cell is its stored number, which is finer than its spelling.
        String cell = text(row);
        if (scale == Scale.DATE && Dates.isAmbiguous(cell)) {
            throw row.refusal(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    name + " is " + quote(cell) + ", which may have the day or the month first; give ",
                    Choice.of(setting(), Scale.DATE_DMY.toString()),
                    " or ",
                    Choice.of(setting(), Scale.DATE_MDY.toString()));
        }
        double value = Numerals.isNumber(cell) && !Dates.isWritten(cell) && !Dates.isCompact(cell)
                ? number(row)
                : date(row, cell);
        if (!Dates.isDay(scale.toLength(value))) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE,
                    name + " is " + quote(cell) + ", which as a date lies outside the years 1 to 9999");
        }
        return value;
    }

    private double date(Row row, String cell) throws InputException {
        try {
            return scale.parse(cell);
        } catch (IllegalArgumentException e) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE,
                    name + " is " + quote(cell) + ", which "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    /** Whether a logarithmic scale has no place for a value. */
    boolean lacksPlace(double value) {
        return scale == Scale.LOG && value <= 0;
    }

    private double number(Row row) throws InputException {
        String cell = text(row);
        boolean plain = row.isStoredNumber(column)
                || (stated == null && withLonePoint == DecimalMark.POINT && Numerals.isDecimal(cell, '.'));
        double value = plain
                ? NumberInput.parseDouble(cell, true)
                : unusualValue(row, Numerals.isDecimal(cell, ',') ? cell : Numerals.simplified(cell));
        if (Math.abs(value) > LARGEST) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE,
                    name + " is " + quote(cell) + "; " + (isCoordinate ? "coordinates" : "sizes")
                            + " must lie between -1e60 and 1e60");
        }
        return value;
    }

    private double unusualValue(Row row, String text) throws InputException {
        boolean point = stated != DecimalMark.COMMA && fits(text, DecimalMark.POINT);
        boolean comma = stated != DecimalMark.POINT && fits(text, DecimalMark.COMMA);
        Angle angle = point || comma || Numerals.isNumber(text) ? null : Angle.parse(text(row));
        if (angle != null && (degrees || Angle.isEvident(text(row)))) {
            return degrees(row, angle);
        }
        if (!point && !comma) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE, name + " is " + quote(text(row)) + ", which is not a ", complaint(text));
        }
        if (point && comma && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
            DecimalMark mark = text.indexOf('.') >= 0 ? withLonePoint : withLoneComma;
            if (mark == null) {
                throw row.refusal(
                        Notice.Kind.AMBIGUOUS_INPUT,
                        name + " is " + quote(text(row)) + ", which may have a fraction or thousands; "
                                + "name the decimal mark with ",
                        Choice.of(Setting.DECIMAL_MARK, "point"),
                        " or ",
                        Choice.of(Setting.DECIMAL_MARK, "comma"));
            }
            point = mark == DecimalMark.POINT;
        }
        return Double.parseDouble(
                point ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
    }

    private double degrees(Row row, Angle angle) throws InputException {
        if (isX ? angle.isLatitude() : angle.isLongitude()) {
            throw row.refusal(
                    Notice.Kind.BAD_VALUE,
                    name + " is " + quote(text(row)) + ", which is a " + (isX ? "latitude" : "longitude") + "; ",
                    Setting.LONGITUDE,
                    " and ",
                    Setting.LATITUDE,
                    " name the columns");
        }
        return angle.degrees();
    }

    private static Notice complaint(String text) {
        if (Numerals.isNumber(text)) {
            return Notice.of(Notice.Kind.BAD_VALUE, "number with the mark that ", Setting.DECIMAL_MARK, " names");
        }
        return text.matches("(?i)[+-]?(nan|inf|infinity|∞)")
                ? Notice.of(
                        Notice.Kind.BAD_VALUE, "finite number; ", Choice.of(Setting.MISSING, text), " skips such rows")
                : Notice.of(Notice.Kind.BAD_VALUE, "number");
    }
}
