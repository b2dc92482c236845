package org.simplesets.internal.compare.clusters;

import java.util.Optional;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.PointOrder;
import org.simplesets.geometry.proximity.SegmentIndex;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;

/**
 * Straight edges between sites of one category, numbered from the shortest up. Edge e has the half-edges 2e and 2e + 1.
 */
final class SkeletonGraph {
    final Sites sites;

    private final int[] ends;

    /** Takes two sites for each edge, the lower first. */
    SkeletonGraph(Sites sites, int[] unsorted) {
        this.sites = sites;
        double[][] keys = new double[3][unsorted.length / 2];
        for (int edge = 0; edge < keys[0].length; edge++) {
            keys[0][edge] = sites.distance(unsorted[2 * edge], unsorted[2 * edge + 1]);
            keys[1][edge] = unsorted[2 * edge];
            keys[2][edge] = unsorted[2 * edge + 1];
        }
        int[] order = PointOrder.by(keys);
        ends = new int[unsorted.length];
        for (int edge = 0; edge < order.length; edge++) {
            System.arraycopy(unsorted, 2 * order[edge], ends, 2 * edge, 2);
        }
    }

    int edgeCount() {
        return ends.length / 2;
    }

    int from(int edge) {
        return ends[2 * edge];
    }

    int to(int edge) {
        return ends[2 * edge + 1];
    }

    /** The site that a half-edge along an edge leaves. */
    int origin(int halfEdge) {
        return ends[halfEdge];
    }

    int category(int edge) {
        return sites.categories[from(edge)];
    }

    /** For each edge those that cross it or coincide with it, unless there are more such pairs than a limit. */
    Optional<int[][]> crossings(long most) {
        SegmentIndex segments = new SegmentIndex(sites.xs, sites.ys, ends);
        int[][] crossings = new int[edgeCount()][];
        IntList found = new IntList();
        long count = 0;
        for (int edge = crossings.length - 1; edge >= 0; edge--) {
            Tasks.stopIfInterrupted();
            int own = edge;
            found.clear();
            segments.forEachNear(edge, 0, other -> {
                if (coincide(own, other) || segments.cross(own, other)) {
                    found.add(other);
                }
            });
            crossings[edge] = found.toArray();
            count += found.size();
            if (count > 2 * most) {
                return Optional.empty();
            }
        }
        return Optional.of(crossings);
    }

    private boolean coincide(int edge, int other) {
        return sites.locations[from(edge)] == sites.locations[from(other)]
                && sites.locations[to(edge)] == sites.locations[to(other)];
    }
}
