package org.simplesets.geo;

import java.time.DateTimeException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simplesets.internal.numbers.Dates;

/**
 * How the values of a chart's axis become lengths. Patterns are found in those lengths, and a radius is one: decades on
 * a logarithmic axis, and days on any axis of dates.
 */
public enum Scale {
    /** Values are lengths. */
    LINEAR,
    /** Values are positive, and each factor of ten has the same length. */
    LOG,
    /** Values are days since 30 December 1899, as in a workbook. To a reader it means dates in any form. */
    DATE,
    /** The same, where text has the day before the month, as 26/01/2024. */
    DATE_DMY,
    /** The same, where text has the month before the day, as 01/26/2024. */
    DATE_MDY,
    /** Values are days since 1 January 1904, as in some workbooks from a Mac. */
    DATE_1904,
    /** Values are days since 1970, as {@link java.time.LocalDate#toEpochDay} gives them. */
    DATE_DAYS,
    /** Values are seconds since 1970, and are shown in UTC. */
    DATE_S,
    /** Values are milliseconds since 1970, and are shown in UTC. */
    DATE_MS;

    /**
     * {@return the scale of some name}
     *
     * @param name as {@link #toString} gives it, such as {@code log} or {@code date-dmy}
     * @throws IllegalArgumentException if there is none
     */
    public static Scale named(String name) {
        return Stream.of(values())
                .filter(scale -> scale.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not a scale: "
                        + Stream.of(values()).map(Scale::toString).collect(Collectors.joining(", "))));
    }

    /** {@return whether the values are dates} */
    public boolean isDate() {
        return this != LINEAR && this != LOG;
    }

    /** The length at which the values are 0. */
    private double epoch() {
        return this == DATE_DAYS || this == DATE_S || this == DATE_MS ? Dates.UNIX_EPOCH : 0;
    }

    private double perDay() {
        return this == DATE_S ? Dates.SECONDS_A_DAY : this == DATE_MS ? 1000.0 * Dates.SECONDS_A_DAY : 1;
    }

    /**
     * {@return where a value lies along the axis} It is not finite if a logarithm has no place for it.
     *
     * @param value the value
     */
    public double toLength(double value) {
        return this == LOG ? StrictMath.log10(value) : epoch() == 0 ? value : epoch() + value / perDay();
    }

    /**
     * {@return the value at a place along the axis}
     *
     * @param length the place
     */
    public double toValue(double length) {
        return this == LOG ? StrictMath.pow(10, length) : epoch() == 0 ? length : (length - epoch()) * perDay();
    }

    /**
     * {@return the value that a text states}
     *
     * @param text a number, or on an axis of dates also a date, with or without a time
     * @throws IllegalArgumentException if it is neither, or its day and month could be swapped
     */
    public double parse(String text) {
        String bare = text.strip();
        if (bare.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                && !(isDate() && perDay() == 1 && Dates.isCompact(bare))) {
            return Double.parseDouble(bare);
        }
        if (!isDate()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a number" + (Dates.isWritten(bare) ? ", and its axis has no dates" : ""));
        }
        try {
            return (this == DATE_1904 ? -Dates.MAC_EPOCH : 0)
                    + toValue(Dates.parse(
                            bare,
                            this == DATE_DMY
                                    ? Dates.Order.DAY_FIRST
                                    : this == DATE_MDY ? Dates.Order.MONTH_FIRST : Dates.Order.UNKNOWN));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' " + e.getMessage(), e);
        }
    }

    /** {@return the name in lower case, as the command and stored drawings write it} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
