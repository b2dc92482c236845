package org.simplesets.internal.partition.events;

import org.jspecify.annotations.Nullable;
import org.simplesets.internal.partition.state.BankJoin;
import org.simplesets.internal.partition.state.CoverCircle;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.sites.Sites;

/** A candidate: two patterns of one category that may merge. Its time is worked out in steps, each when it is due. */
public final class MergeEvent extends Event {
    /** How much of the time is known. */
    public enum Step {
        /** A bound from the gap, for all the banks and the island of a pair. */
        PAIR,
        /** A bound on an island's time, from a few places in its hull. */
        BOUNDED,
        /** The cover radius and the regularity delay. */
        COVERED,
        /** The intersection delay too. */
        TIMED
    }

    /** The source with the lower site. */
    public final LivePattern first;

    public final LivePattern second;
    /** The bank; none for an island or an unopened pair. */
    public final @Nullable BankJoin join;

    /** An island's, from the step {@code COVERED} on. */
    public CoverCircle circle = CoverCircle.NONE;

    Step step = Step.PAIR;
    double time;

    private final double lengthTicks;
    private final Sites sites;

    public MergeEvent(Sites sites, LivePattern a, LivePattern b, double gap) {
        this(sites, a, b, gap, null, 0);
    }

    private MergeEvent(
            Sites sites, LivePattern a, LivePattern b, double gap, @Nullable BankJoin join, double lengthTicks) {
        this.sites = sites;
        this.gap = gap;
        this.join = join;
        this.lengthTicks = lengthTicks;
        first = a.lowest < b.lowest ? a : b;
        second = a.lowest < b.lowest ? b : a;
    }

    /** One of the banks of this pair. */
    public MergeEvent bank(BankJoin join, double lengthTicks) {
        return new MergeEvent(sites, first, second, gap, join, lengthTicks);
    }

    public Step step() {
        return step;
    }

    /** As much as its step knows, in the units of the points. */
    public double time() {
        return time;
    }

    /** How many sites the sources have. */
    public int size() {
        return first.size + second.size;
    }

    /** The larger cover radius of the sources. */
    public double sourceCover() {
        return Math.max(first.coverRadius(), second.coverRadius());
    }

    /**
     * What may yet make merges goes first. Then bank before island, the shorter bank, the coordinates, the category.
     */
    @Override
    protected boolean winsTie(Event event) {
        if (!(event instanceof MergeEvent other)) {
            return false;
        }
        int order = Integer.compare(rank(), other.rank());
        order = order != 0 ? order : Double.compare(lengthTicks, other.lengthTicks);
        order = order != 0 ? order : compareLocations(first.lowest, other.first.lowest);
        order = order != 0 ? order : compareLocations(second.lowest, other.second.lowest);
        order = order != 0 ? order : Integer.compare(first.category, other.first.category);
        return order != 0 ? order < 0 : newEdge() < other.newEdge();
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
