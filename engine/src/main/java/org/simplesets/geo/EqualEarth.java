package org.simplesets.geo;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.geodesy.Ellipsoid;

/** The equal-area projection of Šavrič, Patterson and Jenny (2018), on the sphere with the Earth's area. */
record EqualEarth(double meridian) implements BuiltInProjection {
    private static final double RADIUS = 6_371_007;
    private static final double A1 = 1.340264;
    private static final double A2 = -0.081106;
    private static final double A3 = 0.000893;
    private static final double A4 = 0.003796;
    private static final double SIN_60 = Math.sqrt(3) / 2;

    /** Newton's method doubles the digits in each. */
    private static final int ROUNDS = 8;

    @Override
    public Vector2D forward(double longitude, double latitude) {
        double angle = StrictMath.asin(SIN_60 * StrictMath.sin(Math.toRadians(latitude)));
        return Vector2D.of(RADIUS * Ellipsoid.eastOf(meridian, longitude) * width(angle), RADIUS * height(angle));
    }

    @Override
    public Vector2D inverse(double x, double y) {
        // What lies beyond the line of a pole counts as the pole, since a shape may reach over it.
        double height = Math.copySign(Math.min(Math.abs(y / RADIUS), height(Math.PI / 3)), y);
        double angle = height / A1;
        for (int round = 0; round < ROUNDS; round++) {
            angle -= (height(angle) - height) / slope(angle);
        }
        double sine = Math.max(-1, Math.min(1, StrictMath.sin(angle) / SIN_60));
        return Vector2D.of(meridian + Math.toDegrees(x / RADIUS / width(angle)), Math.toDegrees(StrictMath.asin(sine)));
    }

    private static double height(double angle) {
        double square = angle * angle;
        return angle * (A1 + A2 * square + square * square * square * (A3 + A4 * square));
    }

    private static double slope(double angle) {
        double square = angle * angle;
        return A1 + 3 * A2 * square + square * square * square * (7 * A3 + 9 * A4 * square);
    }

    private static double width(double angle) {
        return StrictMath.cos(angle) / (SIN_60 * slope(angle));
    }

    @Override
    public EqualEarth around(double other) {
        return new EqualEarth(other);
    }

    @Override
    public String definition() {
        return "+proj=eqearth +lon_0=" + Degrees.text(meridian) + " +R=6371007";
    }

    @Override
    public String name() {
        return "Equal Earth";
    }
}
