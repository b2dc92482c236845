package org.simplesets.internal.geodesy;

import static java.lang.StrictMath.atan;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sinh;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

/**
 * The figure of the Earth. Every conformal projection is a smooth complex function of longitude and isometric
 * latitude, so these are all that the projections need of it.
 */
public record Ellipsoid(double eccentricity) {
    public static final double EQUATORIAL_RADIUS = 6_378_137;
    public static final Ellipsoid WGS84 = new Ellipsoid(0.08181919084262149);
    public static final Ellipsoid SPHERE = new Ellipsoid(0);

    /** Each round gains a factor of the squared eccentricity, 1/150. */
    private static final int ROUNDS = 7;

    /** The isometric latitude of a latitude in degrees: Mercator's y on a globe of radius 1. Infinite at the poles. */
    public double isometric(double latitude) {
        double sine = sin(toRadians(latitude));
        double cosine = Math.abs(latitude) == 90 ? 0 : cos(toRadians(latitude));
        return Math.copySign(log((1 + Math.abs(sine)) / cosine), sine) - flattening(sine);
    }

    /** The latitude in degrees that has some isometric latitude. */
    public double latitude(double isometric) {
        double latitude = atan(sinh(isometric));
        for (int round = 0; round < ROUNDS; round++) {
            latitude = atan(sinh(isometric + flattening(sin(latitude))));
        }
        return toDegrees(latitude);
    }

    private double flattening(double sine) {
        return eccentricity / 2 * log((1 + eccentricity * sine) / (1 - eccentricity * sine));
    }

    /** The radius of a parallel, in metres. */
    public double parallelRadius(double latitude) {
        double part = eccentricity * sin(toRadians(latitude));
        return EQUATORIAL_RADIUS * cos(toRadians(latitude)) / Math.sqrt(1 - part * part);
    }

    /** How far east of a meridian a longitude lies, in radians within a half turn. */
    public static double eastOf(double meridian, double longitude) {
        double east = longitude - meridian;
        return toRadians(Math.abs(east) <= 180 ? east : Math.IEEEremainder(east, 360));
    }
}
