package org.simplesets.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Both coordinates in one cell: well-known text, or a pair such as "(39.29, -76.62)".
 *
 * @param values the two coordinates of each point in turn; none for a geometry that has no points
 * @param ordered whether the text itself tells that x or longitude is first, to which order a pair is then brought
 * @param srid the code that extended well-known text states, or else empty
 */
public record PositionText(List<String> values, boolean ordered, String srid) {
    private static final int LONGEST_PAIR = 100;
    private static final Pattern WKT =
            Pattern.compile("(?is)(?:SRID=(\\d+);\\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)"
                    + "|GEOMETRYCOLLECTION)\\s*(?:ZM?|M)?\\s*(?:EMPTY|\\((.*)\\))");
    private static final Pattern BRACKETS = Pattern.compile("(?:c?\\(|\\[)(.*)[)\\]]");
    private static final List<Pattern> PARTINGS = Stream.of(
                    ";", ",\\s+", ",", "(?<=[NSEW])\\s+", "\\s+(?=[NSEW])", "\\s+")
            .map(Pattern::compile)
            .toList();

    /** The position in a cell; null if it has none. */
    public static @Nullable PositionText parse(String text) {
        String cell = text.replace('\u00A0', ' ');
        Matcher wkt = WKT.matcher(cell);
        if (wkt.matches()) {
            boolean points = wkt.group(2).toUpperCase(Locale.ROOT).endsWith("POINT") && wkt.group(3) != null;
            return points(points ? wkt.group(3).split(",", -1) : new String[0], Objects.toString(wkt.group(1), ""));
        }
        return cell.length() > LONGEST_PAIR ? null : pair(cell);
    }

    public static boolean isPosition(String cell) {
        return parse(cell) != null;
    }

    private static @Nullable PositionText points(String[] points, String srid) {
        List<String> values = new ArrayList<>();
        for (String point : points) {
            String[] numbers = point.replace('(', ' ').replace(')', ' ').strip().split("\\s+", -1);
            if (numbers.length < 2 || !Stream.of(numbers[0], numbers[1]).allMatch(n -> Numerals.isDecimal(n, '.'))) {
                return null;
            }
            values.addAll(List.of(numbers[0], numbers[1]));
        }
        return new PositionText(values, true, srid);
    }

    private static @Nullable PositionText pair(String cell) {
        Matcher brackets = BRACKETS.matcher(cell);
        boolean enclosed = brackets.matches();
        // Without brackets or points, 1,5 and 1 234 are one number each.
        if (!enclosed && cell.chars().filter(c -> ".°º".indexOf(c) >= 0).count() < 2) {
            return null;
        }
        for (Pattern parting : PARTINGS) {
            String[] parts = parting.split((enclosed ? brackets.group(1) : cell).strip(), -1);
            if (parts.length == 2 && isCoordinate(parts[0].strip()) && isCoordinate(parts[1].strip())) {
                String first = parts[0].strip();
                String second = parts[1].strip();
                Angle angle = Angle.parse(first);
                // R's sf writes a point as a vector, with x first.
                boolean ordered = cell.startsWith("c(") || (angle != null && angle.isLongitude());
                return angle != null && angle.isLatitude()
                        ? new PositionText(List.of(second, first), true, "")
                        : new PositionText(List.of(first, second), ordered, "");
            }
        }
        return null;
    }

    private static boolean isCoordinate(String text) {
        return Numerals.isDecimal(text, '.') || Angle.isEvident(text);
    }
}
