package org.simplesets.internal.drawing.stacking;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.index.IntList;

/**
 * Finds the cheapest relations to flip so that no hyperedge has a cycle, by branch and bound. A hyperedge has a cycle
 * just if three of its shapes have one, and one of those three relations must flip.
 */
final class FlipSearch {
    /** Bounds the recursion. */
    private static final int MOST_FLIPS = 48;

    private final List<Relation> relations;
    private final List<Hyperedge> hyperedges;
    private final IntList[] hyperedgesOf;
    private final boolean[] wanted;
    private final boolean[] firstOnTop;
    private final boolean[] pinned;
    private final IntList suspects = new IntList();
    private int given;
    private long steps;
    private long bestCost;
    private int @Nullable [] best;

    /** {@code firstOnTop} is the state that searches start from; they leave it as it was. */
    FlipSearch(List<Relation> relations, List<Hyperedge> hyperedges, boolean[] wanted, boolean[] firstOnTop) {
        this.relations = relations;
        this.hyperedges = hyperedges;
        this.wanted = wanted;
        this.firstOnTop = firstOnTop;
        pinned = new boolean[relations.size()];
        hyperedgesOf = new IntList[relations.size()];
        for (int hyperedge = 0; hyperedge < hyperedges.size(); hyperedge++) {
            for (int relation : hyperedges.get(hyperedge).relations()) {
                if (hyperedgesOf[relation] == null) {
                    hyperedgesOf[relation] = new IntList();
                }
                hyperedgesOf[relation].add(hyperedge);
            }
        }
    }

    /**
     * Flips some relations, and then the cheapest others that leave no cycle. If that does not lower the total
     * cost, nothing changes. There must be no cycle beforehand.
     *
     * @param mayFlipBack whether the given relations are among the others
     * @param budget how many triples may be looked at; the best result so far stands when it is spent
     * @return whether the cost is lower
     */
    boolean improve(int[] flipped, boolean mayFlipBack, long budget) {
        long cost = 0;
        suspects.clear();
        for (int relation : flipped) {
            cost += flip(relation);
            pinned[relation] = !mayFlipBack;
            suspects.add(relation);
        }
        given = flipped.length;
        steps = budget;
        bestCost = 0;
        best = null;
        search(cost);
        int[] found = best;
        for (int relation : flipped) {
            pinned[relation] = false;
        }
        for (int relation : found == null ? flipped : found) {
            flip(relation);
        }
        return found != null;
    }

    private void search(long cost) {
        if (cost >= bestCost || steps < 0) {
            return;
        }
        int[] cycle = findCycle();
        if (cycle == null) {
            bestCost = cost;
            best = Arrays.copyOfRange(suspects.toArray(), given, suspects.size());
        } else if (suspects.size() - given < MOST_FLIPS) {
            branch(cycle, cost);
        }
    }

    /** Tries the cheapest relation first. One that was tried stays pinned in the later branches, so none overlap. */
    private void branch(int[] cycle, long cost) {
        int cheapest = -1;
        for (int relation : cycle) {
            if (!pinned[relation] && (cheapest < 0 || costOfFlipping(relation) < costOfFlipping(cheapest))) {
                cheapest = relation;
            }
        }
        if (cheapest >= 0) {
            pinned[cheapest] = true;
            suspects.add(cheapest);
            search(cost + flip(cheapest));
            flip(suspects.removeLast());
            branch(cycle, cost);
            pinned[cheapest] = false;
        }
    }

    private long costOfFlipping(int relation) {
        long weight = relations.get(relation).preference().weight;
        return firstOnTop[relation] == wanted[relation] ? weight : -weight;
    }

    private long flip(int relation) {
        long cost = costOfFlipping(relation);
        firstOnTop[relation] = !firstOnTop[relation];
        return cost;
    }

    /** Every cycle has a relation that was flipped, since there was none before. */
    private int @Nullable [] findCycle() {
        for (int i = suspects.size() - 1; i >= 0; i--) {
            int relation = suspects.get(i);
            for (int k = 0; k < hyperedgesOf[relation].size(); k++) {
                int[] cycle = cycleThrough(relation, hyperedges.get(hyperedgesOf[relation].get(k)));
                if (cycle != null) {
                    return cycle;
                }
            }
        }
        return null;
    }

    private int @Nullable [] cycleThrough(int relation, Hyperedge hyperedge) {
        int first =
                Arrays.binarySearch(hyperedge.shapes(), relations.get(relation).first());
        int second =
                Arrays.binarySearch(hyperedge.shapes(), relations.get(relation).second());
        int upper = firstOnTop[relation] ? first : second;
        int lower = first + second - upper;
        steps -= hyperedge.shapes().length - 2;
        for (int third = 0; third < hyperedge.shapes().length; third++) {
            if (third != upper
                    && third != lower
                    && isAbove(hyperedge, lower, third)
                    && isAbove(hyperedge, third, upper)) {
                return new int[] {relation, hyperedge.relation(lower, third), hyperedge.relation(third, upper)};
            }
        }
        return null;
    }

    private boolean isAbove(Hyperedge hyperedge, int position, int other) {
        return firstOnTop[hyperedge.relation(position, other)] == (position < other);
    }
}
