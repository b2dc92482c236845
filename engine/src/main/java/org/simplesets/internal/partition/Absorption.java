package org.simplesets.internal.partition;

import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.partition.admissibility.Admissibility;
import org.simplesets.internal.partition.delay.IntersectionDelay;
import org.simplesets.internal.partition.delay.RegularityDelay;
import org.simplesets.internal.partition.events.EventQueue;
import org.simplesets.internal.partition.events.MergeEvent;
import org.simplesets.internal.partition.state.CoverCircle;
import org.simplesets.internal.partition.state.PartitionView;
import org.simplesets.internal.partition.state.Sources;
import org.simplesets.internal.partition.state.Strays;

/**
 * Lets an island take in the patterns of its category that it overlaps, and those that the larger hull then overlaps,
 * and times the island that results. Under the paper's rules such a merge is skipped, which shatters a dense cluster.
 */
final class Absorption {
    /** An island that may form now, and appears at some ticks. */
    record Island(Sources sources, CoverCircle circle, Strays strays, double ticks) {}

    private final PartitionView view;
    private final EventQueue queue;
    private final LargeIslands largeIslands;
    private final Deferrals deferrals;

    Absorption(PartitionView view, EventQueue queue, LargeIslands largeIslands) {
        this.view = view;
        this.queue = queue;
        this.largeIslands = largeIslands;
        deferrals = new Deferrals(view, queue);
    }

    /** Postpones a large island that is known to lead to one that must wait, and answers whether it did. */
    boolean defer(MergeEvent merge, Sources sources) {
        return largeIslands.isLarge(merge, sources) && deferrals.postpone(merge, sources);
    }

    /** What a pair that overlaps some patterns becomes; or nothing, if that is blocked or has been postponed. */
    @Nullable
    Island complete(MergeEvent merge, Sources pair, Admissibility ofPair) {
        Sources sources = pair;
        Admissibility admissibility = ofPair;
        while (!admissibility.absorbed().isEmpty()) {
            Tasks.stopIfInterrupted();
            sources = sources.with(admissibility.absorbed());
            if (defer(merge, sources)) {
                return null;
            }
            admissibility = Admissibility.ofIsland(view, sources);
            if (admissibility.isBlocked()) {
                if (largeIslands.isLarge(merge, sources)) {
                    deferrals.noteBlocked(merge, sources);
                }
                return null;
            }
        }
        CoverCircle circle = IslandCoverRadius.of(view, sources);
        boolean isLarge = largeIslands.isLarge(merge, sources);
        double time = isLarge ? circle.radius() : delayed(merge, sources, circle.radius());
        if (!queue.postpone(merge, isLarge ? largeIslands.claimTime(time) : time)) {
            return new Island(sources, circle, admissibility.strays(), Math.max(queue.now(), view.rules.ticks(time)));
        }
        if (isLarge) {
            deferrals.noteLate(merge);
        }
        return null;
    }

    private double delayed(MergeEvent merge, Sources sources, double coverRadius) {
        double time = RegularityDelay.addedTo(coverRadius, sources.sparsest().coverRadius(), view.rules);
        return IntersectionDelay.appliesAcross(merge.gap(), view.rules)
                ? time + IntersectionDelay.ofIsland(view, sources, coverRadius)
                : time;
    }
}
