package org.simplesets.internal.drawing.stacking;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.index.IntList;

/**
 * Finds the cheapest relations to turn over so that no pile has a cycle, by branch and bound. A pile has a cycle just
 * if three of its shapes have one, and one of those three relations must turn.
 */
final class Repair {
    /** Bounds the recursion. */
    private static final int MOST_TURNS = 48;

    private final List<Relation> relations;
    private final List<Pile> piles;
    private final IntList[] pilesOf;
    private final boolean[] wanted;
    private final boolean[] firstOnTop;
    private final boolean[] pinned;
    private final IntList suspects = new IntList();
    private int given;
    private long steps;
    private long bestCost;
    private int @Nullable [] best;

    /** {@code firstOnTop} is the state that searches start from; they leave it as it was. */
    Repair(List<Relation> relations, List<Pile> piles, boolean[] wanted, boolean[] firstOnTop) {
        this.relations = relations;
        this.piles = piles;
        this.wanted = wanted;
        this.firstOnTop = firstOnTop;
        pinned = new boolean[relations.size()];
        pilesOf = new IntList[relations.size()];
        for (int pile = 0; pile < piles.size(); pile++) {
            for (int relation : piles.get(pile).relations()) {
                if (pilesOf[relation] == null) {
                    pilesOf[relation] = new IntList();
                }
                pilesOf[relation].add(pile);
            }
        }
    }

    /**
     * Turns some relations over, and then the cheapest others that leave no cycle. If that does not lower the total
     * cost, nothing changes. There must be no cycle beforehand.
     *
     * @param mayTurnBack whether the given relations are among the others
     * @param budget how many triples may be looked at; the best result so far stands when it is spent
     * @return whether the cost is lower
     */
    boolean improve(int[] turned, boolean mayTurnBack, long budget) {
        long cost = 0;
        suspects.clear();
        for (int relation : turned) {
            cost += turn(relation);
            pinned[relation] = !mayTurnBack;
            suspects.add(relation);
        }
        given = turned.length;
        steps = budget;
        bestCost = 0;
        best = null;
        search(cost);
        int[] found = best;
        for (int relation : turned) {
            pinned[relation] = false;
        }
        for (int relation : found == null ? turned : found) {
            turn(relation);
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
        } else if (suspects.size() - given < MOST_TURNS) {
            branch(cycle, cost);
        }
    }

    /** Tries the cheapest relation first. One that was tried stays pinned in the later branches, so none overlap. */
    private void branch(int[] cycle, long cost) {
        int cheapest = -1;
        for (int relation : cycle) {
            if (!pinned[relation] && (cheapest < 0 || costOfTurning(relation) < costOfTurning(cheapest))) {
                cheapest = relation;
            }
        }
        if (cheapest >= 0) {
            pinned[cheapest] = true;
            suspects.add(cheapest);
            search(cost + turn(cheapest));
            turn(suspects.removeLast());
            branch(cycle, cost);
            pinned[cheapest] = false;
        }
    }

    private long costOfTurning(int relation) {
        long weight = relations.get(relation).rule().weight;
        return firstOnTop[relation] == wanted[relation] ? weight : -weight;
    }

    private long turn(int relation) {
        long cost = costOfTurning(relation);
        firstOnTop[relation] = !firstOnTop[relation];
        return cost;
    }

    /** Every cycle has a relation that was turned, since there was none before. */
    private int @Nullable [] findCycle() {
        for (int i = suspects.size() - 1; i >= 0; i--) {
            int relation = suspects.get(i);
            for (int k = 0; k < pilesOf[relation].size(); k++) {
                int[] cycle = cycleThrough(relation, piles.get(pilesOf[relation].get(k)));
                if (cycle != null) {
                    return cycle;
                }
            }
        }
        return null;
    }

    private int @Nullable [] cycleThrough(int relation, Pile pile) {
        int first = Arrays.binarySearch(pile.shapes(), relations.get(relation).first());
        int second = Arrays.binarySearch(pile.shapes(), relations.get(relation).second());
        int upper = firstOnTop[relation] ? first : second;
        int lower = first + second - upper;
        steps -= pile.shapes().length - 2;
        for (int third = 0; third < pile.shapes().length; third++) {
            if (third != upper && third != lower && isAbove(pile, lower, third) && isAbove(pile, third, upper)) {
                return new int[] {relation, pile.relation(lower, third), pile.relation(third, upper)};
            }
        }
        return null;
    }

    private boolean isAbove(Pile pile, int position, int other) {
        return firstOnTop[pile.relation(position, other)] == (position < other);
    }
}
