package org.simplesets.geometry.pointset;

import java.util.Arrays;
import org.simplesets.geometry.proximity.KdTree;

/**
 * Finds the points near a place, in about logarithmic time plus that for the answer. It is immutable. Distances are
 * compared by their rounded squares.
 */
public final class PointIndex {
    private final double[] xs;
    private final double[] ys;
    private final KdTree tree;

    private PointIndex(double[] xs, double[] ys) {
        PointArrays.check(xs, ys);
        this.xs = xs;
        this.ys = ys;
        tree = new KdTree(xs, ys);
    }

    /**
     * {@return an index of some points}
     *
     * @param xs each point's x
     * @param ys each point's y
     * @throws IllegalArgumentException if the lengths differ or a coordinate is not finite
     */
    public static PointIndex of(double[] xs, double[] ys) {
        return new PointIndex(xs.clone(), ys.clone());
    }

    /**
     * {@return the points nearest to a place, the nearest first} Ties go to the lower x, then y, then index.
     *
     * @param x the place's x
     * @param y the place's y
     * @param count how many are wanted; fewer come only if there are no more
     * @throws IllegalArgumentException if the count is negative or the place is not finite
     */
    public int[] nearest(double x, double y, int count) {
        requirePlace(x, y);
        if (count < 0) {
            throw new IllegalArgumentException("the count must not be negative, but is " + count);
        }
        Ranking ranking = new Ranking(x, y, Math.min(count, xs.length));
        if (ranking.best.length > 0) {
            tree.search(x, y, ranking);
        }
        return ranking.best;
    }

    /**
     * {@return the points in a closed disc, by rising index}
     *
     * @param x the centre's x
     * @param y the centre's y
     * @param radius the disc's radius
     * @throws IllegalArgumentException if the radius is negative or NaN, or the centre is not finite
     */
    public int[] within(double x, double y, double radius) {
        requirePlace(x, y);
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("the radius must not be negative, but is " + radius);
        }
        Disc disc = new Disc(x, y, radius * radius);
        tree.search(x, y, disc);
        int[] found = Arrays.copyOf(disc.found, disc.size);
        Arrays.sort(found);
        return found;
    }

    private static void requirePlace(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("the place (" + x + ", " + y + ") is not finite");
        }
    }

    private static double squared(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    private static final class Disc implements KdTree.Visitor {
        private final double x;
        private final double y;
        private final double squaredRadius;
        private int[] found = new int[16];
        private int size;

        Disc(double x, double y, double squaredRadius) {
            this.x = x;
            this.y = y;
            this.squaredRadius = squaredRadius;
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            return KdTree.squaredDistance(x, y, minX, minY, maxX, maxY) <= squaredRadius;
        }

        @Override
        public boolean visit(int point, double pointX, double pointY) {
            if (squared(pointX - x, pointY - y) <= squaredRadius) {
                found = size < found.length ? found : Arrays.copyOf(found, 2 * size);
                found[size++] = point;
            }
            return true;
        }
    }

    /** The best points so far, kept sorted by insertion; the search brings near ones first. */
    private final class Ranking implements KdTree.Visitor {
        private final double x;
        private final double y;
        private final int[] best;
        private final double[] squares;
        private int size;

        Ranking(double x, double y, int count) {
            this.x = x;
            this.y = y;
            best = new int[count];
            squares = new double[count];
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            return size < best.length || KdTree.squaredDistance(x, y, minX, minY, maxX, maxY) <= squares[size - 1];
        }

        @Override
        public boolean visit(int point, double pointX, double pointY) {
            double square = squared(pointX - x, pointY - y);
            int place = size;
            while (place > 0 && beats(point, square, place - 1)) {
                place--;
            }
            if (place < best.length) {
                size = Math.min(size + 1, best.length);
                System.arraycopy(best, place, best, place + 1, size - 1 - place);
                System.arraycopy(squares, place, squares, place + 1, size - 1 - place);
                best[place] = point;
                squares[place] = square;
            }
            return true;
        }

        private boolean beats(int point, double square, int place) {
            if (square != squares[place]) {
                return square < squares[place];
            }
            int other = best[place];
            if (xs[point] != xs[other]) {
                return xs[point] < xs[other];
            }
            return ys[point] != ys[other] ? ys[point] < ys[other] : point < other;
        }
    }
}
