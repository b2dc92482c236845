package org.simplesets.geo;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.geodesy.Ellipsoid;

/** The plane of a map. The data's x is longitude and its y is latitude, in degrees on WGS 84. */
public final class MapPlane implements Plane {
    /** About ten metres: short beside the Earth, and long beside rounding. */
    private static final double STEP = 1e-4;

    private final Projection projection;
    private final Vector2D centre;

    private MapPlane(Projection projection, Vector2D centre) {
        this.projection = projection;
        this.centre = centre;
    }

    /**
     * {@return a map}
     *
     * @param projection its projection
     * @param centre the longitude and latitude at which its scale bar is true
     * @throws IllegalArgumentException if the centre is not on the globe
     */
    public static MapPlane of(Projection projection, Vector2D centre) {
        if (!(Math.abs(centre.getX()) <= 360 && Math.abs(centre.getY()) <= 90)) {
            throw new IllegalArgumentException("a map's centre must be a longitude and a latitude, but is " + centre);
        }
        // A definition rounds its meridian, and Web Mercator's has none.
        Projection centred = projection instanceof BuiltInProjection own ? own.around(centre.getX()) : projection;
        return new MapPlane(centred.definition().equals(projection.definition()) ? centred : projection, centre);
    }

    /**
     * {@return a map whose centre is the middle of some places}
     *
     * @param projection its projection
     * @param longitudes of one place or more, in degrees
     * @param latitudes of the same places
     * @throws IllegalArgumentException if the arrays are empty or differ in length, or a place is not on the globe
     */
    public static MapPlane of(Projection projection, double[] longitudes, double[] latitudes) {
        return of(projection, GlobeSpan.of(longitudes, latitudes).centre());
    }

    @Override
    public Vector2D toPlane(double longitude, double latitude) {
        return projection.forward(longitude, latitude);
    }

    @Override
    public Vector2D toData(double x, double y) {
        return projection.inverse(x, y);
    }

    /** {@return the projection} */
    public Projection projection() {
        return projection;
    }

    /** {@return the longitude and latitude in the middle of the data, or of an extent that turned the map} */
    public Vector2D centre() {
        return centre;
    }

    /** {@return the meridian opposite to the map's cut; that of the centre if it has no cut} */
    public double meridian() {
        double own = projection instanceof BuiltInProjection builtIn
                ? builtIn.meridian()
                : Degrees.parameter(projection.definition(), "lon_0");
        return isCutOpposite(own) ? own : centre.getX();
    }

    /** {@return whether the world is cut along the meridian opposite to {@link #meridian()}} */
    public boolean isCut() {
        return isCutOpposite(meridian());
    }

    /** Whether an extent lies on both sides of the cut. */
    boolean cuts(Extent extent) {
        return extent.crossesCutOpposite(meridian()) && isCut();
    }

    private boolean isCutOpposite(double meridian) {
        double latitude = centre.getY();
        Vector2D beforeCut = toPlane(meridian + 179.999, latitude);
        double across = beforeCut.distance(toPlane(meridian - 179.999, latitude));
        double beside = beforeCut.distance(toPlane(meridian + 179.997, latitude));
        return across > 100 * beside;
    }

    /**
     * {@return the metres on the ground for each unit of the plane, along the parallel through a place}
     *
     * @param place a longitude and a latitude
     */
    public double metresPerUnit(Vector2D place) {
        double longitude = place.getX();
        double offPole = Math.max(-89.9, Math.min(89.9, place.getY()));
        Vector2D here = toPlane(longitude, offPole);
        // One of the two steps may cross the map's cut.
        double units = Math.min(
                here.distance(toPlane(longitude + STEP, offPole)), here.distance(toPlane(longitude - STEP, offPole)));
        return Ellipsoid.WGS84.parallelRadius(offPole) * StrictMath.toRadians(STEP) / units;
    }

    /** Maps are equal if they have the same centre, and their projections have the same definition. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapPlane map
                && projection.definition().equals(map.projection.definition())
                && centre.getX() == map.centre.getX()
                && centre.getY() == map.centre.getY();
    }

    @Override
    public int hashCode() {
        return projection.definition().hashCode();
    }

    @Override
    public String toString() {
        return "MapPlane[" + projection.definition() + "]";
    }
}
