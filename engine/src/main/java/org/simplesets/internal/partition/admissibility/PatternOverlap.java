package org.simplesets.internal.partition.admissibility;

import org.simplesets.geometry.index.Envelope;
import org.simplesets.geometry.proximity.ConvexFilter;
import org.simplesets.geometry.proximity.ConvexPolygons;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.PartitionView;
import org.simplesets.internal.partition.state.Sources;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/** Decides exactly whether a merge overlaps a pattern. Touching counts, except at a location where both have a site. */
final class PatternOverlap {
    private final PartitionView view;
    private final Sites sites;
    private final Sources sources;
    private final LivePattern other;

    private PatternOverlap(PartitionView view, Sources sources, LivePattern other) {
        this.view = view;
        this.sources = sources;
        this.other = other;
        sites = view.sites;
    }

    /** Whether a pattern overlaps a convex part of what some sources would become. */
    static boolean exists(PartitionView view, Sources sources, ConvexFilter part, LivePattern other) {
        if (!part.box.meets(other.box)) {
            return false;
        }
        PatternOverlap test = new PatternOverlap(view, sources, other);
        if (other.kind != Pattern.Kind.BANK) {
            return test.overlap(part.corners, other.hull);
        }
        for (int i = 1; i < other.size; i++) {
            int[] edge = {other.site(i - 1), other.site(i)};
            if (part.box.meets(Envelope.around(view.sites.xs, view.sites.ys, edge))
                    && test.overlap(part.corners, edge)) {
                return true;
            }
        }
        return false;
    }

    /** Each corner of what two convex sets share is a corner of one of them, or a crossing of two edges. */
    private boolean overlap(int[] a, int[] b) {
        int touched = -1;
        for (int i = 0; i < a.length + b.length; i++) {
            int corner = i < b.length ? b[i] : a[i - b.length];
            if (contains(i < b.length ? a : b, corner)) {
                if (!isCommon(corner) || (touched >= 0 && touched != sites.locations[corner])) {
                    return true;
                }
                touched = sites.locations[corner];
            }
        }
        return ConvexPolygons.edgesCross(sites.xs, sites.ys, a, b)
                && !(a.length == 2 && b.length == 2 && crossAtCommonLocation(a, b));
    }

    private boolean contains(int[] polygon, int site) {
        return ConvexPolygons.contains(sites.xs, sites.ys, polygon, site);
    }

    /** Flat islands have sites inside their one edge, so two of them can cross at a common location. */
    private boolean crossAtCommonLocation(int[] a, int[] b) {
        for (int i = 0; i < other.size && other.sharesLocation; i++) {
            int site = other.site(i);
            if (isCommon(site) && contains(a, site) && contains(b, site)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCommon(int site) {
        boolean inSources = false;
        boolean inOther = false;
        int location = sites.locations[site];
        for (int there = location; there < sites.count() && sites.locations[there] == location; there++) {
            inSources |= sources.holds(there);
            inOther |= view.owner(there) == other;
        }
        return inSources && inOther;
    }
}
