package org.simplesets.geometry.curve;

import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A box that grows around edges. */
final class EdgeBounds {
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;

    void add(Edge edge) {
        add(edge.x0(), edge.y0());
        add(edge.x1(), edge.y1());
        if (edge.isStraight()) {
            return;
        }
        // An arc passes beyond its ends where its direction crosses an axis.
        Vector2D from = edge.startDirection();
        Vector2D to = edge.endDirection();
        double radius = edge.radius();
        if (from.getX() * to.getX() < 0) {
            add(edge.x0() + overshoot(radius, from.getX(), from.getY() * edge.bulge(), from.getY()), edge.y0());
        }
        if (from.getY() * to.getY() < 0) {
            add(edge.x0(), edge.y0() + overshoot(radius, from.getY(), -from.getX() * edge.bulge(), from.getX()));
        }
    }

    /** How far an arc that starts with these components of direction runs along an axis before it turns back. */
    private static double overshoot(double radius, double along, double turning, double across) {
        boolean turnsBackAtOnce = turning * along > 0;
        double rise = turnsBackAtOnce ? along * along / (1 + Math.abs(across)) : 1 + Math.abs(across);
        return Math.copySign(radius * rise, along);
    }

    private void add(double x, double y) {
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
    }

    Bounds2D toBounds() {
        return Bounds2D.from(Vector2D.of(minX, minY), Vector2D.of(maxX, maxY));
    }
}
