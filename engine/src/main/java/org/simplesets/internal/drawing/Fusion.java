package org.simplesets.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Arrangement;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.internal.parallel.Neighbourhoods;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.LocationIndex;
import org.simplesets.run.Execution;

/** Joins the bodies of one category that overlap: their union, closed with the smoothing radius. */
record Fusion(Sizes sizes, Execution execution) {
    List<Body> of(List<Body> bodies) {
        Map<String, List<Body>> byCategory = new TreeMap<>();
        for (Body body : bodies) {
            byCategory
                    .computeIfAbsent(body.category(), unused -> new ArrayList<>())
                    .add(body);
        }
        List<List<Body>> groups = new ArrayList<>();
        for (List<Body> sameCategory : byCategory.values()) {
            groups.addAll(Neighbourhoods.of(sameCategory, Body::region));
        }
        List<Body> fused = new ArrayList<>();
        Tasks.map(execution, "fusing", groups.size(), group -> fuseWithin(groups.get(group)))
                .forEach(fused::addAll);
        fused.sort(Body::compare);
        return fused;
    }

    private List<Body> fuseWithin(List<Body> group) {
        if (group.size() == 1) {
            return group;
        }
        Arrangement arrangement = Arrangement.of(regionsOf(group));
        DisjointSets overlapping = new DisjointSets(group.size());
        for (int face = 0; face < arrangement.faceCount(); face++) {
            int[] cover = arrangement.cover(face);
            for (int body : cover) {
                overlapping.join(cover[0], body);
            }
        }
        List<Body> fused = new ArrayList<>();
        for (List<Body> parts : overlapping.split(group)) {
            fused.add(parts.size() == 1 ? parts.get(0) : join(parts));
        }
        return fused;
    }

    private Body join(List<Body> parts) {
        List<Integer> patterns = new ArrayList<>();
        List<Vector2D> locations = new ArrayList<>();
        for (Body part : parts) {
            patterns.addAll(part.patterns());
            locations.addAll(part.locations());
        }
        patterns.sort(null);
        locations.sort(LocationIndex.ORDER);
        Region region = Region.unionOf(regionsOf(parts)).closed(sizes.smoothing());
        return new Body(parts.get(0).category(), patterns, locations, region, false);
    }

    private static List<Region> regionsOf(List<Body> bodies) {
        return bodies.stream().map(Body::region).toList();
    }
}
