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

/** Lagrange's projection: the whole globe in a circle, conformal everywhere but at the poles themselves. */
record Lagrange(double meridian) implements BuiltInProjection {
    private static final double RADIUS = 4 * Ellipsoid.EQUATORIAL_RADIUS;

    @Override
    public Vector2D forward(double longitude, double latitude) {
        double east = Ellipsoid.eastOf(meridian, longitude) / 2;
        double north = Ellipsoid.SPHERE.isometric(latitude) / 2;
        return Vector2D.of(
                RADIUS * sin(east) / (cosh(north) + cos(east)), RADIUS * tanh(north) / (1 + cos(east) / cosh(north)));
    }

    @Override
    public Vector2D inverse(double x, double y) {
        double u = x / RADIUS;
        double v = y / RADIUS;
        return Vector2D.of(
                meridian + 2 * toDegrees(atan2(2 * u, 1 - u * u - v * v)),
                Ellipsoid.SPHERE.latitude(2 * log(hypot(u, 1 + v) / hypot(u, 1 - v))));
    }

    @Override
    public String definition() {
        return "+proj=lagrng +W=2 +lon_0=" + Degrees.text(meridian) + " +R=12756274";
    }

    @Override
    public String name() {
        return "Lagrange";
    }

    @Override
    public Lagrange around(double other) {
        return new Lagrange(other);
    }
}
