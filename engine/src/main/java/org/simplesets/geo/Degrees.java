package org.simplesets.geo;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The angles that define a fitted projection: round enough to be stated in full. */
final class Degrees {
    private Degrees() {}

    static double rounded(double degrees) {
        return Math.round(100 * degrees) / 100.0;
    }

    static String text(double degrees) {
        return BigDecimal.valueOf(Math.round(1e9 * degrees), 9)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The degrees that a PROJ string gives some parameter, or 0. */
    static double parameter(String definition, String name) {
        Matcher stated =
                Pattern.compile("\\+" + name + "=([-+]?\\d{1,3}(\\.\\d+)?)").matcher(definition);
        return stated.find() ? Double.parseDouble(stated.group(1)) : 0;
    }
}
