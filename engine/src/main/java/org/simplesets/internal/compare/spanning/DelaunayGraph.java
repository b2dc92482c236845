package org.simplesets.internal.compare.spanning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.pointset.Delaunay;
import org.simplesets.geometry.proximity.PointOrder;

/** Distinct locations, sorted by x and then y, with the edges of their Delaunay triangulation from the shortest up. */
final class DelaunayGraph {
    final double[] xs;
    final double[] ys;

    private final int[] delaunay;

    DelaunayGraph(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        int[] ends = Delaunay.of(xs, ys).edges();
        int[] order = PointOrder.by(IntStream.range(0, ends.length / 2)
                .mapToDouble(edge -> distance(ends[2 * edge], ends[2 * edge + 1]))
                .toArray());
        delaunay = IntStream.range(0, ends.length)
                .map(i -> ends[2 * order[i / 2] + i % 2])
                .toArray();
    }

    int count() {
        return xs.length;
    }

    double distance(int a, int b) {
        double dx = xs[a] - xs[b];
        double dy = ys[a] - ys[b];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The minimum spanning tree, as two places for each edge. */
    int[] tree() {
        DisjointSets parts = new DisjointSets(count());
        IntList ends = new IntList();
        for (int i = 0; i < delaunay.length; i += 2) {
            if (parts.find(delaunay[i]) != parts.find(delaunay[i + 1])) {
                parts.join(delaunay[i], delaunay[i + 1]);
                ends.add(delaunay[i]);
                ends.add(delaunay[i + 1]);
            }
        }
        return ends.toArray();
    }

    /** For each place its neighbours in the triangulation, the nearest first. */
    int[][] neighbours() {
        return adjacent(delaunay);
    }

    /** The places in the order in which a walk around the tree first comes to them. */
    int[] aroundTree() {
        int[][] adjacent = adjacent(tree());
        boolean[] reached = new boolean[count()];
        IntList order = new IntList();
        IntList waiting = new IntList();
        waiting.add(0);
        while (!waiting.isEmpty()) {
            int place = waiting.removeLast();
            reached[place] = true;
            order.add(place);
            Arrays.stream(adjacent[place]).filter(other -> !reached[other]).forEach(waiting::add);
        }
        return order.toArray();
    }

    private int[][] adjacent(int[] ends) {
        return Arrays.stream(Buckets.of(ends, count()))
                .map(ways -> Arrays.stream(ways).map(way -> ends[way ^ 1]).toArray())
                .toArray(int[][]::new);
    }
}
