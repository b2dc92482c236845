package org.simplesets.geo;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.geodesy.Ellipsoid;

/** Mercator's projection, cut opposite a central meridian. */
final class Mercator implements BuiltInProjection {
    private final Ellipsoid earth;
    private final double meridian;
    private final double trueLatitude;
    private final double radius;
    private final double falseEasting;

    private Mercator(Ellipsoid earth, double meridian, double trueLatitude, boolean xFromGreenwich) {
        this.earth = earth;
        this.meridian = meridian;
        this.trueLatitude = trueLatitude;
        this.radius = earth.parallelRadius(trueLatitude);
        this.falseEasting = xFromGreenwich ? radius * StrictMath.toRadians(meridian) : 0;
    }

    /** The conformal form, true to scale along one parallel. */
    static Mercator trueAt(double meridian, double latitude) {
        return new Mercator(Ellipsoid.WGS84, meridian, latitude, false);
    }

    /** The coordinates of web map tiles, which run on past 180° where the central meridian is not 0. */
    static Mercator web(double meridian) {
        return new Mercator(Ellipsoid.SPHERE, meridian, 0, true);
    }

    @Override
    public Vector2D forward(double longitude, double latitude) {
        return Vector2D.of(
                falseEasting + radius * Ellipsoid.eastOf(meridian, longitude), radius * earth.isometric(latitude));
    }

    @Override
    public Vector2D inverse(double x, double y) {
        return Vector2D.of(meridian + StrictMath.toDegrees((x - falseEasting) / radius), earth.latitude(y / radius));
    }

    @Override
    public String definition() {
        return earth.equals(Ellipsoid.SPHERE)
                ? "+proj=merc +a=6378137 +b=6378137 +over"
                : "+proj=merc +lon_0=" + Degrees.text(meridian) + " +lat_ts=" + Degrees.text(trueLatitude)
                        + " +datum=WGS84";
    }

    @Override
    public String name() {
        return earth.equals(Ellipsoid.SPHERE) ? "Web Mercator" : "Mercator";
    }

    @Override
    public double meridian() {
        return meridian;
    }

    @Override
    public Mercator around(double other) {
        return earth.equals(Ellipsoid.SPHERE) ? web(other) : trueAt(other, trueLatitude);
    }
}
