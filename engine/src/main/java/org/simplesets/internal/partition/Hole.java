package org.simplesets.internal.partition;

import org.simplesets.internal.sites.Sites;

/** The emptiest place of a pattern, relative to a site, and its distance to the pattern's points: the cover radius. */
record Hole(int site, double dx, double dy, double radius) {
    static final Hole NONE = new Hole(0, 0, 0, 0);

    /** The middle of an edge. */
    static Hole between(Sites sites, int from, int to) {
        double dx = sites.xs[to] - sites.xs[from];
        double dy = sites.ys[to] - sites.ys[from];
        return new Hole(from, dx / 2, dy / 2, sites.distance(from, to) / 2);
    }

    Hole orLarger(Hole other) {
        return other.radius > radius ? other : this;
    }
}
