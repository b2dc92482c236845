package org.simplesets.io.internal.geojson;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;

/**
 * Follows a contour with segments that are straight in the data's coordinates. Of the tolerance, half goes to the
 * chords of arcs, a quarter to the bending of the map, and the rest is left for rounding.
 */
final class Flattening {
    /** A segment through a pole never becomes straight in degrees; halved this often, it is a millionth as long. */
    private static final int MOST_HALVINGS = 20;

    private static final double WIDEST_SWEEP = Math.PI / 4;
    private static final double MOST_DEGREES_EAST = 45;

    private final Plane plane;
    private final double tolerance;

    Flattening(Plane plane, double tolerance) {
        this.plane = plane;
        this.tolerance = tolerance;
    }

    /** The vertices in order, without the first again. On a map, neighbours are less than 180° of longitude apart. */
    List<Vector2D> follow(Contour contour) {
        List<Vector2D> ring = new ArrayList<>();
        for (Edge edge : contour.edges()) {
            int chords = chords(edge);
            Vector2D from = edge.start();
            for (int chord = 1; chord <= chords; chord++) {
                Vector2D to = edge.pointAt((double) chord / chords);
                if (plane instanceof MapPlane) {
                    followOnMap(from, place(from), to, place(to), 0, ring);
                } else {
                    ring.add(place(from));
                }
                from = to;
            }
        }
        return ring;
    }

    /** A chord of sweep a leaves its arc by r (1 - cos(a/2)), which is less than r a² / 8. */
    private int chords(Edge edge) {
        if (edge.isStraight()) {
            return 1;
        }
        double step = Math.min(WIDEST_SWEEP, Math.sqrt(4 * tolerance / edge.radius()));
        return (int) Math.max(1, Math.ceil(Math.abs(edge.sweep()) / step));
    }

    private void followOnMap(Vector2D from, Vector2D start, Vector2D to, Vector2D end, int depth, List<Vector2D> ring) {
        if (depth == MOST_HALVINGS || isStraightEnough(from, start, to, end)) {
            ring.add(start);
            return;
        }
        Vector2D half = from.lerp(to, 0.5);
        Vector2D middle = place(half);
        followOnMap(from, start, half, middle, depth + 1, ring);
        followOnMap(half, middle, to, end, depth + 1, ring);
    }

    /** It looks at the thirds, since a segment across the equator bends both ways and is true in its middle. */
    private boolean isStraightEnough(Vector2D from, Vector2D start, Vector2D to, Vector2D end) {
        double east = eastward(start, end);
        double north = end.getY() - start.getY();
        if (Math.abs(east) > MOST_DEGREES_EAST) {
            return false;
        }
        for (double share : new double[] {1.0 / 3, 2.0 / 3}) {
            Vector2D exact = place(from.lerp(to, share));
            double narrowing = StrictMath.cos(StrictMath.toRadians(exact.getY()));
            double off = StrictMath.hypot(
                    narrowing * (eastward(start, exact) - share * east), exact.getY() - start.getY() - share * north);
            // Degrees become units of the plane by the segment's two lengths.
            if (off * from.distance(to) > tolerance / 4 * StrictMath.hypot(narrowing * east, north)) {
                return from.distance(to) <= tolerance / 4;
            }
        }
        return true;
    }

    private static double eastward(Vector2D from, Vector2D to) {
        return Math.IEEEremainder(to.getX() - from.getX(), 360);
    }

    private Vector2D place(Vector2D inPlane) {
        Tasks.stopIfInterrupted();
        Vector2D place = plane.toData(inPlane.getX(), inPlane.getY());
        if (!place.isFinite()) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.OFF_THE_MAP,
                    "a shape reaches where the projection has no inverse, so it cannot be "
                            + "written as GeoJSON; choose another ",
                    Setting.PROJECTION,
                    " or a smaller ",
                    Setting.RADIUS));
        }
        return place;
    }
}
