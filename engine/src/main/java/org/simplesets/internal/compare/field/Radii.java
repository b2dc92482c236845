package org.simplesets.internal.compare.field;

/**
 * The sizes of a potential field.
 *
 * @param vertex the radius of the region of a point that is on its own
 * @param influence the distance at which a point stops contributing; it is the larger
 */
public record Radii(double vertex, double influence) {
    private static final double TOLERANCE = 0.01;

    /** How far an outline may stray from the contour, at some distance from the nearest point. */
    double tolerance(double nearestPoint) {
        return TOLERANCE * Math.min(vertex, nearestPoint);
    }

    /** How far a region of so many points can reach beyond them. */
    double reach(double points) {
        return Math.min(influence, vertex * Math.sqrt(points));
    }
}
