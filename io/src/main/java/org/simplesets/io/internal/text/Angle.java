package org.simplesets.io.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A longitude or a latitude in degrees, minutes and seconds, or with a letter for its hemisphere.
 *
 * @param degrees negative in the south and the west
 * @param hemisphere N, S, E or W; empty if the text has none
 */
public record Angle(double degrees, String hemisphere) {
    private static final int LONGEST = 48;
    private static final String PART = "(\\d{1,2}(?:[.,]\\d+)?)";
    private static final Pattern FORM = Pattern.compile("([NSEW]?) ?([+-]?)(\\d{1,3}(?:[.,]\\d+)?)"
            + "(?:(?: ?(?:°|d|deg|:) ?| )(?:" + PART + "(?:(?: ?['m:] ?| )(?:" + PART + " ?(?:\"|''|s)?)?)?)?)?"
            + " ?([NSEWnsew]?)");

    /** The angle in some text; null if it is none, as a bare number is not. */
    public static @Nullable Angle parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Numerals.isDecimal(text, '.')) {
            return null;
        }
        Matcher form = FORM.matcher(withPlainMarks(text));
        if (!form.matches()) {
            return null;
        }
        // After seconds, a small s is their unit only if the minutes have an m.
        boolean south = text.endsWith("s") && text.indexOf('m') < 0;
        String hemisphere = form.group(1) + (south ? "S" : form.group(6).toUpperCase(Locale.ROOT));
        boolean negative = form.group(2).equals("-");
        if (hemisphere.length() > 1 || (negative && hemisphere.matches("[NE]"))) {
            return null;
        }
        double degrees = 0;
        boolean whole = true;
        for (int part = 0, steps = 1; part < 3 && form.group(3 + part) != null; part++, steps *= 60) {
            double value = Double.parseDouble(form.group(3 + part).replace(',', '.'));
            if (!whole || (part > 0 && value > 60)) {
                return null;
            }
            whole = value == Math.rint(value);
            degrees += value / steps;
        }
        return new Angle(negative || hemisphere.matches("[SW]") ? -degrees : degrees, hemisphere);
    }

    /** Whether text is an angle beyond doubt, as neither the name "N1" nor the time "12:30" is. */
    public static boolean isEvident(String text) {
        return parse(text) != null && text.matches(".*([°º˚]|\\d[.,]\\d.*[NSEW]$|^[NSEW].*\\d[.,]\\d).*");
    }

    private static String withPlainMarks(String text) {
        StringBuilder plain = new StringBuilder();
        text.chars()
                .forEach(c -> plain.append(
                        switch (c) {
                            case 'º', '˚' -> '°';
                            case '′', '’', '‘', '´' -> '\'';
                            case '″', '”', '“' -> '"';
                            case '−' -> '-';
                            case '\u00A0' -> ' ';
                            default -> (char) c;
                        }));
        return plain.toString();
    }

    public boolean isLatitude() {
        return hemisphere.equals("N") || hemisphere.equals("S");
    }

    public boolean isLongitude() {
        return hemisphere.equals("E") || hemisphere.equals("W");
    }
}
