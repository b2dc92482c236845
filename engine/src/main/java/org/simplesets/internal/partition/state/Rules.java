package org.simplesets.internal.partition.state;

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
    public static final double TICKS_PER_RADIUS = 1e9;

    /** From this many sites on, an island that may absorb counts as large. */
    public static final int LARGE = 32;

    public boolean isLargeIsland(LivePattern pattern) {
        return absorb && pattern.isIsland() && pattern.size >= LARGE;
    }

    /** A time in the units of the points, as ticks. */
    public double ticks(double time) {
        return Math.rint(TICKS_PER_RADIUS * (time / radius));
    }

    /** Ticks as a time in the units of the points. */
    public double time(double ticks) {
        return ticks / TICKS_PER_RADIUS * radius;
    }

    /** Whether an island of some rows may have that many foreign rows in its way. */
    public boolean tolerates(long strayRows, long ownRows) {
        return 100.0 * strayRows <= straysPercent * ownRows;
    }
}
