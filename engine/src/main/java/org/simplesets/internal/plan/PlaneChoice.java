package org.simplesets.internal.plan;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Extent;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Projection;
import org.simplesets.internal.survey.Mainland;
import org.simplesets.pattern.Points;

/** Chooses the map for rows in longitude and latitude. */
public final class PlaneChoice {
    /** In degrees of longitude. Data that reaches farther is better seen with true areas than with true angles. */
    private static final double WORLD_WIDE = 150;

    private final double[] longitudes;
    private final double[] latitudes;

    public PlaneChoice(Points rows) {
        Points all = rows.includingBackground();
        longitudes = IntStream.range(0, all.size()).mapToDouble(all::x).toArray();
        latitudes = IntStream.range(0, all.size()).mapToDouble(all::y).toArray();
    }

    /** Whether a few points lie by a pole and all others far from it, as when a latitude was mistyped. */
    private boolean hasStraysNearPole() {
        long near = DoubleStream.of(latitudes)
                .filter(latitude -> Math.abs(latitude) > 85)
                .count();
        long high = DoubleStream.of(latitudes)
                .filter(latitude -> Math.abs(latitude) > 75)
                .count();
        return near > 0 && high == near && near <= Math.max(1, Mainland.MOST_OUTLYING * latitudes.length);
    }

    public MapPlane given(Projection projection) {
        return MapPlane.of(projection, longitudes, latitudes);
    }

    public MapPlane fitted(FittedProjection projection, @Nullable Extent extent) {
        return projection.fit(longitudes, latitudes, extent);
    }

    /** The kind of map that suits the rows, given as points on their conformal one. Far outliers have no say in it. */
    public FittedProjection suiting(Points conformal) {
        MapPlane map = (MapPlane) conformal.plane();
        Mainland mainland = InsetChoice.squeezed(conformal);
        Bounds2D box = mainland.bounds();
        double y = box.getCentroid().getY();
        double degrees = map.toData(box.getMax().getX(), y).getX()
                - map.toData(box.getMin().getX(), y).getX();
        if (map.isCut() && degrees > WORLD_WIDE) {
            return FittedProjection.EQUAL_AREA;
        }
        return mainland.outliers().isEmpty() && !hasStraysNearPole()
                ? FittedProjection.CONFORMAL
                : FittedProjection.NORTH_UP;
    }
}
