package org.simplesets.internal.partition;

import java.util.function.Consumer;

/**
 * Lets a large island grow without timing all its neighbours anew after each small gain. It inherits the waiting
 * candidates of its sources, and searches afresh only at the rungs of a fixed ladder of times. The published rules do
 * without this.
 */
final class LargeIslands {
    /** The ladder has this many even steps from one power of two to the next: 2, 2.25, ..., 4, 4.5, ..., 8. */
    private static final int RUNGS_PER_DOUBLING = 8;

    private static final double CLAIM_FACTOR = 2;

    /** In radii. Claimed parts stand still, which must not show at the times that people usually ask for. */
    private static final double LATEST_CLAIMED_TIME = 3;

    private final Board board;
    private final Rules rules;
    private boolean hasFormed;

    LargeIslands(Board board, Rules rules) {
        this.board = board;
        this.rules = rules;
    }

    /** Times a large island's first search for the next rung, after all candidates of that time. */
    boolean postpone(Search search, double nowTicks) {
        if (!rules.isLarge(search.piece)) {
            return false;
        }
        hasFormed = true;
        double now = nowTicks / Rules.TICKS_PER_RADIUS;
        double step = Math.scalb(1.0 / RUNGS_PER_DOUBLING, Math.getExponent(now));
        search.ticks = Math.rint(Math.ceil(now / step) * step * Rules.TICKS_PER_RADIUS);
        search.gap = Double.POSITIVE_INFINITY;
        return true;
    }

    /**
     * When an absorbing island of some time takes its parts off the board. In a dense cluster, the pieces at the rim
     * would go on growing outwards while it waits, and its time would recede as fast as it is approached. So a large
     * island claims its parts early, though it appears only at its time.
     */
    double claimTime(double time) {
        return time <= LATEST_CLAIMED_TIME * rules.radius() ? time / CLAIM_FACTOR : time;
    }

    /** Hands on a candidate whose sources are gone into large islands, unless a later search has replaced it. */
    void inherit(Candidate candidate, Consumer<Candidate> found) {
        if (!hasFormed) {
            return;
        }
        Piece first = board.owner(candidate.first.lowest);
        Piece second = board.owner(candidate.second.lowest);
        int born = Math.max(candidate.first.id, candidate.second.id);
        if (first == second || !inherits(first, candidate.first, born) || !inherits(second, candidate.second, born)) {
            return;
        }
        Piece older = first.id < second.id ? first : second;
        int heir = Math.max(first.id, second.id);
        if (older.lastHeir != heir) {
            older.lastHeir = heir;
            found.accept(new Candidate(board.sites, first, second, board.gap(first, second, candidate.gap)));
        }
    }

    private boolean inherits(Piece heir, Piece source, int born) {
        return source.isAlive || (rules.isLarge(heir) && heir.lastSearcher <= born);
    }
}
