package org.simplesets.geometry.arrangement;

import java.util.List;
import org.simplesets.geometry.crossing.Meetings;
import org.simplesets.geometry.crossing.Winding;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.EdgeTree;

/**
 * The fast tier of the test for a valid boundary. It confirms contours that are simple, apart from each other, and
 * nested as their directions say. It leaves contours that touch to the exact tier, {@link BoundaryTracer#retraces}.
 */
final class Simplicity {
    /** 8u for each edge covers its differences, products and share of the sum; a few edges more cover the series. */
    private static final double AREA_ERROR = 0x1p-50;

    private final EdgeTree tree;
    private final int[] next;
    private boolean simple = true;
    private int winding;

    private Simplicity(List<Contour> contours) {
        tree = EdgeTree.of(contours);
        next = new int[tree.size()];
        int first = 0;
        for (Contour contour : contours) {
            int end = first + contour.edges().size();
            for (int i = first; i < end; i++) {
                next[i] = i + 1 < end ? i + 1 : first;
            }
            first = end;
        }
    }

    static boolean isClear(List<Contour> contours) {
        if (contours.isEmpty()) {
            return true;
        }
        Simplicity test = new Simplicity(contours);
        test.tree.forEachPair(test::compare);
        int first = 0;
        for (int i = 0; i < contours.size() && test.simple; i++) {
            int end = first + contours.get(i).edges().size();
            int around = contours.size() == 1 ? 0 : test.windingOfOthers(first, end);
            test.simple = (around == 0 || around == 1) && clearSense(contours.get(i)) == 1 - 2 * around;
            first = end;
        }
        return test.simple;
    }

    private void compare(int a, int b) {
        if (!simple) {
            return;
        }
        Edge first = tree.edge(a);
        Edge second = tree.edge(b);
        if (next[a] == b || next[b] == a) {
            // Both ends are common only to the two edges of one contour, or else some other pair touches.
            simple = next[a] == b ? Meetings.onlyAtJoints(first, second) : Meetings.onlyAtJoints(second, first);
        } else {
            simple = Meetings.areApart(first, second);
        }
    }

    /** How all other contours wind around the one with a range of the edges. */
    private int windingOfOthers(int first, int end) {
        double x = tree.edge(first).x0();
        double y = tree.edge(first).y0();
        winding = 0;
        tree.forEachMeeting(x, y, Double.POSITIVE_INFINITY, y, edge -> {
            winding += edge < first || edge >= end ? Winding.share(tree.edge(edge), x, y) : 0;
        });
        return winding;
    }

    /** The sign of the area; 0 where doubles cannot tell. */
    private static int clearSense(Contour contour) {
        List<Edge> edges = contour.edges();
        double x = edges.get(0).x0();
        double y = edges.get(0).y0();
        double twiceArea = 0;
        double permanent = 0;
        double omitted = 0;
        for (Edge edge : edges) {
            double left = (edge.x0() - x) * (edge.y1() - y);
            double right = (edge.y0() - y) * (edge.x1() - x);
            double dx = edge.x1() - edge.x0();
            double dy = edge.y1() - edge.y0();
            // Twice the area beyond the chord c is 2βc² (1/3 + β²/15 - β⁴/105 + ...), an alternating series.
            double square = edge.bulge() * edge.bulge();
            double beyond = 2 * edge.bulge() * (dx * dx + dy * dy);
            twiceArea += left - right + beyond * (1.0 / 3 + square / 15);
            permanent += Math.abs(left) + Math.abs(right) + Math.abs(beyond);
            omitted += Math.abs(beyond) * square * square / 100;
        }
        double error = omitted + (edges.size() + 4) * (AREA_ERROR * permanent + Double.MIN_NORMAL);
        return Math.abs(twiceArea) > error ? (int) Math.signum(twiceArea) : 0;
    }
}
