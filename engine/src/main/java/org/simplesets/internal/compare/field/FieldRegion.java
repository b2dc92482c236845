package org.simplesets.internal.compare.field;

import org.simplesets.geometry.Region;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/** A connected region of a field, with the pattern of the points in it. */
record FieldRegion(Pattern pattern, Region region) {
    static FieldRegion of(Sites sites, int[] members, Region region) {
        Pattern pattern = Pattern.field(sites.rowsAt(members));
        return new FieldRegion(pattern.withCoverRadius(CoverRadii.ofField(sites.points, pattern, region)), region);
    }
}
