package org.simplesets.internal.partition;

/** The settings of the partition, all settled and checked. The clearance is in multiples of the radius. */
public record Rules(
        double radius,
        double clearance,
        boolean intersectionDelay,
        boolean regularityDelay,
        boolean banks,
        boolean islands,
        BankLimits bankLimits,
        boolean absorb,
        double straysPercent) {

    /** Times are compared as whole numbers of ticks, so that rounding does not break their many ties. */
    static final double TICKS_PER_RADIUS = 1e9;

    /** From this many sites on, an island that may absorb counts as large. */
    private static final int LARGE = 32;

    boolean isLarge(Piece piece) {
        return absorb && piece.isIsland() && piece.size >= LARGE;
    }

    /** The island of two banks does not count, or it would come before every long bank. */
    boolean isLarge(Candidate pair) {
        return absorb && pair.size() >= LARGE && (pair.first.isIsland() || pair.second.isIsland());
    }

    /** The same for what a pair has become by absorbing. */
    boolean isLarge(Candidate pair, Union union) {
        return union.parts().size() > 2 ? union.size() >= LARGE : isLarge(pair);
    }

    /** Where strays are allowed, sources that reach each other's points have nothing to keep apart. */
    boolean delaysIntersection(double gap) {
        return intersectionDelay && !(absorb && straysPercent > 0 && gap < radius);
    }

    /** A time in the units of the points, as ticks. */
    double ticks(double time) {
        return Math.rint(TICKS_PER_RADIUS * (time / radius));
    }

    double length(double ticks) {
        return ticks / TICKS_PER_RADIUS * radius;
    }

    /** The time of a merge before its intersection delay, given the largest cover radius among its sources. */
    double time(double cover, double sourceCover) {
        return regularityDelay && sourceCover > 0 ? 2 * cover - sourceCover : cover;
    }

    /** The same for the island of a pair. A large one has no delays. */
    double islandTime(Candidate pair, double cover) {
        return isLarge(pair) ? cover : time(cover, pair.sourceCover());
    }

    /** The earliest time of any candidate with some gap, if no source has a larger cover radius than that given. */
    double earliest(double gap, double sourceCover) {
        // A path between the sources has a place equally far from both, so the cover radius is at least half the gap.
        return Math.min(gap / 2, time(gap / 2, sourceCover));
    }

    /** Whether an island of some rows may have that many foreign rows in its way. */
    boolean tolerates(long strayRows, long ownRows) {
        return 100.0 * strayRows <= straysPercent * ownRows;
    }
}
