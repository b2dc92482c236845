package org.simplesets.internal.partition;

import org.jspecify.annotations.Nullable;
import org.simplesets.internal.sites.Sites;

/** Two pieces of one category that may merge. Its time is worked out in steps, each when the last one comes due. */
final class Candidate extends Event {
    /** How much of the time is known. */
    enum Step {
        /** A bound from the gap, for all the banks and the island of a pair. */
        PAIR,
        /** A bound on an island's time from what is left of its sources' holes. */
        BOUNDED,
        /** The cover radius and the regularity delay. */
        COVERED,
        /** The intersection delay too. */
        TIMED
    }

    /** The source with the lower site. */
    final Piece first;

    final Piece second;
    /** The bank; none for an island or an unopened pair. */
    final @Nullable Join join;

    Step step;
    /** In the units of the points, before the intersection delay. */
    double time;
    /** An island's, once it is covered. */
    Hole hole = Hole.NONE;

    private final double lengthTicks;
    private final Sites sites;

    Candidate(Sites sites, Piece a, Piece b, double gap) {
        this(sites, a.lowest < b.lowest ? a : b, a.lowest < b.lowest ? b : a, null, 0);
        this.gap = gap;
    }

    private Candidate(Sites sites, Piece first, Piece second, @Nullable Join join, double lengthTicks) {
        this.sites = sites;
        this.first = first;
        this.second = second;
        this.join = join;
        this.lengthTicks = lengthTicks;
        step = join == null ? Step.PAIR : Step.COVERED;
    }

    /** One of the banks of this pair. */
    Candidate bank(Join join, double lengthTicks) {
        Candidate bank = new Candidate(sites, first, second, join, lengthTicks);
        bank.gap = gap;
        return bank;
    }

    int size() {
        return first.size + second.size;
    }

    double sourceCover() {
        return Math.max(first.cover(), second.cover());
    }

    /** After time and gap: bank before island, the shorter bank, the coordinates, the category. */
    int breakTie(Candidate other) {
        int order = Integer.compare(rank(), other.rank());
        order = order != 0 ? order : Double.compare(lengthTicks, other.lengthTicks);
        order = order != 0 ? order : compareLocations(first.lowest, other.first.lowest);
        order = order != 0 ? order : compareLocations(second.lowest, other.second.lowest);
        order = order != 0 ? order : Integer.compare(first.category, other.first.category);
        return order != 0 ? order : Long.compare(newEdge(), other.newEdge());
    }

    private int rank() {
        return step == Step.PAIR ? 0 : join != null ? 1 : 2;
    }

    private int compareLocations(int site, int other) {
        return Integer.compare(sites.locations[site], sites.locations[other]);
    }

    private long newEdge() {
        return join == null ? 0 : (long) join.from() << Integer.SIZE | join.to();
    }
}
