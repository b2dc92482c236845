package org.simplesets.internal.partition;

import org.jspecify.annotations.Nullable;
import org.simplesets.internal.partition.events.EventQueue;
import org.simplesets.internal.partition.events.MergeEvent;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.PartitionView;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.internal.partition.state.Sources;

/**
 * The pairs that absorbed their way to a large island which could not form. An island that holds such a pair would
 * absorb at least as much, so it shares the pair's fate: in a dense cluster, thousands of pairs lead to the same
 * island.
 */
final class Deferrals {
    /**
     * What a pattern remembers of its last such pair.
     *
     * @param partner a site of the other source
     * @param until the time before which it is no use to try again
     * @param sites an island of this many sites or more may try at once
     */
    private record Deferral(int partner, double until, long sites) {}

    private final EventQueue queue;
    private final Rules rules;
    private final @Nullable Deferral[] byPattern;

    Deferrals(PartitionView view, EventQueue queue) {
        this.queue = queue;
        rules = view.rules;
        byPattern = new Deferral[2 * view.sites.count()];
    }

    /** The pair's island is not due before the pair's present time. */
    void noteLate(MergeEvent pair) {
        note(pair, pair.time(), Long.MAX_VALUE);
    }

    /** The pair's island has too many strays; one of twice its size may tolerate them. */
    void noteBlocked(MergeEvent pair, Sources island) {
        note(pair, Double.POSITIVE_INFINITY, 2L * island.size());
    }

    private void note(MergeEvent pair, double until, long sites) {
        byPattern[pair.first.id] = new Deferral(pair.second.lowest, until, sites);
        byPattern[pair.second.id] = new Deferral(pair.first.lowest, until, sites);
    }

    /** Postpones a merge for as long as any pair among its sources has to wait, and answers whether there was one. */
    boolean postpone(MergeEvent merge, Sources sources) {
        Deferral longest = null;
        for (LivePattern source : sources.patterns()) {
            Deferral deferral = byPattern[source.id];
            if (deferral != null
                    && (longest == null || deferral.until > longest.until)
                    && sources.size() < deferral.sites
                    && sources.holds(deferral.partner)) {
                longest = deferral;
            }
        }
        if (longest == null || rules.ticks(longest.until) <= queue.now() || !queue.postpone(merge, longest.until)) {
            return false;
        }
        note(merge, longest.until, longest.sites);
        return true;
    }
}
