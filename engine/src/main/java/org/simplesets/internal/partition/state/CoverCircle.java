package org.simplesets.internal.partition.state;

import org.simplesets.internal.sites.Sites;

/**
 * The witness of a cover radius: the largest circle with its centre in a pattern and none of the pattern's points
 * inside. The centre is relative to a site.
 */
public record CoverCircle(int site, double dx, double dy, double radius) {
    public static final CoverCircle NONE = new CoverCircle(0, 0, 0, 0);

    /** The circle on an edge as its diameter. */
    public static CoverCircle between(Sites sites, int from, int to) {
        double dx = sites.xs[to] - sites.xs[from];
        double dy = sites.ys[to] - sites.ys[from];
        return new CoverCircle(from, dx / 2, dy / 2, sites.distance(from, to) / 2);
    }

    CoverCircle orLarger(CoverCircle other) {
        return other.radius > radius ? other : this;
    }
}
