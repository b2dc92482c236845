package org.simplesets.geometry.pointset;

import java.util.Arrays;
import org.simplesets.geometry.proximity.PointOrder;

/** Checks the arrays that callers pass. */
final class PointArrays {
    private PointArrays() {}

    static void check(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException("there are " + xs.length + " x values but " + ys.length + " y values");
        }
        for (int point = 0; point < xs.length; point++) {
            if (!Double.isFinite(xs[point]) || !Double.isFinite(ys[point])) {
                throw new IllegalArgumentException(
                        "point " + point + " is at (" + xs[point] + ", " + ys[point] + "), which is not finite");
            }
        }
    }

    /** The first point at each location, sorted by x and then y. */
    static int[] distinct(double[] xs, double[] ys) {
        check(xs, ys);
        int[] order = PointOrder.by(xs, ys);
        int count = 0;
        for (int point : order) {
            if (count == 0 || xs[point] != xs[order[count - 1]] || ys[point] != ys[order[count - 1]]) {
                order[count++] = point;
            }
        }
        return Arrays.copyOf(order, count);
    }
}
