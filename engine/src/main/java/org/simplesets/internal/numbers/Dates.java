package org.simplesets.internal.numbers;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates as tables write them, and as days since 30 December 1899, which is how workbooks count. */
public final class Dates {
    public static final int SECONDS_A_DAY = 86_400;

    /** The day of 1 January 1970. */
    public static final int UNIX_EPOCH = 25_569;

    /** The day of 1 January 1904. */
    public static final int MAC_EPOCH = 1462;

    /** The days of the years 1 to 9999. */
    private static final int FIRST_DAY = -693_593;

    private static final int LAST_DAY = 2_958_465;

    private static final Pattern TIME =
            Pattern.compile("(?i)(.+?)(?:T|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d{1,9})?))?"
                    + " ?([ap]m)? ?(?:Z|UTC|([-+]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)(?:\\2(\\d\\d?))?");
    private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern NAMED =
            Pattern.compile("(?i)(?:(\\d\\d?)[- ])?([a-z]{3,9})\\.?[- ](?:(\\d\\d?),? )?(\\d{4})");

    /** Which of two numbers before a year is the day. */
    public enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }

    private Dates() {}

    public static boolean isDay(double day) {
        return day >= FIRST_DAY && day <= LAST_DAY;
    }

    /** To the second. */
    public static LocalDateTime moment(double day) {
        return LocalDateTime.ofEpochSecond(Math.round((day - UNIX_EPOCH) * SECONDS_A_DAY), 0, ZoneOffset.UTC);
    }

    public static double day(LocalDateTime moment) {
        return UNIX_EPOCH + (double) moment.toEpochSecond(ZoneOffset.UTC) / SECONDS_A_DAY;
    }

    private static String withoutTime(String text) {
        Matcher time = TIME.matcher(text);
        return time.matches() ? time.group(1) : text;
    }

    /** Whether a text has the form of a date, and that of no number. */
    public static boolean isWritten(String text) {
        String date = withoutTime(text);
        Matcher named = NAMED.matcher(date);
        return (YEAR_FIRST.matcher(date).matches() && !date.matches("\\d+\\.\\d+"))
                || YEAR_LAST.matcher(date).matches()
                || (named.matches() && month(named.group(2)) > 0);
    }

    /** Whether a text is a date without separators, as 20240126. */
    public static boolean isCompact(String text) {
        return COMPACT.matcher(text).matches();
    }

    /** The order that a date gives away. */
    public static Order orderOf(String text) {
        Matcher date = YEAR_LAST.matcher(withoutTime(text));
        if (!date.matches() || (number(date, 1) > 12) == (number(date, 3) > 12)) {
            return Order.UNKNOWN;
        }
        return number(date, 1) > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    /** Whether the day and the month of a date could be swapped. */
    public static boolean isAmbiguous(String text) {
        Matcher date = YEAR_LAST.matcher(withoutTime(text));
        return date.matches() && number(date, 1) != number(date, 3) && Math.max(number(date, 1), number(date, 3)) <= 12;
    }

    /**
     * The day of a written date. A time with an offset counts in UTC.
     *
     * @throws DateTimeException with a cause that can follow "which"
     */
    public static double parse(String text, Order order) {
        LocalDate date = date(withoutTime(text), order);
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return day(date.atStartOfDay());
        }
        try {
            int hour = time.group(5) == null
                    ? number(time, 2)
                    : number(time, 2) % 12 + (time.group(5).equalsIgnoreCase("pm") ? 12 : 0);
            double seconds = (time.group(4) == null ? 0 : Double.parseDouble(time.group(4)))
                    - (time.group(6) == null ? 0 : ZoneOffset.of(time.group(6)).getTotalSeconds());
            return UNIX_EPOCH
                    + (date.atTime(hour, number(time, 3)).toEpochSecond(ZoneOffset.UTC) + seconds) / SECONDS_A_DAY;
        } catch (DateTimeException e) {
            throw new DateTimeException("has no valid time of day", e);
        }
    }

    private static LocalDate date(String text, Order order) {
        Matcher date = COMPACT.matcher(text);
        if (date.matches()) {
            return date(number(date, 1), number(date, 2), number(date, 3));
        }
        if (!isWritten(text)) {
            throw new DateTimeException("is not a date, such as 2024-01-26");
        }
        if (date.usePattern(YEAR_FIRST).matches()) {
            return date(number(date, 1), number(date, 3), number(date, 4));
        }
        if (date.usePattern(NAMED).matches()) {
            return date(number(date, 4), month(date.group(2)), number(date, date.group(1) != null ? 1 : 3));
        }
        if (!date.usePattern(YEAR_LAST).matches() || date.group(4).length() < 4) {
            throw new DateTimeException("does not tell its century; write the year with four digits");
        }
        if (order == Order.UNKNOWN && isAmbiguous(text)) {
            throw new DateTimeException("may have the day or the month first; write it as 2024-01-26");
        }
        boolean isDayFirst = (order == Order.UNKNOWN ? orderOf(text) : order) == Order.DAY_FIRST;
        return date(number(date, 4), number(date, isDayFirst ? 3 : 1), number(date, isDayFirst ? 1 : 3));
    }

    private static LocalDate date(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new DateTimeException("would be day " + day + " of month " + month + ", and there is none", e);
        }
    }

    /** A day that is left out is the first. */
    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 1 : Integer.parseInt(match.group(group));
    }

    /** From 1, by its English name or the start of that; 0 for none. */
    private static int month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
