package org.simplesets.geometry.area;

import java.util.ArrayList;
import java.util.List;

/**
 * The region between two curves over an interval of x. One strip less another is a few strips, and that one operation
 * gives every area that this package measures. Where curves touch or coincide, a wrong choice between them
 * changes only the area between them, so no case is special.
 */
final class Strip {
    /** Thinner strips are the rounding of coinciding curves. */
    private static final double THINNEST = 1e-13;

    /** Where strips are sampled. It is off centre, since symmetric input makes curves touch there. */
    private static final double SAMPLE = 0.4142135623730951;

    final double left;
    final double right;
    final double lowest;
    final double highest;
    private final StripSide bottom;
    private final StripSide top;

    private Strip(double left, double right, StripSide bottom, StripSide top) {
        this.left = left;
        this.right = right;
        this.bottom = bottom;
        this.top = top;
        lowest = bottom.extreme(-1, left, right);
        highest = top.extreme(1, left, right);
    }

    static Strip unitDisc(double x, double y) {
        return new Strip(x - 1, x + 1, StripSide.halfCircle(-1, x, y), StripSide.halfCircle(1, x, y));
    }

    /** The strips of a convex polygon, whose corners are counter-clockwise. */
    static List<Strip> polygon(double[] xs, double[] ys) {
        int count = xs.length;
        int lower = 0;
        for (int i = 1; i < count; i++) {
            lower = xs[i] < xs[lower] ? i : lower;
        }
        int upper = lower;
        double left = xs[lower];
        List<Strip> strips = new ArrayList<>(count);
        for (int step = 1; step < count; step++) {
            int nextLower = (lower + 1) % count;
            int nextUpper = (upper + count - 1) % count;
            double right = Math.min(xs[nextLower], xs[nextUpper]);
            if (right > left) {
                StripSide bottom = StripSide.segment(xs[lower], ys[lower], xs[nextLower], ys[nextLower]);
                StripSide top = StripSide.segment(xs[upper], ys[upper], xs[nextUpper], ys[nextUpper]);
                strips.add(new Strip(left, right, bottom, top));
                left = right;
            }
            if (xs[nextLower] <= xs[nextUpper]) {
                lower = nextLower;
            } else {
                upper = nextUpper;
            }
        }
        return strips;
    }

    /** With {@link #innerY}, a place inside. */
    double innerX() {
        return left + SAMPLE * (right - left);
    }

    double innerY() {
        return (bottom.at(innerX()) + top.at(innerX())) / 2;
    }

    private static double area(double left, double right, StripSide bottom, StripSide top) {
        double meanHeight = (top.at(left) - bottom.at(left) + (top.at(right) - bottom.at(right))) / 2;
        return meanHeight * (right - left) + top.bulge(left, right) - bottom.bulge(left, right);
    }

    /** Adds the rest of this strip without another to a list, and answers the area removed if that is wanted. */
    double subtract(Strip other, List<Strip> rest, boolean measure) {
        double from = Math.max(left, other.left);
        double to = Math.min(right, other.right);
        if (from >= to || lowest >= other.highest || highest <= other.lowest) {
            rest.add(this);
            return 0;
        }
        double[] cuts = new double[9];
        int count = cutsWith(other, from, to, cuts);
        Runs runs = new Runs(rest);
        runs.add(left, from, bottom, top);
        double removed = 0;
        for (int i = 0; i < count; from = cuts[i++]) {
            double x = from + SAMPLE * (cuts[i] - from);
            double low = bottom.at(x);
            double high = top.at(x);
            double otherLow = other.bottom.at(x);
            double otherHigh = other.top.at(x);
            if (otherHigh - low <= THINNEST || high - otherLow <= THINNEST) {
                runs.add(from, cuts[i], bottom, top);
                continue;
            }
            if (otherLow - low > THINNEST) {
                runs.add(from, cuts[i], bottom, other.bottom);
            }
            if (high - otherHigh > THINNEST) {
                runs.add(from, cuts[i], other.top, top);
            }
            if (measure) {
                removed +=
                        area(from, cuts[i], otherLow > low ? other.bottom : bottom, otherHigh < high ? other.top : top);
            }
        }
        runs.add(to, right, bottom, top);
        return removed;
    }

    /** Fills an array with the crossings strictly inside an interval, in order, and then its end. */
    private int cutsWith(Strip other, double from, double to, double[] cuts) {
        int found = bottom.crossings(other.bottom, cuts, 0);
        found = bottom.crossings(other.top, cuts, found);
        found = top.crossings(other.bottom, cuts, found);
        found = top.crossings(other.top, cuts, found);
        int count = 0;
        for (int i = 0; i < found; i++) {
            double cut = cuts[i];
            if (cut > from && cut < to) {
                int place = count++;
                for (; place > 0 && cuts[place - 1] > cut; place--) {
                    cuts[place] = cuts[place - 1];
                }
                cuts[place] = cut;
            }
        }
        cuts[count] = to;
        return count + 1;
    }

    /** Collects strips from left to right, and joins those that go on between the same curves. */
    private static final class Runs {
        private final List<Strip> strips;
        private final int first;

        Runs(List<Strip> strips) {
            this.strips = strips;
            first = strips.size();
        }

        void add(double left, double right, StripSide bottom, StripSide top) {
            for (int i = strips.size() - 1; i >= first && left < right; i--) {
                Strip before = strips.get(i);
                if (before.right == left && before.bottom == bottom && before.top == top) {
                    strips.set(i, new Strip(before.left, right, bottom, top));
                    return;
                }
            }
            if (right - left > THINNEST) {
                strips.add(new Strip(left, right, bottom, top));
            }
        }
    }
}
