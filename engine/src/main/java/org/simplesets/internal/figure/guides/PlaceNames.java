package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.numbers.Decimals;

/** Places as a reader would write them. */
final class PlaceNames {
    private static final BigDecimal TURN = BigDecimal.valueOf(360);

    private PlaceNames() {}

    /** The middle of a box of the plane, in the data's coordinates, with the digits that tell it from its sides. */
    static String middleOf(Bounds2D box, Plane plane) {
        Vector2D middle =
                plane.toData(box.getCentroid().getX(), box.getCentroid().getY());
        Vector2D corner = plane.toData(box.getMax().getX(), box.getMax().getY());
        if (!middle.isFinite() || !corner.isFinite()) {
            return "";
        }
        BigDecimal y = rounded(middle.getY(), corner.getY() - middle.getY());
        return plane instanceof MapPlane
                ? latitude(y) + " " + longitude(rounded(middle.getX(), corner.getY() - middle.getY()))
                : "(" + Decimals.spelled(rounded(middle.getX(), corner.getX() - middle.getX())) + ", "
                        + Decimals.spelled(y) + ")";
    }

    private static BigDecimal rounded(double value, double reach) {
        return BigDecimal.valueOf(value)
                .setScale(Ticks.atMost(Math.abs(reach) / 2).scale(), RoundingMode.HALF_EVEN);
    }

    static String longitude(BigDecimal degrees) {
        BigDecimal east =
                degrees.subtract(degrees.divide(TURN, 0, RoundingMode.HALF_EVEN).multiply(TURN));
        return angle(east, Math.abs(east.doubleValue()) == 180 ? "" : east.signum() > 0 ? "E" : "W");
    }

    static String latitude(BigDecimal degrees) {
        return angle(degrees, degrees.signum() > 0 ? "N" : "S");
    }

    private static String angle(BigDecimal degrees, String side) {
        return degrees.abs().stripTrailingZeros().toPlainString() + "°" + (degrees.signum() == 0 ? "" : side);
    }
}
