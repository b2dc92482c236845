package org.simplesets.geometry.morphology;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.rounding.Stations;

/**
 * The outer sides of all that a contour's edges and convex corners sweep as they move a distance to their right. Joined
 * up, they wind around what the contour winds around, and once more around each swept piece.
 *
 * <p>It chooses among kinds of joint by rounded values. Each kind is right wherever it may be chosen, so the choice
 * changes the work and the last digits, never the result.
 */
final class OffsetCurve {
    /** At a turn sharper than this cosine, rounding may hide whether it is a tip or a crack. */
    private static final double HAIRPIN = -0.99;

    private final List<OffsetEdge> edges = new ArrayList<>();
    private final double distance;
    private final double resolution;

    private OffsetCurve(double distance, double resolution) {
        this.distance = distance;
        this.resolution = resolution;
    }

    static List<OffsetEdge> of(Contour contour, double distance, double resolution) {
        OffsetCurve curve = new OffsetCurve(distance, resolution);
        Edge before = contour.edges().get(contour.edges().size() - 1);
        Vector2D in = before.endDirection();
        OffsetEdge last = curve.parallel(before, before.startDirection(), in);
        OffsetEdge previous = last;
        for (int i = 0; i < contour.edges().size(); i++) {
            Edge edge = contour.edges().get(i);
            Vector2D out = edge.startDirection();
            Vector2D onwards = edge.isStraight() ? out : edge.endDirection();
            OffsetEdge parallel = i + 1 == contour.edges().size() ? last : curve.parallel(edge, out, onwards);
            curve.join(previous, edge.start(), in, out, parallel);
            curve.edges.add(parallel);
            previous = parallel;
            in = onwards;
        }
        return curve.edges;
    }

    /** A concave arc that is tighter than the distance sweeps only up to its centre. Others cover what is beyond. */
    private OffsetEdge parallel(Edge edge, Vector2D first, Vector2D last) {
        if (edge.bulge() < 0 && edge.radius() < distance) {
            return OffsetEdge.along(edge, edge.centre(), edge.centre());
        }
        return OffsetEdge.along(edge, shifted(edge.start(), first), shifted(edge.end(), last));
    }

    private Vector2D shifted(Vector2D point, Vector2D direction) {
        return Vector2D.of(point.getX() + distance * direction.getY(), point.getY() - distance * direction.getX());
    }

    private void join(OffsetEdge before, Vector2D vertex, Vector2D in, Vector2D out, OffsetEdge after) {
        double sin = distance(in, out);
        if (distance * sin <= resolution) {
            return;
        }
        double cross = in.getX() * out.getY() - in.getY() * out.getX();
        double dot = in.getX() * out.getX() + in.getY() * out.getY();
        if (cross >= 0 || dot < HAIRPIN) {
            // Going counter-clockwise around a vertex is always right, since all of its disc belongs to the sum.
            double cos = distance(in.negate(), out);
            goAround(
                    vertex,
                    shifted(vertex, in),
                    shifted(vertex, out),
                    cross >= 0 ? Math.min(1, sin / (2 + cos)) : sin / (2 - cos));
        } else if (!mitre(before, shifted(vertex, in), shifted(vertex, out), out, after)) {
            before.leavesBySpoke = true;
            after.entersBySpoke = true;
        }
    }

    private void goAround(Vector2D vertex, Vector2D from, Vector2D to, double bulge) {
        if (bulge <= 1) {
            edges.add(OffsetEdge.around(vertex, from, to, bulge));
            return;
        }
        for (Edge half : Edge.between(from.getX(), from.getY(), to.getX(), to.getY(), bulge)) {
            edges.add(OffsetEdge.around(vertex, half.start(), half.end(), half.bulge()));
            edges.get(edges.size() - 1).roundsCrack = true;
        }
    }

    /**
     * Ends two parallels where they cross at a concave corner, if both reach that far. What each then fails to sweep is
     * nearer to the other's source.
     */
    private boolean mitre(OffsetEdge before, Vector2D from, Vector2D to, Vector2D out, OffsetEdge after) {
        Edge first = before.whole;
        Edge second = after.whole;
        if (first == null || second == null) {
            return false;
        }
        double overlap = distance(from, to);
        double onFirst;
        if (overlap * overlap <= resolution * distance) {
            // They part by less than the resolution while they overlap, so where they cross is lost in rounding.
            onFirst = Stations.of(first, from.lerp(to, 0.5));
        } else {
            double bend = Stations.curvature(second);
            double dx = from.getX() - to.getX();
            double dy = from.getY() - to.getY();
            double height = dy * out.getX() - dx * out.getY() - bend * overlap * overlap / 2;
            Vector2D gradient = Vector2D.of(-out.getY() - bend * dx, out.getX() - bend * dy);
            onFirst = Stations.exit(first, 1, -1, height, gradient, bend);
        }
        if (!(0 <= onFirst && onFirst <= 1 && isInOrder(first, before.from, onFirst))) {
            return false;
        }
        Vector2D one = Stations.pointAt(first, onFirst);
        double onSecond = Stations.of(second, one);
        Vector2D other = Stations.pointAt(second, onSecond);
        if (!(onSecond <= 1 && isInOrder(second, onSecond, after.to) && distance(one, other) <= resolution)) {
            return false;
        }
        // A segment along an axis gives one coordinate exactly.
        before.end = Vector2D.of(
                second.x0() == second.x1() ? other.getX() : one.getX(),
                second.y0() == second.y1() ? other.getY() : one.getY());
        before.to = onFirst;
        after.start = before.end;
        after.from = onSecond;
        return true;
    }

    /** Up to the resolution, so that a regular polygon shrinks to its centre without a spoke from every corner. */
    private boolean isInOrder(Edge edge, double earlier, double later) {
        return earlier <= later || (earlier - later) * 2 * edge.chord() <= resolution;
    }

    static double distance(Vector2D a, Vector2D b) {
        double dx = a.getX() - b.getX();
        double dy = a.getY() - b.getY();
        return Math.sqrt(dx * dx + dy * dy);
    }
}
