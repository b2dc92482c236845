package org.simplesets.geometry.conversion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/**
 * Contours as SVG path data, at full precision. SVG gives an arc by its ends and radius, which fails at both extremes.
 */
public final class SvgPath {
    /** Near a half turn, an error e in the ends would move the centre by the root of e times the radius. */
    private static final double WIDEST_ARC = 2 * Math.PI / 3;
    /** Renderers find a flatter arc's centre too roughly, and a cubic curve is within rounding of it. */
    private static final double FLATTEST_BULGE = 0.001;

    private SvgPath() {}

    public static String of(List<Contour> contours) {
        StringJoiner data = new StringJoiner(" ");
        for (Contour contour : contours) {
            data.add("M").add(text(contour.edges().get(0).start()));
            for (Edge edge : contour.edges()) {
                for (Edge part : Chords.split(edge, WIDEST_ARC)) {
                    data.add(command(part)).add(text(part.end()));
                }
            }
            data.add("Z");
        }
        return data.toString();
    }

    private static String command(Edge edge) {
        if (edge.isStraight()) {
            return "L";
        }
        if (Math.abs(edge.bulge()) < FLATTEST_BULGE) {
            Cubic cubic = Cubic.along(edge);
            return "C " + text(cubic.first()) + " " + text(cubic.second());
        }
        return "A " + text(Vector2D.of(edge.radius(), edge.radius())) + (edge.bulge() > 0 ? " 0 0 1" : " 0 0 0");
    }

    private static String text(Vector2D point) {
        return text(point.getX()) + " " + text(point.getY());
    }

    /**
     * Few digits that read back as the same double. Those of {@link Double#toString} differ between Java's releases.
     */
    private static String text(double number) {
        BigDecimal exact = new BigDecimal(number);
        int digits = 15;
        while (exact.round(new MathContext(digits)).doubleValue() != number) {
            digits++;
        }
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }
}
