package org.simplesets.internal.partition.delay;

import org.simplesets.internal.partition.state.Rules;

/** Delays a merge by as much as it raises the cover radius, so that a pattern with marked sub-patterns comes late. */
public final class RegularityDelay {
    private RegularityDelay() {}

    /**
     * A cover radius with the delay added, given the largest cover radius among the sources. The delay may be negative,
     * and two points have none.
     */
    public static double addedTo(double coverRadius, double sourceCover, Rules rules) {
        return rules.regularityDelay() && sourceCover > 0 ? 2 * coverRadius - sourceCover : coverRadius;
    }

    /** The earliest time of any merge across some gap, if no source has a larger cover radius than that given. */
    public static double earliestTime(double gap, double sourceCover, Rules rules) {
        // A path between the sources has a place equally far from both, so the cover radius is at least half the gap.
        return Math.min(gap / 2, addedTo(gap / 2, sourceCover, rules));
    }
}
