package org.simplesets.io.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Recognises the ways in which people write numbers. */
public final class Numerals {
    private static final Pattern SPACED_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[ '’]\\d{3})++(?:[.,]\\d*)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d*)?");

    private Numerals() {}

    /** Whether text is a number in any spelling. */
    public static boolean isNumber(String text) {
        if (isDecimal(text, '.')) {
            return true;
        }
        String plain = simplified(text);
        return isDecimal(plain, '.') || isDecimal(plain, ',') || isGrouped(plain, '.') || isGrouped(plain, ',');
    }

    /** Whether text is digits with at most a sign, one such decimal mark and an exponent. */
    public static boolean isDecimal(String text, char mark) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == mark) {
            int fraction = end + 1;
            end = afterDigits(text, fraction);
            digits += end - fraction;
            if (end == fraction && mark == ',') {
                return false;
            }
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            return digits > 0 && exponent < text.length() && afterDigits(text, exponent) == text.length();
        }
        return digits > 0 && end == text.length();
    }

    /** Whether text is a number whose thousands are set off by a point or a comma, with the other as decimal mark. */
    public static boolean isGrouped(String text, char separator) {
        return text.indexOf(separator) > 0
                && (separator == ',' ? COMMA_GROUPS : POINT_GROUPS)
                        .matcher(text)
                        .matches();
    }

    /** Text with ASCII for full-width digits and the minus sign, and no degree sign or blanks between thousands. */
    public static String simplified(String text) {
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
        String bare = ascii.endsWith("°") ? ascii.substring(0, ascii.length() - 1) : ascii;
        if (!SPACED_GROUPS.matcher(bare).matches()) {
            return bare;
        }
        return bare.replace(" ", "").replace("'", "").replace("’", "");
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
