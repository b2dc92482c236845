package org.simplesets.measure;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.ErrorBound;

/**
 * How an outline turns. A contour makes one full turn on balance, so all that matters is where it turns back: each such
 * stretch lies between two changes of sign, and adds twice its angle to the total.
 *
 * @param inflections the number of stretches that turn back
 * @param excess the total absolute turning, less one full turn
 */
record Turning(int inflections, double excess) {
    private static final double FULL_TURN = 2 * Math.PI;
    /** Leaves room for several roundings, and for cut-outs that are much smaller than the radius. */
    private static final double MARGIN = 16;

    static Turning of(Region outline, double radius) {
        if (outline.isEmpty()) {
            return new Turning(0, 0);
        }
        // A join that is off by d slides along an arc of radius r by sqrt(d r), and so turns by sqrt(d / r).
        double slide = Math.sqrt(ErrorBound.CONSTRUCTION.within(outline.bounds().orElseThrow()) / radius);
        int inflections = 0;
        double total = 0;
        for (Contour contour : outline.contours()) {
            List<Edge> edges = contour.edges().stream()
                    .filter(edge -> edge.chord() > slide * radius)
                    .toList();
            if (!edges.isEmpty()) {
                Turning own = ofTurns(turns(edges, MARGIN * slide), MARGIN * slide);
                inflections += own.inflections;
                total += FULL_TURN + own.excess;
            }
        }
        return new Turning(inflections, Math.max(0, total - FULL_TURN));
    }

    /** The sweep of each edge and the corner after it, signed so that their sum is positive. */
    private static double[] turns(List<Edge> edges, double noise) {
        double[] turns = new double[2 * edges.size()];
        double sum = 0;
        for (int i = 0; i < edges.size(); i++) {
            turns[2 * i] = edges.get(i).sweep();
            turns[2 * i + 1] = corner(edges.get(i), edges.get((i + 1) % edges.size()), noise);
            sum += turns[2 * i] + turns[2 * i + 1];
        }
        for (int i = 0; sum < 0 && i < turns.length; i++) {
            turns[i] = -turns[i];
        }
        return turns;
    }

    private static double corner(Edge before, Edge after, double noise) {
        Vector2D in = before.endDirection();
        Vector2D out = after.startDirection();
        double angle = StrictMath.atan2(in.signedArea(out), in.dot(out));
        // At a cusp the directions cannot tell left from right, but the way in which the edges part can.
        double parting = before.sweep() / before.length() + after.sweep() / after.length();
        boolean wrongSide = Math.PI - Math.abs(angle) < noise && angle * parting > 0;
        return wrongSide ? angle - Math.copySign(FULL_TURN, angle) : angle;
    }

    /** Goes round once from where the heading is at its highest, which is never in the middle of turning back. */
    private static Turning ofTurns(double[] turns, double noise) {
        int start = afterHighestHeading(turns);
        int stretches = 0;
        double back = 0;
        double heading = 0;
        double peak = 0;
        double trough = 0;
        for (int i = 0; i < turns.length; i++) {
            heading += turns[(start + i) % turns.length];
            trough = Math.min(trough, heading);
            boolean turnedBack = peak - trough > noise && heading - trough > noise;
            if (turnedBack) {
                stretches++;
                back += peak - trough;
            }
            if (turnedBack || heading > peak) {
                peak = heading;
                trough = heading;
            }
        }
        return new Turning(stretches, 2 * back);
    }

    private static int afterHighestHeading(double[] turns) {
        int after = 0;
        double heading = 0;
        double highest = 0;
        for (int i = 0; i < turns.length; i++) {
            heading += turns[i];
            if (heading > highest) {
                highest = heading;
                after = i + 1;
            }
        }
        return after;
    }
}
