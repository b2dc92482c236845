package org.simplesets.geometry.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/** The segments through some vertices. A repeated vertex is passed over, so there may be no segment at all. */
public final class Polylines {
    private Polylines() {}

    /** The places of some numbered points, in a new list. */
    public static List<Vector2D> vertices(int[] points, IntToDoubleFunction x, IntToDoubleFunction y) {
        List<Vector2D> vertices = new ArrayList<>(points.length);
        for (int point : points) {
            vertices.add(Vector2D.of(x.applyAsDouble(point), y.applyAsDouble(point)));
        }
        return vertices;
    }

    /** From the first vertex to the last. */
    public static List<Edge> open(List<Vector2D> vertices) {
        return segments(vertices, vertices.size() - 1);
    }

    /** From the first vertex back to it. */
    public static List<Edge> closed(List<Vector2D> vertices) {
        return segments(vertices, vertices.size());
    }

    /** The area within a closed polyline, positive if that runs counter-clockwise. */
    public static double signedArea(List<Edge> closed) {
        return closed.isEmpty() ? 0 : Contour.ofEdges(closed).signedArea();
    }

    private static List<Edge> segments(List<Vector2D> vertices, int count) {
        List<Edge> edges = new ArrayList<>(vertices.size());
        for (int i = 0; i < count; i++) {
            Vector2D from = vertices.get(i);
            Vector2D to = vertices.get((i + 1) % vertices.size());
            if (from.getX() != to.getX() || from.getY() != to.getY()) {
                edges.add(new Edge(from.getX(), from.getY(), to.getX(), to.getY(), 0));
            }
        }
        return edges;
    }
}
