package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.Region;
import org.simplesets.internal.drawing.stacking.Relation.Rule;
import org.simplesets.internal.sites.LocationIndex;

/** One connected part of two sheets' intersection, and what it would take to put either on top there. */
final class Overlap {
    /** What follows from putting one of the two on top. */
    static final class Option {
        final int upper;
        /** The lower sheet's points that need a cut-out. */
        final List<Vector2D> exposed = new ArrayList<>();

        boolean cutsArc;
        boolean coversArc;

        private Option(int upper, Sheet upperSheet, Sheet lowerSheet, Region contested, double reach) {
            this.upper = upper;
            Bounds2D box = contested.bounds().orElse(null);
            LocationIndex spots = lowerSheet.spots();
            for (int spot : box == null ? new int[0] : spots.inBox(box, reach)) {
                if (contested.distanceTo(spots.x(spot), spots.y(spot)) < reach) {
                    exposed.add(spots.get(spot));
                    cutsArc = cutsArc || upperSheet.hasArcNear(spots.x(spot), spots.y(spot), reach);
                }
            }
        }
    }

    final Option first;
    final Option second;
    /** Null for two convex sheets, which overlap only once. */
    final @Nullable Region region;

    /** {@code reach} is the radius of the disc that should show around a point. */
    Overlap(List<Sheet> sheets, int first, int second, @Nullable Region region, double reach) {
        Sheet a = sheets.get(first);
        Sheet b = sheets.get(second);
        // A point's disc lies within its own sheet, so it meets the other sheet just where it meets their intersection.
        this.first = new Option(first, a, b, region != null ? region : a.region(), reach);
        this.second = new Option(second, b, a, region != null ? region : b.region(), reach);
        this.region = region;
    }

    Option withOnTop(int sheet) {
        return sheet == first.upper ? first : second;
    }

    /** The preference of the first rule that decides. */
    Relation relation() {
        if (first.exposed.size() != second.exposed.size()) {
            return prefer(Rule.FEWER_CUT_OUTS, first.exposed.size() < second.exposed.size());
        }
        if (first.cutsArc != second.cutsArc) {
            return prefer(Rule.CUTS_ONLY_SEGMENTS, second.cutsArc);
        }
        return first.coversArc != second.coversArc
                ? prefer(Rule.COVERS_ONLY_SEGMENTS, second.coversArc)
                : prefer(Rule.NONE, false);
    }

    private Relation prefer(Rule rule, boolean firstOnTop) {
        return new Relation(first.upper, second.upper, rule, firstOnTop);
    }
}
