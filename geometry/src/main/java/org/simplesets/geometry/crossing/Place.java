package org.simplesets.geometry.crossing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.curve.Edge;

/** An exact position along an edge: an end, or a root of a {@link Profile}. Not for use by several threads. */
public final class Place {
    /** A position is made exact before it is rounded, unless it is known to this share of the edge. */
    private static final double WIDEST_ROUNDED = 0x1p-41;

    // Only a root is ever sharpened, so these two can be shared.
    private static final Place START = atStart(0);
    private static final Place END = atEnd(0);

    private final @Nullable Profile profile;
    private final int slope;
    private double low;
    private double high;

    private Place(@Nullable Profile profile, int slope, double low, double high) {
        this.profile = profile;
        this.slope = slope;
        this.low = low;
        this.high = high;
    }

    /** Any edge's start. */
    public static Place start() {
        return START;
    }

    /** Any edge's end. */
    public static Place end() {
        return END;
    }

    static Place atStart(int slope) {
        return new Place(null, slope, 0, 0);
    }

    static Place atEnd(int slope) {
        return new Place(null, slope, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static Place inside(Profile profile, int slope) {
        return new Place(profile, slope, profile.boundRoot(slope, -1), profile.boundRoot(slope, 1));
    }

    /** The place of a point that lies on the edge's carrier, or null if it is off the edge. */
    static @Nullable Place ofPoint(Edge edge, double x, double y) {
        if (Carrier.endsAt(edge, x, y)) {
            return x == edge.x0() && y == edge.y0() ? start() : end();
        }
        Quadratic linear = Quadratic.vanishingAt(edge, x, y);
        return linear.a().signum() < 0 ? inside(new Profile(edge, linear), 1) : null;
    }

    public boolean isStart() {
        return profile == null && low == 0;
    }

    public boolean isEnd() {
        return profile == null && low != 0;
    }

    /** 1 where the edge passes to the carrier's left, -1 to its right, 0 where it touches. */
    int slope() {
        return slope;
    }

    boolean isMeetingWith(Edge other) {
        return profile != null && profile.isAgainst(other);
    }

    /** The order of two places on one edge. Swapping them flips the sign. */
    public int compare(Place other) {
        if (profile == null || other.profile == null) {
            return Integer.compare(rank(), other.rank());
        }
        int order = compareBounds(other);
        if (order == 0) {
            sharpen();
            other.sharpen();
            order = compareBounds(other);
        }
        return order != 0 ? order : compareExactly(other);
    }

    private int rank() {
        return isStart() ? -1 : isEnd() ? 1 : 0;
    }

    /** The fast tier; 0 where it cannot tell. */
    int compareBounds(Place other) {
        return high < other.low ? -1 : other.high < low ? 1 : 0;
    }

    int compareExactly(Place other) {
        return exactRoot().compare(other.exactRoot());
    }

    private Surd exactRoot() {
        return Objects.requireNonNull(profile).exact().root(slope);
    }

    private void sharpen() {
        Profile known = Objects.requireNonNull(profile);
        known.exact();
        low = known.boundRoot(slope, -1);
        high = known.boundRoot(slope, 1);
    }

    /** The position rounded, as {@code u / (1 + u)}: 0 at the start and 1 at the end. */
    public double parameter() {
        if (profile == null) {
            return parameterOf(low);
        }
        // The bounds are proven and the estimate is not: where it overflows, they may still be close.
        double estimate = profile.boundRoot(slope, 0);
        if (parameterOf(high) - parameterOf(low) > WIDEST_ROUNDED || !(low <= estimate && estimate <= high)) {
            sharpen();
            estimate = profile.boundRoot(slope, 0);
        }
        return parameterOf(Math.max(low, Math.min(high, estimate)));
    }

    private static double parameterOf(double u) {
        return u == Double.POSITIVE_INFINITY ? 1 : u / (1 + u);
    }
}
