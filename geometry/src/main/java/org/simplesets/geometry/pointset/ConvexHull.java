package org.simplesets.geometry.pointset;

import org.simplesets.geometry.proximity.MonotoneChain;

/** The smallest convex polygon around some points. */
public final class ConvexHull {
    private ConvexHull() {}

    /**
     * {@return the indices of the hull's corners, counter-clockwise from the lowest of the leftmost points} A point on
     * an edge is no corner, so points on one line give two corners, and points at one location give one.
     *
     * @param xs each point's x
     * @param ys each point's y
     * @throws IllegalArgumentException if the lengths differ or a coordinate is not finite
     */
    public static int[] of(double[] xs, double[] ys) {
        return MonotoneChain.hull(xs, ys, PointArrays.distinct(xs, ys));
    }
}
