package org.simplesets.io.internal.proj;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;
import org.simplesets.geo.Projection;
import org.simplesets.internal.geodesy.Ellipsoid;

/** A projection that the user states as {@code +proj=...}. */
public final class Proj4jProjection implements Projection {
    private static final double FARTHEST_MERIDIAN = 3600;

    private final String definition;
    private final CoordinateTransform forward;
    private final CoordinateTransform inverse;

    /** The projection that a string defines; an IllegalArgumentException if it defines none. */
    public static Projection orBuiltIn(String definition) {
        return Projection.builtIn(definition).orElseGet(() -> new Proj4jProjection(definition));
    }

    private Proj4jProjection(String definition) {
        this.definition = definition.strip();
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem ground = factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
            CoordinateReferenceSystem map = likeProj(factory, this.definition);
            forward = new BasicCoordinateTransform(ground, map);
            inverse = new BasicCoordinateTransform(map, ground);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "the projection '" + definition + "' cannot be used"
                            + (e instanceof NullPointerException ? "" : ": " + e.getMessage()),
                    e);
        }
    }

    /** Proj4J takes three things differently from PROJ, whose meaning is the one that users look up. */
    private static CoordinateReferenceSystem likeProj(CRSFactory factory, String definition) {
        // It has no default ellipsoid.
        String full = definition + (states(definition, "ellps|datum|a|R") ? "" : " +datum=WGS84");
        org.locationtech.proj4j.proj.Projection parsed =
                factory.createFromParameters("map", full).getProjection();
        // It brings a longitude into range one turn at a time, which for a huge one never ends.
        if (!(Math.abs(parsed.getProjectionLongitudeDegrees()) <= FARTHEST_MERIDIAN)) {
            throw new IllegalArgumentException("+lon_0 is not in degrees");
        }
        // It makes a polar map true to scale at the equator, not at the pole.
        if (parsed instanceof StereographicAzimuthalProjection && !states(full, "lat_ts")) {
            full += " +lat_ts=90";
        }
        // It passes over Mercator's latitude of true scale.
        if (parsed instanceof MercatorProjection && states(full, "lat_ts") && !states(full, "k|k_0")) {
            Ellipsoid earth = new Ellipsoid(Math.sqrt(parsed.getEllipsoid().getEccentricitySquared()));
            full += " +k=" + earth.parallelRadius(parsed.getTrueScaleLatitudeDegrees()) / Ellipsoid.EQUATORIAL_RADIUS;
        }
        return factory.createFromParameters("map", full);
    }

    private static boolean states(String definition, String parameters) {
        return definition.matches("(?s).*\\+(" + parameters + ")=.*");
    }

    @Override
    public Vector2D forward(double longitude, double latitude) {
        return apply(forward, Math.IEEEremainder(longitude, 360), latitude);
    }

    @Override
    public Vector2D inverse(double x, double y) {
        return apply(inverse, x, y);
    }

    /** Some of Proj4J's projections, such as Cassini's, keep their interim results in fields. */
    private synchronized Vector2D apply(CoordinateTransform transform, double x, double y) {
        try {
            ProjCoordinate image = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return Vector2D.of(image.x, image.y);
        } catch (Proj4jException | IllegalStateException outsideTheMap) {
            return Vector2D.NaN;
        }
    }

    @Override
    public String definition() {
        return definition;
    }
}
