package org.simplesets.geometry.rounding;

import org.jspecify.annotations.Nullable;

/**
 * An edge on its way out, which may still be a single point or exceed a half turn.
 *
 * @param drift the misses of the welds that led to it, added up
 */
record DraftEdge(double x0, double y0, double x1, double y1, double bulge, double drift) {
    /** About 315 degrees. Up to here, moving an end by d moves no point of the arc by more than 2.6 d. */
    private static final double LARGEST_BULGE = 5;

    /** One edge for this and the next, if both follow one line or circle, onwards or back again. */
    @Nullable
    DraftEdge weldedTo(DraftEdge next, double resolution) {
        if (squaredReach() >= next.squaredReach()) {
            return extendedBy(next, resolution);
        }
        DraftEdge backwards = next.reversed().extendedBy(reversed(), resolution);
        return backwards == null ? null : backwards.reversed();
    }

    private DraftEdge reversed() {
        return new DraftEdge(x1, y1, x0, y0, -bulge, drift);
    }

    /** Four times the squared distance from an end to the middle, which grows with the length. */
    private double squaredReach() {
        return ((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)) * (1 + bulge * bulge);
    }

    /**
     * Compares the shorter edge with its stand-in: the arc of equal reach that does follow this edge's carrier. This
     * edge and the stand-in are one arc, whose sweep is the sum of theirs, so no turn can be lost. The shorter edge
     * slides onto the stand-in, and the arc's end then slides back; neither moves a point by more than 2.6 misses.
     */
    private @Nullable DraftEdge extendedBy(DraftEdge shorter, double resolution) {
        double ratio = Math.sqrt(shorter.squaredReach() / squaredReach()) * (leadsOnTo(shorter) ? 1 : -1);
        double widening = Math.sqrt(1 + bulge * bulge * (1 - ratio * ratio));
        double standIn = ratio * bulge / widening;
        double missAtMiddle = Math.abs(shorter.bulge - standIn) * shorter.chord() / 2;
        if (!(missAtMiddle <= resolution
                && bulge * standIn < 1
                && Math.abs(bulge + standIn) <= LARGEST_BULGE * (1 - bulge * standIn))) {
            return null;
        }
        double welded = (bulge + standIn) / (1 - bulge * standIn);
        // The stand-in's chord is this one's, scaled, and turned by half the whole sweep.
        double scale = ratio * widening / (1 + welded * welded);
        double cos = scale * (1 - welded * welded);
        double sin = scale * 2 * welded;
        double miss = length(
                        shorter.x1 - x1 - (cos * (x1 - x0) - sin * (y1 - y0)),
                        shorter.y1 - y1 - (sin * (x1 - x0) + cos * (y1 - y0)))
                + missAtMiddle;
        double total = Math.max(drift, shorter.drift) + miss;
        return total <= resolution ? new DraftEdge(x0, y0, shorter.x1, shorter.y1, welded, total) : null;
    }

    /** Whether the next edge sets out ahead rather than back. A wrong answer only makes the miss larger. */
    boolean leadsOnTo(DraftEdge next) {
        double dot = (x1 - x0) * (next.x1 - x1) + (y1 - y0) * (next.y1 - y1);
        double cross = (x1 - x0) * (next.y1 - y1) - (y1 - y0) * (next.x1 - x1);
        double cos = 1 - bulge * next.bulge;
        double sin = bulge + next.bulge;
        return dot * (cos * cos - sin * sin) + cross * 2 * cos * sin >= 0;
    }

    /** The bulge, brought back to a half turn where only rounding has taken it beyond. */
    double settledBulge(double resolution) {
        boolean justBeyond = Math.abs(bulge) > 1 && (Math.abs(bulge) - 1) * chord() / 2 <= resolution - drift;
        return justBeyond ? Math.signum(bulge) : bulge;
    }

    private double chord() {
        return length(x1 - x0, y1 - y0);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
