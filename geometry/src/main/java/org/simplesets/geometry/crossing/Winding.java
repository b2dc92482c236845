package org.simplesets.geometry.crossing;

import java.util.List;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.Orientation;

/** Exact point location against closed contours. */
public final class Winding {
    private Winding() {}

    /**
     * Whether the point is on one of the edges of some contours, or they wind around it counter-clockwise on balance.
     */
    public static boolean covers(List<Edge> edges, double x, double y) {
        int winding = 0;
        for (Edge edge : edges) {
            int chordSide = chordSide(edge, x, y);
            if (Carrier.endsAt(edge, x, y) || isInside(edge, chordSide, x, y)) {
                return true;
            }
            winding += share(edge, chordSide != 0 ? chordSide : sideOnceNudged(edge), x, y);
        }
        return winding > 0;
    }

    /** What an edge adds to the winding number of its contour around a point. It is 0 off the ray to the right. */
    public static int share(Edge edge, double x, double y) {
        int chordSide = chordSide(edge, x, y);
        return share(edge, chordSide != 0 ? chordSide : sideOnceNudged(edge), x, y);
    }

    private static int chordSide(Edge edge, double x, double y) {
        return Orientation.of(edge.x0(), edge.y0(), edge.x1(), edge.y1(), x, y);
    }

    private static boolean isInside(Edge edge, int chordSide, double x, double y) {
        if (edge.isStraight()) {
            return chordSide == 0 && ((edge.x0() < x) != (edge.x1() < x) || (edge.y0() < y) != (edge.y1() < y));
        }
        return chordSide * edge.bulge() < 0 && Carrier.side(edge, x, y) == 0;
    }

    /** A point on a chord's line counts as moved a little to the right, and by far less upwards. */
    private static int sideOnceNudged(Edge edge) {
        return edge.y0() != edge.y1() ? Double.compare(edge.y0(), edge.y1()) : Double.compare(edge.x1(), edge.x0());
    }

    /** The chord's crossing of the ray to the right, plus one turn if the point is between chord and arc. */
    private static int share(Edge edge, int chordSide, double x, double y) {
        int rise = (edge.y1() > y ? 1 : 0) - (edge.y0() > y ? 1 : 0);
        int turn = (int) Math.signum(edge.bulge());
        boolean underArc = chordSide == -turn && Carrier.side(edge, x, y) == turn;
        return (rise == chordSide ? rise : 0) + (underArc ? turn : 0);
    }
}
