package org.simplesets.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.pointset.Delaunay;
import org.simplesets.geometry.proximity.Containment;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.geometry.proximity.PointOrder;
import org.simplesets.internal.parallel.Tasks;

/**
 * Finds how far a place in a region can be from the nearest of some points. That place is on the region's outline, or
 * is a vertex of the points' Voronoi diagram.
 */
final class CoverRadiusSearch {
    /** An edge is halved at most this often, which leaves less than 1e-12 of it. */
    private static final int HALVINGS = 40;

    private final double[] xs;
    private final double[] ys;
    private final KdTree tree;
    private double largest;

    /** A place with its nearest point. */
    private record Probe(Vector2D place, Vector2D nearest) {
        double distance() {
            return gap(place, nearest);
        }
    }

    CoverRadiusSearch(double[] xs, double[] ys) {
        // Ties between nearest points must not depend on the order in which they were listed.
        int[] order = PointOrder.by(xs, ys);
        this.xs = Arrays.stream(order).mapToDouble(point -> xs[point]).toArray();
        this.ys = Arrays.stream(order).mapToDouble(point -> ys[point]).toArray();
        tree = new KdTree(this.xs, this.ys);
    }

    /** The largest distance in all that was searched. */
    double largest() {
        return largest;
    }

    void along(List<Edge> edges) {
        // A good start lets most edges be passed over whole.
        edges.forEach(edge -> visit(edge.pointAt(0.5)));
        for (Edge edge : edges) {
            Tasks.stopIfInterrupted();
            search(edge, visit(edge.start()), visit(edge.end()), Math.scalb(edge.length(), -HALVINGS), HALVINGS);
        }
    }

    /** No place on an edge is more remote than the farthest from any one point, so only a few halves are entered. */
    private void search(Edge edge, Probe start, Probe end, double slack, int halvings) {
        Vector2D fromFirst = farthest(edge, start.nearest);
        Vector2D fromLast = farthest(edge, end.nearest);
        double bound = Math.min(gap(fromFirst, start.nearest), gap(fromLast, end.nearest));
        if (bound > largest + slack) {
            visit(fromFirst);
        }
        Vector2D middle = edge.pointAt(0.5);
        if (bound > largest + slack && halvings > 0 && !middle.equals(start.place) && !middle.equals(end.place)) {
            Probe between = visit(middle);
            double bulge = edge.bulge() / (1 + Math.sqrt(1 + edge.bulge() * edge.bulge()));
            for (Edge half : Edge.between(edge.x0(), edge.y0(), middle.getX(), middle.getY(), bulge)) {
                search(half, start, between, slack, halvings - 1);
            }
            for (Edge half : Edge.between(middle.getX(), middle.getY(), edge.x1(), edge.y1(), bulge)) {
                search(half, between, end, slack, halvings - 1);
            }
        }
    }

    /** The place on an edge that is farthest from a point: an end, or where an arc stops receding. */
    private static Vector2D farthest(Edge edge, Vector2D point) {
        Vector2D fromPoint = edge.start().subtract(point);
        Vector2D direction = edge.startDirection();
        double receding = direction.dot(fromPoint);
        if (edge.isStraight()
                || receding <= 0
                || edge.endDirection().dot(edge.end().subtract(point)) >= 0) {
            return gap(edge.start(), point) >= gap(edge.end(), point) ? edge.start() : edge.end();
        }
        double inwards = Math.signum(edge.bulge()) * direction.signedArea(fromPoint);
        double angle = StrictMath.atan2(receding, -inwards - edge.radius());
        return edge.pointAt(Math.min(1, angle / Math.abs(edge.sweep())));
    }

    /** Searches the inside of a region. */
    void within(Containment region) {
        int[] corners = Delaunay.of(xs, ys).triangles();
        List<Probe> vertices = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 3) {
            Vector2D centre = circumcentre(point(corners[i]), point(corners[i + 1]), point(corners[i + 2]));
            Probe vertex = new Probe(centre, point(corners[i]));
            if (Double.isFinite(vertex.distance()) && vertex.distance() > largest) {
                vertices.add(vertex);
            }
        }
        vertices.sort(Comparator.comparingDouble(Probe::distance).reversed());
        for (Probe vertex : vertices) {
            Tasks.stopIfInterrupted();
            if (vertex.distance() > largest && region.contains(vertex.place.getX(), vertex.place.getY())) {
                visit(vertex.place);
            }
        }
    }

    private static Vector2D circumcentre(Vector2D a, Vector2D b, Vector2D c) {
        Vector2D u = b.subtract(a);
        Vector2D v = c.subtract(a);
        double twice = 2 * u.signedArea(v);
        return a.add(Vector2D.of(
                (v.getY() * u.normSq() - u.getY() * v.normSq()) / twice,
                (u.getX() * v.normSq() - v.getX() * u.normSq()) / twice));
    }

    private Probe visit(Vector2D place) {
        Probe probe = new Probe(
                place, point(tree.nearest(place.getX(), place.getY(), Double.POSITIVE_INFINITY, any -> true)));
        largest = Math.max(largest, probe.distance());
        return probe;
    }

    private Vector2D point(int index) {
        return Vector2D.of(xs[index], ys[index]);
    }

    private static double gap(Vector2D a, Vector2D b) {
        return Math.sqrt(a.distanceSq(b));
    }
}
