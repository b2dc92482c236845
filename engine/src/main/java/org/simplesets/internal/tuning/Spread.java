package org.simplesets.internal.tuning;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Points;

/**
 * How some points are spread. Each measure is a median over distinct locations, so outliers and duplicates leave it
 * alone.
 */
final class Spread {
    private static final int SAMPLES = 1000;
    private static final int NEIGHBOURS = 8;
    /** The category of a location that has several. */
    private static final int MIXED = Integer.MAX_VALUE;

    private final double[] xs;
    private final double[] ys;
    private final int[] categories;
    private final KdTree tree;

    Spread(Points points) {
        Sites sites = new Sites(points);
        Tasks.stopIfInterrupted();
        int[] locations = sites.firstAtEachLocation();
        xs = sites.xsOf(locations);
        ys = sites.ysOf(locations);
        categories = Arrays.stream(locations)
                .map(site -> sites.isShared(site) ? MIXED : sites.categories[site])
                .toArray();
        tree = new KdTree(xs, ys, categories);
    }

    int locations() {
        return xs.length;
    }

    /** The usual distance to the nearest other location; infinite if there is none. */
    double nearest() {
        return median(location -> distanceToNearest(location, 1, KdTree.NONE));
    }

    /** The usual distance to the nearest location with another category; infinite if there is none. */
    double foreign() {
        return median(
                location -> categories[location] == MIXED ? 0 : distanceToNearest(location, 1, categories[location]));
    }

    /** The side of the square that a location usually has to itself. There must be two locations or more. */
    double spacing() {
        // Of a handful of points, the last neighbours are the far side of the figure, or an outlier.
        int rank = Math.min(NEIGHBOURS, xs.length / 2);
        return median(location -> distanceToNearest(location, rank, KdTree.NONE)) * Math.sqrt(Math.PI / rank);
    }

    /** The longer side of the box around the locations, without the few that lie far from all the rest. */
    double extent() {
        return Math.max(extent(xs), extent(ys));
    }

    private static double extent(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int trimmed = Math.min((sorted.length + 49) / 50, (sorted.length - 1) / 4);
        int low = trimmed;
        int high = sorted.length - 1 - trimmed;
        double fence = (sorted[high] - sorted[low]) / 2;
        while (low > 0 && sorted[low - 1] >= sorted[trimmed] - fence) {
            low--;
        }
        while (high < sorted.length - 1 && sorted[high + 1] <= sorted[sorted.length - 1 - trimmed] + fence) {
            high++;
        }
        return sorted[high] - sorted[low];
    }

    private double median(IntToDoubleFunction measure) {
        double[] values = new double[Math.min(SAMPLES, xs.length)];
        for (int i = 0; i < values.length; i++) {
            values[i] = measure.applyAsDouble((int) ((long) i * xs.length / values.length));
        }
        Arrays.sort(values);
        return values[(values.length - 1) / 2];
    }

    /** To the nearest location of some rank, passing over one category. */
    private double distanceToNearest(int location, int rank, int passedOver) {
        double x = xs[location];
        double y = ys[location];
        double[] squares = new double[rank];
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        tree.search(x, y, new KdTree.Visitor() {
            @Override
            public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
                return (group == KdTree.NONE || group != passedOver)
                        && KdTree.squaredDistance(x, y, minX, minY, maxX, maxY) < squares[rank - 1];
            }

            @Override
            public boolean visit(int other, double otherX, double otherY) {
                if (other != location && enters(categories[other], otherX, otherY, otherX, otherY)) {
                    squares[rank - 1] = KdTree.squaredDistance(x, y, otherX, otherY, otherX, otherY);
                    Arrays.sort(squares);
                }
                return true;
            }
        });
        return Math.sqrt(squares[rank - 1]);
    }
}
