package org.simplesets.geo;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Where on the globe some points lie, and the conformal projection that suits them. */
final class GlobeSpan {
    /** Within this angle of its centre, the stereographic scale grows by less than a seventh. */
    private static final double REGION = 40;

    /** Points that reach a pole and keep to its hemisphere are best seen from above it. */
    private static final double POLAR_REGION = 90;

    /** Where Mercator's world becomes a square, as on the web. */
    private static final double MERCATOR_LIMIT = 85.06;

    private final double[] longitudes;
    private final double[] latitudes;
    private final double meridian;
    private final double south;
    private final double north;

    static GlobeSpan of(double[] longitudes, double[] latitudes) {
        if (longitudes.length == 0 || longitudes.length != latitudes.length) {
            throw new IllegalArgumentException("a map needs one place or more, but there are " + longitudes.length
                    + " longitudes and " + latitudes.length + " latitudes");
        }
        for (int i = 0; i < longitudes.length; i++) {
            if (!(Double.isFinite(longitudes[i]) && Math.abs(latitudes[i]) <= 90)) {
                throw new IllegalArgumentException("the longitude " + longitudes[i] + " and the latitude "
                        + latitudes[i] + " are not on the globe");
            }
        }
        return new GlobeSpan(longitudes, latitudes, Degrees.rounded(middleOfShortestSpan(longitudes)));
    }

    private GlobeSpan(double[] longitudes, double[] latitudes, double meridian) {
        this.longitudes = longitudes;
        this.latitudes = latitudes;
        this.meridian = meridian;
        south = Arrays.stream(latitudes).min().orElseThrow();
        north = Arrays.stream(latitudes).max().orElseThrow();
    }

    /** The map is cut in the widest gap between the longitudes; at 180° if the gap there is at least half as wide. */
    private static double middleOfShortestSpan(double[] longitudes) {
        double[] sorted = new double[longitudes.length];
        Arrays.setAll(sorted, i -> Math.IEEEremainder(longitudes[i], 360));
        Arrays.sort(sorted);
        double west = sorted[0];
        double east = sorted[sorted.length - 1];
        double widest = 2 * (west + 360 - east);
        double middle = (west + east) / 2;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > widest) {
                widest = sorted[i] - sorted[i - 1];
                middle = Math.IEEEremainder((sorted[i] + sorted[i - 1]) / 2 + 180, 360);
            }
        }
        return middle;
    }

    /** The same points, seen from the middle of an extent. */
    GlobeSpan facing(Extent extent) {
        return new GlobeSpan(longitudes, latitudes, extent.meridian());
    }

    /** The points together with all of an extent, seen from its middle. */
    GlobeSpan including(Extent extent) {
        List<Vector2D> places = extent.places();
        return new GlobeSpan(
                DoubleStream.concat(Arrays.stream(longitudes), places.stream().mapToDouble(Vector2D::getX))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(latitudes), places.stream().mapToDouble(Vector2D::getY))
                        .toArray(),
                extent.meridian());
    }

    /** Whether the projection that suits the points also shows an extent whole, and not blown up. */
    boolean suits(Extent extent) {
        Projection projection = conformalProjection();
        if (projection instanceof Stereographic azimuthal) {
            double latitude = azimuthal.latitude();
            return including(extent).reachFrom(meridian, latitude) <= Math.max(REGION, reachFrom(meridian, latitude));
        }
        boolean nearsPole = Math.max(extent.top(), -extent.bottom()) > MERCATOR_LIMIT;
        return !extent.crossesCutOpposite(meridian) && !(nearsPole && projection instanceof Mercator);
    }

    /** The meridian in the middle of the map. */
    double meridian() {
        return meridian;
    }

    boolean nearsPole() {
        return Math.max(north, -south) > MERCATOR_LIMIT;
    }

    boolean reachesPole() {
        return Math.max(north, -south) == 90;
    }

    /** Whether most points are so far from the poles that a map around one would tilt them. */
    boolean onlyStraysNearPole() {
        long near = Arrays.stream(latitudes)
                .filter(latitude -> Math.abs(latitude) > MERCATOR_LIMIT)
                .count();
        return 4 * near <= latitudes.length && Math.abs(median().getY()) < 90 - REGION / 2;
    }

    Vector2D median() {
        double[] eastwards = Arrays.stream(longitudes)
                .map(longitude -> Math.IEEEremainder(longitude - meridian, 360))
                .sorted()
                .toArray();
        return Vector2D.of(
                Degrees.rounded(Math.IEEEremainder(meridian + eastwards[eastwards.length / 2], 360)),
                Degrees.rounded(Arrays.stream(latitudes).sorted().toArray()[latitudes.length / 2]));
    }

    Vector2D centre() {
        return Vector2D.of(meridian, parallel());
    }

    /** The parallel in the middle of the points. */
    double parallel() {
        return Degrees.rounded((south + north) / 2);
    }

    Projection conformalProjection() {
        return conformalProjection(parallel());
    }

    /** The projection, with the parallel along which it is true to scale if it is Mercator's. */
    Projection conformalProjection(double trueLatitude) {
        double pole = parallel() < 0 ? -90 : 90;
        double reach = reachFrom(meridian, parallel());
        double polarReach = Math.abs(pole - (pole > 0 ? south : north));
        if (reach <= REGION && reach <= polarReach) {
            return new Stereographic(meridian, parallel());
        }
        if (polarReach <= REGION || (polarReach <= POLAR_REGION && nearsPole())) {
            return new Stereographic(meridian, pole);
        }
        return !nearsPole() ? Mercator.trueAt(meridian, trueLatitude) : new Lagrange(meridian);
    }

    /** The largest angle between a place and any of the points, in degrees. */
    private double reachFrom(double longitude, double latitude) {
        double sinCentre = sin(toRadians(latitude));
        double cosCentre = cos(toRadians(latitude));
        double least = 1;
        for (int i = 0; i < latitudes.length; i++) {
            double up = toRadians(latitudes[i]);
            least = Math.min(
                    least, sinCentre * sin(up) + cosCentre * cos(up) * cos(toRadians(longitudes[i] - longitude)));
        }
        return toDegrees(StrictMath.acos(Math.max(-1, least)));
    }
}
