package org.simplesets.internal.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;

/** States a box of the plane in the data's coordinates, in numbers that people can read and retype. */
public final class RoundExtents {
    private static final int STEPS = 8;

    /** In degrees: how far a box keeps from the cut of a map. */
    private static final double CLEARANCE = 1e-6;

    private RoundExtents() {}

    /** An extent that holds as much of the box as lies on the map, unless doubles cannot tell its sides apart. */
    public static Optional<Extent> around(Bounds2D box, Plane plane) {
        double meridian = plane instanceof MapPlane map ? middleLongitude(box, map) : 0;
        Bounds2D.Builder places = Bounds2D.builder();
        for (int step = 0; step < (STEPS + 1) * (STEPS + 1); step++) {
            int row = step / (STEPS + 1);
            Vector2D place = plane.toData(
                    box.getMin().getX() + box.getDiagonal().getX() * (step % (STEPS + 1)) / STEPS,
                    box.getMin().getY() + box.getDiagonal().getY() * row / STEPS);
            if (place.isFinite()) {
                places.add(
                        plane instanceof MapPlane
                                ? Vector2D.of(meridian + Math.IEEEremainder(place.getX() - meridian, 360), place.getY())
                                : place);
            }
        }
        if (!places.hasBounds()
                || places.build().getDiagonal().getX() == 0
                || places.build().getDiagonal().getY() == 0) {
            return Optional.empty();
        }
        Bounds2D data = places.build();
        Vector2D size = data.getDiagonal();
        if (plane instanceof ChartPlane chart) {
            // On a logarithmic axis, a step must also be small beside the least value.
            size = Vector2D.of(
                    chart.xScale() == Scale.LOG
                            ? Math.min(size.getX(), data.getMin().getX())
                            : size.getX(),
                    chart.yScale() == Scale.LOG
                            ? Math.min(size.getY(), data.getMin().getY())
                            : size.getY());
        }
        Extent extent = new Extent(
                rounded(data.getMin().getX(), size.getX(), RoundingMode.FLOOR),
                rounded(data.getMin().getY(), size.getY(), RoundingMode.FLOOR),
                rounded(data.getMax().getX(), size.getX(), RoundingMode.CEILING),
                rounded(data.getMax().getY(), size.getY(), RoundingMode.CEILING));
        return Optional.of(plane instanceof MapPlane map ? onGlobe(extent, data, box, map) : extent);
    }

    private static double middleLongitude(Bounds2D box, MapPlane map) {
        return Math.IEEEremainder(
                map.toData(box.getCentroid().getX(), box.getCentroid().getY()).getX(), 360);
    }

    /** Keeps an extent between the poles and on one side of the map's cut; one around a pole has all longitudes. */
    private static Extent onGlobe(Extent extent, Bounds2D exact, Bounds2D box, MapPlane map) {
        boolean north = box.contains(map.toPlane(map.meridian(), 90));
        boolean south = box.contains(map.toPlane(map.meridian(), -90));
        // A map that is cut may have no place for the pole itself.
        double bottom = south
                ? -90
                : extent.bottom() > -90
                        ? extent.bottom()
                        : map.isCut() ? exact.getMin().getY() : -90;
        double top = north
                ? 90
                : extent.top() < 90
                        ? extent.top()
                        : map.isCut() ? exact.getMax().getY() : 90;
        if (!map.isCut()) {
            return north || south
                    ? new Extent(-180, bottom, 180, top)
                    : new Extent(extent.left(), bottom, Math.min(extent.right(), extent.left() + 360), top);
        }
        double middle = (extent.left() + extent.right()) / 2;
        double meridian = middle + Math.IEEEremainder(map.meridian() - middle, 360);
        return new Extent(
                Math.max(extent.left(), meridian - 180 + CLEARANCE),
                bottom,
                Math.min(extent.right(), meridian + 180 - CLEARANCE),
                top);
    }

    /** A side of a box, rounded to a step of at most a thirtieth of the box's size. */
    private static double rounded(double side, double size, RoundingMode outwards) {
        BigDecimal span = BigDecimal.valueOf(size / 3);
        return BigDecimal.valueOf(side)
                .setScale(span.scale() - span.precision() + 2, outwards)
                .doubleValue();
    }
}
