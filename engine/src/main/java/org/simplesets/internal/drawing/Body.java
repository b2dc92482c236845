package org.simplesets.internal.drawing;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.internal.drawing.stacking.Sheet;
import org.simplesets.internal.sites.LocationIndex;

/**
 * A dilated pattern, or several that were fused.
 *
 * @param patterns their indices in the partition
 * @param locations their points, sorted by x and then y
 * @param convex whether the region is known to be convex
 */
record Body(String category, List<Integer> patterns, List<Vector2D> locations, Region region, boolean convex) {
    /** Larger bodies first, so that they tend to lie lower; then by place and category. */
    static int compare(Body a, Body b) {
        int order = Integer.compare(b.locations.size(), a.locations.size());
        for (int i = 0; order == 0 && i < a.locations.size(); i++) {
            order = LocationIndex.ORDER.compare(a.locations.get(i), b.locations.get(i));
        }
        return order != 0 ? order : a.category.compareTo(b.category);
    }

    Sheet toSheet() {
        return new Sheet(region, new LocationIndex(locations), convex);
    }
}
