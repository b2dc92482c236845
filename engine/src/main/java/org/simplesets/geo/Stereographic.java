package org.simplesets.geo;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.tanh;
import static java.lang.StrictMath.toDegrees;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.geodesy.Ellipsoid;

/** The stereographic projection, by way of the conformal sphere. It is true to scale at its centre and has no cut. */
final class Stereographic implements BuiltInProjection {
    /** The scale at a pole itself is a limit, 0/0; so near to it, the quotient is that limit to the last digit. */
    private static final double ALMOST_POLE = 89.999_999;

    private final double meridian;
    private final double latitude;
    private final double sinCentre;
    private final double cosCentre;
    private final double diameter;

    Stereographic(double meridian, double latitude) {
        this.meridian = meridian;
        this.latitude = latitude;
        double isometric = Ellipsoid.WGS84.isometric(latitude);
        sinCentre = tanh(isometric);
        cosCentre = 1 / cosh(isometric);
        double offPole = Math.min(Math.abs(latitude), ALMOST_POLE);
        diameter = 2 * Ellipsoid.WGS84.parallelRadius(offPole) * cosh(Ellipsoid.WGS84.isometric(offPole));
    }

    /** The latitude of the centre. */
    double latitude() {
        return latitude;
    }

    @Override
    public Vector2D forward(double longitude, double latitude) {
        double isometric = Ellipsoid.WGS84.isometric(latitude);
        double east = Ellipsoid.eastOf(meridian, longitude);
        double up = tanh(isometric);
        double out = cos(east) / cosh(isometric);
        double scale = diameter / (1 + sinCentre * up + cosCentre * out);
        return Vector2D.of(scale * sin(east) / cosh(isometric), scale * (cosCentre * up - sinCentre * out));
    }

    @Override
    public Vector2D inverse(double x, double y) {
        // The direction of the place from the Earth's centre; its length does not matter.
        double side = 2 * x / diameter;
        double north = 2 * y / diameter;
        double towards = 1 - (side * side + north * north) / 4;
        double up = sinCentre * towards + cosCentre * north;
        double out = cosCentre * towards - sinCentre * north;
        double fromAxis = hypot(side, out);
        double isometric = Math.copySign(log((Math.abs(up) + hypot(up, fromAxis)) / fromAxis), up);
        return Vector2D.of(meridian + toDegrees(atan2(side, out)), Ellipsoid.WGS84.latitude(isometric));
    }

    @Override
    public String definition() {
        return "+proj=stere +lon_0=" + Degrees.text(meridian) + " +lat_0=" + Degrees.text(latitude) + " +datum=WGS84";
    }

    @Override
    public String name() {
        return "stereographic";
    }

    @Override
    public double meridian() {
        return meridian;
    }

    @Override
    public Stereographic around(double other) {
        return new Stereographic(other, latitude);
    }
}
