package org.simplesets.internal.overview;

import java.util.Arrays;
import java.util.BitSet;
import org.simplesets.internal.parallel.Tasks;

/**
 * Finds the set of nodes with the greatest sum of gains, less the costs of the links that leave it. That is a minimum
 * cut, found by pushing and relabelling (Goldberg and Tarjan, 1988). Numbers are whole, so the result is exact; of
 * equally good sets it is the smallest.
 */
final class MinCut {
    private final int nodes;
    private final int[] firstArcs;
    private final int[] heads;
    private final int[] reverses;
    private final long[] room;

    /** What a node has to pass on; if negative, what it can still take. */
    private final long[] excess;

    private final int[] heights;
    private final int[] queue;

    /** Each link has two ends and one cost. */
    private MinCut(long[] gains, int[] ends, long[] costs) {
        nodes = gains.length;
        // Losses flow towards gains. The nodes that can then still reach a gain are the set.
        excess = Arrays.stream(gains).map(gain -> -gain).toArray();
        firstArcs = new int[nodes + 1];
        for (int end : ends) {
            firstArcs[end + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            firstArcs[node + 1] += firstArcs[node];
        }
        int[] next = firstArcs.clone();
        heads = new int[ends.length];
        reverses = new int[ends.length];
        room = new long[ends.length];
        for (int link = 0; link < costs.length; link++) {
            int forth = next[ends[2 * link]]++;
            int back = next[ends[2 * link + 1]]++;
            heads[forth] = ends[2 * link + 1];
            heads[back] = ends[2 * link];
            reverses[forth] = back;
            reverses[back] = forth;
            room[forth] = costs[link];
            room[back] = costs[link];
        }
        heights = new int[nodes];
        queue = new int[nodes];
    }

    static BitSet best(long[] gains, int[] ends, long[] costs) {
        MinCut cut = new MinCut(gains, ends, costs);
        int reached = cut.measureHeights();
        while (cut.pushDownhill(reached)) {
            Tasks.stopIfInterrupted();
            reached = cut.measureHeights();
        }
        BitSet set = new BitSet();
        Arrays.stream(cut.queue, 0, reached).forEach(set::set);
        return set;
    }

    /** Queues the nodes that can reach one that takes more, the nearest first, and counts them. */
    private int measureHeights() {
        int size = 0;
        for (int node = 0; node < nodes; node++) {
            heights[node] = excess[node] < 0 ? 0 : nodes;
            if (excess[node] < 0) {
                queue[size++] = node;
            }
        }
        for (int at = 0; at < size; at++) {
            int node = queue[at];
            for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++) {
                if (heights[heads[arc]] == nodes && room[reverses[arc]] > 0) {
                    heights[heads[arc]] = heights[node] + 1;
                    queue[size++] = heads[arc];
                }
            }
        }
        return size;
    }

    /** One wave from the highest nodes to the lowest. It tells whether anything moved. */
    private boolean pushDownhill(int reached) {
        boolean moved = false;
        for (int at = reached - 1; at >= 0; at--) {
            int node = queue[at];
            for (int arc = firstArcs[node]; excess[node] > 0 && arc < firstArcs[node + 1]; arc++) {
                if (room[arc] > 0 && heights[heads[arc]] < heights[node]) {
                    long amount = Math.min(excess[node], room[arc]);
                    excess[node] -= amount;
                    excess[heads[arc]] += amount;
                    room[arc] -= amount;
                    room[reverses[arc]] += amount;
                    moved = true;
                }
            }
        }
        return moved;
    }
}
