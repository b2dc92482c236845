package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.internal.numbers.Decimals;

/**
 * How an axis writes its values.
 *
 * @param style a comma to group thousands, a point and the number of decimals, and % for shares; or a pattern for dates
 */
public record TickFormat(String prefix, String style, String suffix) {
    static final TickFormat USUAL = new TickFormat("", "", "");

    private static final int LONGEST_PLAIN_LABEL = 9;

    /** From a text with one pair of braces, where the value stands. */
    public static TickFormat parse(String text) {
        int open = text.indexOf('{');
        int close = text.indexOf('}', open);
        if (open < 0 || close < 0) {
            throw new IllegalArgumentException(
                    "the format '" + text + "' has no place for the value; write it like '{} kg', '{,}' or '{%}'");
        }
        TickFormat format =
                new TickFormat(text.substring(0, open), text.substring(open + 1, close), text.substring(close + 1));
        try {
            if (format.isForDates()) {
                format.pattern(Locale.ROOT).formatTo(Dates.moment(0), new StringBuilder());
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new IllegalArgumentException(
                    "the format '" + text + "' is not understood; write it like {}, {,}, {.1}, {%} or {MMM yyyy}", e);
        }
        return format;
    }

    boolean isForDates() {
        return !style.matches(",?(\\.\\d)?%?");
    }

    private DateTimeFormatter pattern(Locale locale) {
        return DateTimeFormatter.ofPattern(style, locale);
    }

    /** All plain, unless that is long and exponents are shorter. */
    List<String> numbers(List<BigDecimal> given, boolean isLog, Lettering lettering) {
        int point = isForDates() ? -1 : style.indexOf('.');
        List<BigDecimal> values = given.stream()
                .map(value -> style.endsWith("%") ? value.scaleByPowerOfTen(2) : value)
                .map(value -> point < 0 ? value : value.setScale(style.charAt(point + 1) - '0', RoundingMode.HALF_UP))
                .toList();
        List<String> plain = values.stream().map(BigDecimal::toPlainString).toList();
        List<String> scientific = values.stream().map(Decimals::scientific).toList();
        boolean keepsPlain = style.matches("[,.].*")
                || longest(plain) <= Math.max(LONGEST_PLAIN_LABEL - (isLog ? 2 : 0), longest(scientific));
        boolean isGrouped = isLog
                || style.startsWith(",")
                || (lettering.language().groupsLongNumbers()
                        && values.stream().anyMatch(value -> value.abs().doubleValue() >= Language.LEAST_GROUPED));
        return (keepsPlain ? plain : scientific)
                .stream()
                        .map(number ->
                                isLog && !keepsPlain ? power(number, lettering) : lettering.number(number, isGrouped))
                        .map(number ->
                                style.endsWith("%") ? lettering.language().word("percent", number) : number)
                        .map(number -> framed(number, lettering))
                        .toList();
    }

    private static String power(String scientific, Lettering lettering) {
        String[] parts = scientific.split("e", 2);
        return (parts[0].equals("1") ? "" : lettering.number(parts[0], false) + "×") + "10"
                + Lettering.raised(lettering.number(parts[1], false));
    }

    private static int longest(List<String> labels) {
        return labels.stream().mapToInt(String::length).max().orElse(0);
    }

    /** Each with as much as tells it from the one before. */
    List<String> dates(List<LocalDateTime> moments, Lettering lettering) {
        Language language = lettering.language();
        boolean hasSeconds = moments.stream().anyMatch(moment -> moment.getSecond() != 0);
        boolean hasTimes =
                moments.stream().anyMatch(moment -> moment.toLocalTime().toSecondOfDay() != 0);
        boolean hasDays = hasTimes || moments.stream().anyMatch(moment -> moment.getDayOfMonth() != 1);
        boolean hasMonths = hasDays || moments.stream().anyMatch(moment -> moment.getMonthValue() != 1);
        List<String> labels = new ArrayList<>();
        LocalDate before = LocalDate.MIN;
        for (LocalDateTime moment : moments) {
            LocalDate date = moment.toLocalDate();
            StringJoiner label = new StringJoiner(" ");
            if (hasMonths && !date.equals(before)) {
                label.add(hasDays ? language.day(date) : language.month(date));
            }
            if (date.getYear() != before.getYear()) {
                label.add(Integer.toString(date.getYear()));
            }
            if (hasTimes) {
                label.add(DateTimeFormatter.ofPattern(hasSeconds ? "HH:mm:ss" : "HH:mm", Locale.ROOT)
                        .format(moment));
            }
            labels.add(framed(
                    lettering.line(isForDates() ? pattern(language.locale()).format(moment) : label.toString()),
                    lettering));
            before = date;
        }
        return labels;
    }

    /** A minus stands before a currency's sign. */
    private String framed(String value, Lettering lettering) {
        int sign = prefix.matches("\\p{Sc}") && value.matches("[-−].*") ? 1 : 0;
        return value.substring(0, sign) + lettering.line(prefix) + value.substring(sign) + lettering.line(suffix);
    }
}
