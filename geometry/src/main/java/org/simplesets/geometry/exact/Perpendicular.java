package org.simplesets.geometry.exact;

/** The perpendicular from a point to the line of an edge. Points are indices into arrays of coordinates. */
public final class Perpendicular {
    // Each side of a comparison below is a sum of products of at most four differences, with at most ten roundings on
    // any of them. So the two together are off by under 10.01u of the sum of those products' sizes, with u = 2^-53.
    private static final double RELATIVE_ERROR = 0x1p-49;

    private final double[] xs;
    private final double[] ys;
    private final int from;
    private final int to;
    private final int point;

    public Perpendicular(double[] xs, double[] ys, int from, int to, int point) {
        this.xs = xs;
        this.ys = ys;
        this.from = from;
        this.to = to;
        this.point = point;
    }

    /** Whether its foot lies strictly between the ends of the edge. */
    public boolean meetsEdge() {
        return isAcute(from, to) && isAcute(to, from);
    }

    private boolean isAcute(int corner, int other) {
        double alongX = dx(corner, other) * dx(corner, point);
        double alongY = dy(corner, other) * dy(corner, point);
        if (Math.abs(alongX + alongY) > RELATIVE_ERROR * (Math.abs(alongX) + Math.abs(alongY)) + Double.MIN_NORMAL) {
            return alongX + alongY > 0;
        }
        Dyadic exactX = exactDx(corner, other).times(exactDx(corner, point));
        return exactX.plus(exactDy(corner, other).times(exactDy(corner, point))).signum() > 0;
    }

    /** Whether it is strictly shorter than some distance. */
    public boolean isShorterThan(double distance) {
        return isShorterThanVector(0, 0, distance, 0);
    }

    /** Whether it is strictly shorter than the way from the point to another. */
    public boolean isShorterThanWayTo(int other) {
        return isShorterThanVector(xs[point], ys[point], xs[other], ys[other]);
    }

    /** Compares cross² with |edge|² |vector|². */
    private boolean isShorterThanVector(double x0, double y0, double x1, double y1) {
        double left = dx(from, to) * dy(from, point);
        double right = dy(from, to) * dx(from, point);
        double edge = dx(from, to) * dx(from, to) + dy(from, to) * dy(from, to);
        double vector = (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0);
        double size = Math.abs(left) + Math.abs(right);
        double excess = edge * vector - (left - right) * (left - right);
        double underflow = Double.MIN_NORMAL * (1 + edge + vector + size);
        if (Math.abs(excess) > RELATIVE_ERROR * (edge * vector + size * size) + underflow) {
            return excess > 0;
        }
        Dyadic cross = exactDx(from, to)
                .times(exactDy(from, point))
                .minus(exactDy(from, to).times(exactDx(from, point)));
        Dyadic exactEdge = exactDx(from, to).squared().plus(exactDy(from, to).squared());
        Dyadic exactVector = Dyadic.difference(x1, x0)
                .squared()
                .plus(Dyadic.difference(y1, y0).squared());
        return exactEdge.times(exactVector).minus(cross.squared()).signum() > 0;
    }

    private double dx(int a, int b) {
        return xs[b] - xs[a];
    }

    private double dy(int a, int b) {
        return ys[b] - ys[a];
    }

    private Dyadic exactDx(int a, int b) {
        return Dyadic.difference(xs[b], xs[a]);
    }

    private Dyadic exactDy(int a, int b) {
        return Dyadic.difference(ys[b], ys[a]);
    }
}
