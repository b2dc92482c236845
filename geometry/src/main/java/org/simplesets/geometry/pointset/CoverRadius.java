package org.simplesets.geometry.pointset;

import org.simplesets.geometry.proximity.EmptyCircle;
import org.simplesets.geometry.proximity.KdTree;

/** How large equal discs around some points must be to cover their convex hull. */
public final class CoverRadius {
    private CoverRadius() {}

    /**
     * {@return the largest distance from a place in the hull to the nearest point} It is right to about 1e-13 of the
     * hull's diameter, wherever the hull lies. For points on one line it is half the widest gap.
     *
     * @param xs each point's x
     * @param ys each point's y
     * @throws IllegalArgumentException if the lengths differ or are zero, or a coordinate is not finite
     */
    public static double of(double[] xs, double[] ys) {
        int[] distinct = PointArrays.distinct(xs, ys);
        if (distinct.length == 0) {
            throw new IllegalArgumentException("there are no points; a cover radius needs at least one");
        }
        // Squares of distances are compared, so the points are brought to the origin and to a size near 1.
        double size = 0;
        double[] localXs = new double[distinct.length];
        double[] localYs = new double[distinct.length];
        for (int i = 0; i < distinct.length; i++) {
            localXs[i] = xs[distinct[i]] / 2 - xs[distinct[0]] / 2;
            localYs[i] = ys[distinct[i]] / 2 - ys[distinct[0]] / 2;
            size = Math.max(size, Math.max(Math.abs(localXs[i]), Math.abs(localYs[i])));
        }
        int exponent = Math.getExponent(size);
        for (int i = 0; i < distinct.length; i++) {
            localXs[i] = Math.scalb(localXs[i], -exponent);
            localYs[i] = Math.scalb(localYs[i], -exponent);
        }
        return Math.scalb(ofLocal(localXs, localYs), exponent + 1);
    }

    private static double ofLocal(double[] xs, double[] ys) {
        KdTree tree = new KdTree(xs, ys);
        EmptyCircle.Neighbours all =
                (origin, dx, dy) -> tree.nearest(xs[origin] + dx, ys[origin] + dy, Double.POSITIVE_INFINITY, p -> true);
        EmptyCircle circle = new EmptyCircle(xs, ys, all, 0);
        circle.search(ConvexHull.of(xs, ys));
        return circle.radius();
    }
}
