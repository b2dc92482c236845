package org.simplesets.internal.partition;

import org.simplesets.internal.sites.Sites;

/**
 * The bank that runs through one piece, along a new edge, and on through another. Neither is an island.
 *
 * @param from the end of the head at which the new edge starts
 * @param to the end of the tail at which it ends
 */
record Join(Piece head, int from, Piece tail, int to) {
    private boolean headReversed() {
        return from == head.sites[0];
    }

    private boolean tailReversed() {
        return to != tail.sites[0];
    }

    Hole hole(Sites sites) {
        return head.hole.orLarger(tail.hole).orLarger(Hole.between(sites, from, to));
    }

    /** Whether the bank turns by more than a right angle at the new edge. It is much cheaper than the course. */
    boolean doublesBack(Sites sites) {
        return (head.size > 1 && isAcute(sites, head.siteFrom(!headReversed(), 1), from, to))
                || (tail.size > 1 && isAcute(sites, from, to, tail.siteFrom(tailReversed(), 1)));
    }

    private static boolean isAcute(Sites sites, int a, int b, int c) {
        return (sites.xs[a] - sites.xs[b]) * (sites.xs[c] - sites.xs[b])
                        + (sites.ys[a] - sites.ys[b]) * (sites.ys[c] - sites.ys[b])
                > 0;
    }

    Course course(Sites sites) {
        Course course = Course.edge(sites.distance(from, to));
        if (head.size > 1) {
            Course turn = Course.turn(sites, head.siteFrom(!headReversed(), 1), from, to);
            course = (headReversed() ? head.course.reversed() : head.course)
                    .then(turn)
                    .then(course);
        }
        if (tail.size > 1) {
            Course turn = Course.turn(sites, from, to, tail.siteFrom(tailReversed(), 1));
            course = course.then(turn).then(tailReversed() ? tail.course.reversed() : tail.course);
        }
        return course;
    }

    int[] path() {
        int[] path = new int[head.size + tail.size];
        copy(head, headReversed(), path, 0);
        copy(tail, tailReversed(), path, head.size);
        return path;
    }

    private static void copy(Piece piece, boolean reversed, int[] path, int start) {
        if (reversed) {
            for (int i = 0; i < piece.size; i++) {
                path[start + i] = piece.siteFrom(true, i);
            }
        } else {
            System.arraycopy(piece.sites, 0, path, start, piece.size);
        }
    }

    /** The parts as the merge forest keeps them. */
    int[] nodes() {
        return new int[] {headReversed() ? ~head.id : head.id, tailReversed() ? ~tail.id : tail.id};
    }
}
