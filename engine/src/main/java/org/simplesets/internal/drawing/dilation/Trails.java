package org.simplesets.internal.drawing.dilation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.proximity.Polylines;
import org.simplesets.internal.sites.LocationIndex;

/** Strings a graph's segments into few paths, each segment once, whatever the order in which they were added. */
final class Trails {
    private final NavigableMap<Vector2D, NavigableSet<Vector2D>> neighbours = new TreeMap<>(LocationIndex.ORDER);

    /** Adds the segments of a path. */
    void add(List<Vector2D> path) {
        for (int i = 1; i < path.size(); i++) {
            if (!path.get(i - 1).equals(path.get(i))) {
                link(path.get(i - 1), path.get(i));
                link(path.get(i), path.get(i - 1));
            }
        }
    }

    private void link(Vector2D from, Vector2D to) {
        neighbours
                .computeIfAbsent(from, unused -> new TreeSet<>(LocationIndex.ORDER))
                .add(to);
    }

    boolean touches(Vector2D location) {
        return neighbours.containsKey(location);
    }

    /** Takes all segments out, as paths. */
    List<Chain> drain() {
        List<Chain> trails = new ArrayList<>();
        for (Vector2D start : neighbours.keySet()) {
            while (!unusedFrom(start).isEmpty()) {
                trails.add(new Chain(Polylines.open(walkFrom(start))));
            }
        }
        return trails;
    }

    private List<Vector2D> walkFrom(Vector2D start) {
        List<Vector2D> path = new ArrayList<>(List.of(start));
        Vector2D at = start;
        while (!unusedFrom(at).isEmpty()) {
            Vector2D next = unusedFrom(at).first();
            unusedFrom(at).remove(next);
            unusedFrom(next).remove(at);
            path.add(next);
            at = next;
        }
        return path;
    }

    private NavigableSet<Vector2D> unusedFrom(Vector2D location) {
        return Objects.requireNonNull(neighbours.get(location));
    }
}
