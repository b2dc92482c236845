package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Cuts polylines and rings to a box, one side after another, as Sutherland and Hodgman do. */
final class Clipping {
    private Clipping() {}

    /** The part of a ring inside a box. What lies outside is replaced by a run along the box's sides. */
    static List<Vector2D> ring(List<Vector2D> vertices, Bounds2D box) {
        List<Vector2D> ring = vertices;
        for (Side side : sidesOf(box)) {
            List<Vector2D> closed = new ArrayList<>(ring);
            if (!ring.isEmpty() && !ring.get(0).equals(ring.get(ring.size() - 1))) {
                closed.add(ring.get(0));
            }
            ring = new ArrayList<>();
            side.piecesOf(closed).forEach(ring::addAll);
        }
        return ring;
    }

    /** The pieces of a polyline inside a box. */
    static List<List<Vector2D>> line(List<Vector2D> vertices, Bounds2D box) {
        List<List<Vector2D>> pieces = List.of(vertices);
        for (Side side : sidesOf(box)) {
            pieces = pieces.stream()
                    .flatMap(piece -> side.piecesOf(piece).stream())
                    .toList();
        }
        return pieces;
    }

    private static List<Side> sidesOf(Bounds2D box) {
        return List.of(
                new Side(true, box.getMin().getX(), 1),
                new Side(true, box.getMax().getX(), -1),
                new Side(false, box.getMin().getY(), 1),
                new Side(false, box.getMax().getY(), -1));
    }

    private record Side(boolean upright, double at, int inwards) {
        List<List<Vector2D>> piecesOf(List<Vector2D> vertices) {
            List<List<Vector2D>> pieces = new ArrayList<>();
            boolean wasInside = false;
            for (int i = 0; i < vertices.size(); i++) {
                boolean inside = depth(vertices.get(i)) >= 0;
                if (inside && !wasInside) {
                    pieces.add(new ArrayList<>());
                }
                if (inside != wasInside && i > 0) {
                    pieces.get(pieces.size() - 1).add(crossing(vertices.get(i - 1), vertices.get(i)));
                }
                if (inside) {
                    pieces.get(pieces.size() - 1).add(vertices.get(i));
                }
                wasInside = inside;
            }
            return pieces;
        }

        private double depth(Vector2D point) {
            return inwards * ((upright ? point.getX() : point.getY()) - at);
        }

        private Vector2D crossing(Vector2D from, Vector2D to) {
            Vector2D point = from.lerp(to, depth(from) / (depth(from) - depth(to)));
            return upright ? Vector2D.of(at, point.getY()) : Vector2D.of(point.getX(), at);
        }
    }
}
