package org.simplesets.internal.partition;

import org.simplesets.geometry.exact.Dyadic;
import org.simplesets.internal.sites.Sites;

/** Decides exactly whether a site lies too near the inside of an edge. */
final class Clearance {
    // Each side of a comparison below is a sum of products of at most four differences, with at most ten roundings on
    // any of them. So the two together are off by under 10.01u of the sum of those products' sizes, with u = 2^-53.
    private static final double RELATIVE_ERROR = 0x1p-49;

    private final Sites sites;
    private final int from;
    private final int to;
    private final int site;

    Clearance(Sites sites, int from, int to, int site) {
        this.sites = sites;
        this.from = from;
        this.to = to;
        this.site = site;
    }

    /** Whether the place on the edge that is nearest to the site lies strictly between its ends. */
    boolean isBeside() {
        return isAcute(from, to) && isAcute(to, from);
    }

    private boolean isAcute(int corner, int other) {
        double alongX = dx(corner, other) * dx(corner, site);
        double alongY = dy(corner, other) * dy(corner, site);
        if (Math.abs(alongX + alongY) > RELATIVE_ERROR * (Math.abs(alongX) + Math.abs(alongY)) + Double.MIN_NORMAL) {
            return alongX + alongY > 0;
        }
        Dyadic exactX = exactDx(corner, other).times(exactDx(corner, site));
        return exactX.plus(exactDy(corner, other).times(exactDy(corner, site))).signum() > 0;
    }

    /** The site of a union that is nearest to the site's foot on the edge. */
    int nearestToFoot(Union union) {
        double dx = dx(from, to);
        double dy = dy(from, to);
        double share = (dx * dx(from, site) + dy * dy(from, site)) / (dx * dx + dy * dy);
        return share > 0 ? union.nearest(from, Math.min(share, 1) * dx, Math.min(share, 1) * dy) : from;
    }

    /** Whether the edge's line is strictly nearer to the site than some distance. */
    boolean isNearerThan(double distance) {
        return isNearerThanVector(0, 0, distance, 0);
    }

    /** Whether the edge's line is strictly nearer to the site than another site is. */
    boolean isNearerThanSite(int other) {
        return isNearerThanVector(sites.xs[site], sites.ys[site], sites.xs[other], sites.ys[other]);
    }

    /** Compares cross² with |edge|² |vector|². */
    private boolean isNearerThanVector(double x0, double y0, double x1, double y1) {
        double left = dx(from, to) * dy(from, site);
        double right = dy(from, to) * dx(from, site);
        double edge = dx(from, to) * dx(from, to) + dy(from, to) * dy(from, to);
        double vector = (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0);
        double size = Math.abs(left) + Math.abs(right);
        double excess = edge * vector - (left - right) * (left - right);
        double underflow = Double.MIN_NORMAL * (1 + edge + vector + size);
        if (Math.abs(excess) > RELATIVE_ERROR * (edge * vector + size * size) + underflow) {
            return excess > 0;
        }
        Dyadic cross = exactDx(from, to)
                .times(exactDy(from, site))
                .minus(exactDy(from, to).times(exactDx(from, site)));
        Dyadic exactEdge = exactDx(from, to).squared().plus(exactDy(from, to).squared());
        Dyadic exactVector = Dyadic.difference(x1, x0)
                .squared()
                .plus(Dyadic.difference(y1, y0).squared());
        return exactEdge.times(exactVector).minus(cross.squared()).signum() > 0;
    }

    private double dx(int a, int b) {
        return sites.xs[b] - sites.xs[a];
    }

    private double dy(int a, int b) {
        return sites.ys[b] - sites.ys[a];
    }

    private Dyadic exactDx(int a, int b) {
        return Dyadic.difference(sites.xs[b], sites.xs[a]);
    }

    private Dyadic exactDy(int a, int b) {
        return Dyadic.difference(sites.ys[b], sites.ys[a]);
    }
}
