package org.simplesets.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;

/**
 * A box in the data's coordinates. On a map, a left side beyond the right one means that it crosses 180°.
 *
 * @param left the least x, or the western longitude
 * @param bottom the least y, or the southern latitude
 * @param right the greatest x, or the eastern longitude
 * @param top the greatest y, or the northern latitude
 */
public record Extent(double left, double bottom, double right, double top) {
    private static final int SAMPLES = 64;

    /**
     * Checks the sides.
     *
     * @param left the least x, or the western longitude
     * @param bottom the least y, or the southern latitude
     * @param right the greatest x, or the eastern longitude
     * @param top the greatest y, or the northern latitude
     * @throws IllegalArgumentException if a side is not finite, or the box has no area
     */
    public Extent {
        if (!Double.isFinite(left + bottom + right + top) || left == right || bottom >= top) {
            throw new IllegalArgumentException(
                    "'" + text(left, bottom, right, top) + "' has no area; the order is left,bottom,right,top");
        }
    }

    /**
     * {@return the extent that a text states}
     *
     * @param text four numbers with commas between them: left, bottom, right, top
     * @throws IllegalArgumentException if the text is anything else, or the box has no area
     */
    public static Extent parse(String text) {
        String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?\\s*";
        if (!text.matches(number + "(," + number + "){3}")) {
            throw new IllegalArgumentException("'" + text + "' is not four numbers: left,bottom,right,top");
        }
        double[] sides =
                Stream.of(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        return new Extent(sides[0], sides[1], sides[2], sides[3]);
    }

    /**
     * {@return the smallest box in a plane that holds this one}
     *
     * @param plane the plane
     * @throws RefusedException if the extent makes no sense there, or does not lie on the map in one piece
     */
    public Bounds2D in(Plane plane) {
        if (plane instanceof MapPlane map) {
            return onMap(map);
        }
        if (left > right) {
            throw refusal(Notice.Kind.BAD_VALUE, "has its left side beyond its right one");
        }
        if (!plane.toPlane(left, bottom).isFinite()) {
            throw refusal(
                    Notice.Kind.BAD_VALUE,
                    "has a side that is not positive, for which a logarithmic axis has no place");
        }
        return Bounds2D.from(plane.toPlane(left, bottom), plane.toPlane(right, top));
    }

    private Bounds2D onMap(MapPlane map) {
        requireDegrees();
        if (map.cuts(this)) {
            throw refusal(
                    Notice.Kind.OFF_THE_MAP,
                    "crosses the edge of the projection's world; "
                            + (map.projection() instanceof BuiltInProjection
                                    ? "draw the points again with this extent, or "
                                    : "")
                            + "give the projection +lon_0=" + Degrees.text(meridian()));
        }
        Bounds2D.Builder box = Bounds2D.builder();
        for (Vector2D place : places()) {
            Vector2D image = map.toPlane(place.getX(), place.getY());
            if (!image.isFinite()) {
                throw refusal(Notice.Kind.OFF_THE_MAP, "reaches beyond the map's projection");
            }
            box.add(image);
        }
        return box.build();
    }

    /**
     * {@return the degrees from the western side eastwards to the other}
     *
     * @throws RefusedException if the extent is not in degrees
     */
    public double degreesWide() {
        requireDegrees();
        return left < right ? right - left : right + 360 - left;
    }

    void requireDegrees() {
        if (bottom < -90 || top > 90 || Math.abs(right - left) > 360) {
            throw refusal(Notice.Kind.BAD_VALUE, "is not west,south,east,north in degrees");
        }
    }

    private RefusedException refusal(Notice.Kind kind, String fault) {
        return new RefusedException(
                Notice.of(kind, "the extent " + this + " " + fault).advising(Choice.of(Setting.EXTENT)));
    }

    /** On a map, the meridian halfway between the sides. */
    double meridian() {
        return Math.IEEEremainder(left + degreesWide() / 2, 360);
    }

    /** Whether a map that is cut opposite to a meridian would show this box in two parts. */
    boolean crossesCutOpposite(double meridian) {
        return Math.abs(Math.IEEEremainder(meridian() - meridian, 360)) > 180 - degreesWide() / 2;
    }

    /** On a map, a grid of longitudes and latitudes that covers the box. */
    List<Vector2D> places() {
        List<Vector2D> places = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            // Just inside, since a side may lie on the map's cut.
            double longitude = left + degreesWide() * Math.max(1e-12, Math.min(1 - 1e-12, (double) i / SAMPLES));
            for (int j = 0; j <= SAMPLES; j++) {
                places.add(Vector2D.of(longitude, j == SAMPLES ? top : bottom + (top - bottom) * j / SAMPLES));
            }
        }
        return places;
    }

    /** {@return the extent as {@link #parse} reads it} */
    @Override
    public String toString() {
        return text(left, bottom, right, top);
    }

    private static String text(double... sides) {
        return DoubleStream.of(sides)
                .mapToObj(side -> Double.isFinite(side) ? Decimals.shortest(side) : String.valueOf(side))
                .collect(Collectors.joining(","));
    }
}
