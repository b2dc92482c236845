package org.simplesets.geometry.proximity;

import org.simplesets.geometry.exact.Orientation;

/** Exact tests on closed convex polygons. Each is its corners, counter-clockwise, and may be a segment or a point. */
public final class ConvexPolygons {
    private ConvexPolygons() {}

    /** Whether a point lies in a polygon or on its boundary. */
    public static boolean contains(double[] xs, double[] ys, int[] polygon, int point) {
        if (polygon.length <= 2) {
            int first = polygon[0];
            int last = polygon[polygon.length - 1];
            return isBetween(xs[first], xs[point], xs[last])
                    && isBetween(ys[first], ys[point], ys[last])
                    && side(xs, ys, first, last, point) == 0;
        }
        for (int i = 0, before = polygon.length - 1; i < polygon.length; before = i++) {
            if (side(xs, ys, polygon[before], polygon[i], point) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBetween(double end, double value, double otherEnd) {
        return end <= otherEnd ? end <= value && value <= otherEnd : otherEnd <= value && value <= end;
    }

    /** Whether an edge of one polygon passes through an edge of the other, at a place that is an end of neither. */
    public static boolean edgesCross(double[] xs, double[] ys, int[] a, int[] b) {
        if (b.length == 1) {
            return false;
        }
        for (int i = 0; i < (a.length == 2 ? 1 : a.length); i++) {
            int from = a[i];
            int to = a[(i + 1) % a.length];
            int before = b[b.length - 1];
            int sideBefore = side(xs, ys, from, to, before);
            for (int corner : b) {
                int side = side(xs, ys, from, to, corner);
                if (side * sideBefore < 0
                        && side(xs, ys, before, corner, from) * side(xs, ys, before, corner, to) < 0) {
                    return true;
                }
                before = corner;
                sideBefore = side;
            }
        }
        return false;
    }

    private static int side(double[] xs, double[] ys, int a, int b, int c) {
        return Orientation.of(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
    }
}
