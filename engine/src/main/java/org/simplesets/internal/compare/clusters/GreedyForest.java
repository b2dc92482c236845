package org.simplesets.internal.compare.clusters;

import java.util.BitSet;
import java.util.PriorityQueue;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.parallel.Tasks;

/** The greedy plane forest of a graph, and the edges that can be added back to it. Ties go to the shorter edge. */
final class GreedyForest {
    /** Edges of which no two cross. */
    final BitSet forest = new BitSet();
    /** The forest, and the edges added back. No two of different categories cross. */
    final BitSet kept = new BitSet();
    /** The sets of sites that kept edges join, at their ends or by crossing. */
    final DisjointSets clusters;

    private final SkeletonGraph graph;
    private final int[][] crossings;
    private final boolean[] gone;
    private final int[] crossingsLeft;
    /** The count under which each edge was last queued. */
    private final int[] queued;

    private final IntList changed = new IntList();

    GreedyForest(SkeletonGraph graph, int[][] crossings) {
        this.graph = graph;
        this.crossings = crossings;
        clusters = new DisjointSets(graph.sites.count());
        crossingsLeft = new int[graph.edgeCount()];
        gone = new boolean[graph.edgeCount()];
        queued = new int[graph.edgeCount()];
        for (int edge = 0; edge < crossingsLeft.length; edge++) {
            crossingsLeft[edge] = crossings[edge].length;
            queued[edge] = Integer.MAX_VALUE;
            changed.add(edge);
        }
        growForest();
        addBack();
    }

    private void growForest() {
        // Counts only fall, so an edge's latest entry comes up first, and the older ones find it gone.
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (requeue(queue); !queue.isEmpty(); requeue(queue)) {
            Tasks.stopIfInterrupted();
            consider(queue.remove().intValue());
        }
    }

    private void requeue(PriorityQueue<Long> queue) {
        while (!changed.isEmpty()) {
            int edge = changed.removeLast();
            if (!gone[edge] && crossingsLeft[edge] < queued[edge]) {
                queued[edge] = crossingsLeft[edge];
                queue.add(((long) queued[edge] << Integer.SIZE) + edge);
            }
        }
    }

    private void consider(int edge) {
        if (gone[edge]) {
            return;
        }
        drop(edge);
        if (clusters.find(graph.from(edge)) != clusters.find(graph.to(edge))) {
            clusters.join(graph.from(edge), graph.to(edge));
            forest.set(edge);
            for (int crossed : crossings[edge]) {
                drop(crossed);
            }
        }
    }

    private void drop(int edge) {
        if (!gone[edge]) {
            gone[edge] = true;
            for (int crossed : crossings[edge]) {
                crossingsLeft[crossed]--;
                changed.add(crossed);
            }
        }
    }

    private void addBack() {
        kept.or(forest);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (!kept.get(edge) && !crossesForeign(edge)) {
                kept.set(edge);
                clusters.join(graph.from(edge), graph.to(edge));
                for (int crossed : crossings[edge]) {
                    if (kept.get(crossed)) {
                        clusters.join(graph.from(edge), graph.from(crossed));
                    }
                }
            }
        }
    }

    private boolean crossesForeign(int edge) {
        for (int crossed : crossings[edge]) {
            if (kept.get(crossed) && graph.category(crossed) != graph.category(edge)) {
                return true;
            }
        }
        return false;
    }
}
