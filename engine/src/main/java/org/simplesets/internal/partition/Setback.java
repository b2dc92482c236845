package org.simplesets.internal.partition;

/**
 * What a piece remembers of a merge that would have absorbed its way to a large island that could not form.
 *
 * @param partner a site of the other source
 * @param until the time before which it is no use to try again
 * @param sites an island of this many sites or more may try at once
 */
record Setback(int partner, double until, long sites) {
    static final Setback NONE = new Setback(0, Double.NEGATIVE_INFINITY, 0);

    /** The island was not due yet. */
    static Setback until(double time) {
        return new Setback(0, time, Long.MAX_VALUE);
    }

    /** The island had too many strays; one of twice its size may tolerate them. */
    static Setback blocked(Union union) {
        return new Setback(0, Double.POSITIVE_INFINITY, 2L * union.size());
    }

    /** Leaves this with both sources of a candidate. */
    void recordOn(Candidate candidate) {
        candidate.first.setback = new Setback(candidate.second.lowest, until, sites);
        candidate.second.setback = new Setback(candidate.first.lowest, until, sites);
    }

    /**
     * The longest setback of a pair within a union. The union would absorb at least what that pair does, and in a dense
     * cluster thousands of pairs lead to the same island.
     */
    static Setback within(Union union) {
        Setback longest = NONE;
        for (Piece part : union.parts()) {
            Setback setback = part.setback;
            if (setback.until > longest.until && union.size() < setback.sites && union.holds(setback.partner)) {
                longest = setback;
            }
        }
        return longest;
    }
}
