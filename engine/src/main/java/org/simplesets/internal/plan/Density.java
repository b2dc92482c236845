package org.simplesets.internal.plan;

import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Points;

/**
 * Tells whether points are dense for a radius. This gives a stated radius and time their meaning, so it must not
 * change, nor depend on the page.
 */
final class Density {
    private static final double NEAR = 1.5;
    private static final int SAMPLES = 1000;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private Density() {}

    /** Whether most locations have another within one and a half radii. */
    static boolean isDense(Points points, double radius) {
        Sites sites = new Sites(points);
        int[] locations = sites.firstAtEachLocation();
        double[] xs = sites.xsOf(locations);
        double[] ys = sites.ysOf(locations);
        int size = Math.min(SAMPLES, xs.length);
        int near = 0;
        for (int i = 0; i < size; i++) {
            // One of each run. A fixed place in the run could take all from one row of a lattice.
            int from = (int) ((long) i * xs.length / size);
            int to = (int) ((i + 1L) * xs.length / size);
            near += hasNeighbour(xs, ys, from + (int) (i * GOLDEN_RATIO % 1 * (to - from)), NEAR * radius) ? 1 : 0;
        }
        return near > (size - 1) / 2;
    }

    private static boolean hasNeighbour(double[] xs, double[] ys, int at, double distance) {
        for (int step = -1; step <= 1; step += 2) {
            for (int other = at + step;
                    other >= 0 && other < xs.length && Math.abs(xs[other] - xs[at]) < distance;
                    other += step) {
                double dx = xs[other] - xs[at];
                double dy = ys[other] - ys[at];
                if (Math.sqrt(dx * dx + dy * dy) < distance) {
                    return true;
                }
            }
        }
        return false;
    }
}
