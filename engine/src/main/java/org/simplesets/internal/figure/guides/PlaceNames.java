package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.internal.numbers.Decimals;

/** Places as a reader would write them. */
final class PlaceNames {
    private static final BigDecimal TURN = BigDecimal.valueOf(360);

    private PlaceNames() {}

    /** The middle of a box of the plane, in the data's coordinates, with the digits that tell it from its sides. */
    static String middleOf(Bounds2D box, Plane plane, Lettering lettering) {
        Vector2D middle =
                plane.toData(box.getCentroid().getX(), box.getCentroid().getY());
        Vector2D corner = plane.toData(box.getMax().getX(), box.getMax().getY());
        if (!middle.isFinite() || !corner.isFinite()) {
            return "";
        }
        if (plane instanceof ChartPlane chart) {
            // A comma would not part numbers that have one.
            return "(" + value(middle.getX(), corner.getX(), chart.xScale(), lettering)
                    + (lettering.language().word("decimal").equals(",") ? "; " : ", ")
                    + value(middle.getY(), corner.getY(), chart.yScale(), lettering) + ")";
        }
        double reach = corner.getY() - middle.getY();
        return latitude(rounded(middle.getY(), reach), lettering) + " "
                + longitude(rounded(middle.getX(), reach), lettering);
    }

    private static String value(double middle, double corner, Scale scale, Lettering lettering) {
        if (scale.isDate() && Dates.isDay(AxisScale.lengthOf(middle, scale))) {
            LocalDate date = Dates.moment(AxisScale.lengthOf(middle, scale)).toLocalDate();
            return lettering.line(lettering.language().day(date) + " " + date.getYear());
        }
        double reach = scale == Scale.LOG ? Math.min(middle, Math.abs(corner - middle)) : corner - middle;
        return lettering.number(Decimals.spelled(rounded(middle, reach)), false);
    }

    private static BigDecimal rounded(double value, double reach) {
        return BigDecimal.valueOf(value)
                .setScale(Ticks.atMost(Math.abs(reach) / 2).scale(), RoundingMode.HALF_EVEN);
    }

    static String longitude(BigDecimal degrees, Lettering lettering) {
        BigDecimal east =
                degrees.subtract(degrees.divide(TURN, 0, RoundingMode.HALF_EVEN).multiply(TURN));
        return angle(
                east,
                Math.abs(east.doubleValue()) == 180 ? "" : lettering.word(east.signum() > 0 ? "east" : "west"),
                lettering);
    }

    static String latitude(BigDecimal degrees, Lettering lettering) {
        return angle(degrees, lettering.word(degrees.signum() > 0 ? "north" : "south"), lettering);
    }

    private static String angle(BigDecimal degrees, String side, Lettering lettering) {
        return lettering.number(degrees.abs().stripTrailingZeros().toPlainString(), false) + "°"
                + (degrees.signum() == 0 ? "" : side);
    }
}
