package org.simplesets.internal.partition.state;

import org.simplesets.internal.sites.Sites;

/**
 * The bank that runs through one pattern, along a new edge, and on through another. Neither is an island.
 *
 * @param from the end of the head at which the new edge starts
 * @param to the end of the tail at which it ends
 */
public record BankJoin(LivePattern head, int from, LivePattern tail, int to) {
    private boolean headReversed() {
        return from == head.sites[0];
    }

    private boolean tailReversed() {
        return to != tail.sites[0];
    }

    /** A bank's cover radius is half its longest edge. */
    public CoverCircle circle(Sites sites) {
        return head.circle.orLarger(tail.circle).orLarger(CoverCircle.between(sites, from, to));
    }

    /** Whether the bank turns by more than a right angle at the new edge. It is much cheaper than all turns. */
    public boolean doublesBack(Sites sites) {
        return (head.size > 1 && isAcute(sites, head.siteFrom(!headReversed(), 1), from, to))
                || (tail.size > 1 && isAcute(sites, from, to, tail.siteFrom(tailReversed(), 1)));
    }

    private static boolean isAcute(Sites sites, int a, int b, int c) {
        return (sites.xs[a] - sites.xs[b]) * (sites.xs[c] - sites.xs[b])
                        + (sites.ys[a] - sites.ys[b]) * (sites.ys[c] - sites.ys[b])
                > 0;
    }

    public BankTurns turns(Sites sites) {
        BankTurns turns = BankTurns.edge(sites.distance(from, to));
        if (head.size > 1) {
            BankTurns turn = BankTurns.turn(sites, head.siteFrom(!headReversed(), 1), from, to);
            turns = (headReversed() ? head.turns.reversed() : head.turns)
                    .then(turn)
                    .then(turns);
        }
        if (tail.size > 1) {
            BankTurns turn = BankTurns.turn(sites, from, to, tail.siteFrom(tailReversed(), 1));
            turns = turns.then(turn).then(tailReversed() ? tail.turns.reversed() : tail.turns);
        }
        return turns;
    }

    int[] path() {
        int[] path = new int[head.size + tail.size];
        copy(head, headReversed(), path, 0);
        copy(tail, tailReversed(), path, head.size);
        return path;
    }

    private static void copy(LivePattern pattern, boolean reversed, int[] path, int start) {
        if (reversed) {
            for (int i = 0; i < pattern.size; i++) {
                path[start + i] = pattern.siteFrom(true, i);
            }
        } else {
            System.arraycopy(pattern.sites, 0, path, start, pattern.size);
        }
    }

    /** The sources as the merge forest keeps them. They must not have merged yet. */
    public int[] nodes() {
        return new int[] {headReversed() ? ~head.id : head.id, tailReversed() ? ~tail.id : tail.id};
    }
}
