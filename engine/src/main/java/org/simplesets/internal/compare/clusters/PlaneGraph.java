package org.simplesets.internal.compare.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.simplesets.geometry.exact.Orientation;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.sites.Sites;

/** Some edges of a graph that do not cross, with their faces. A face is a closed walk that has it on the left. */
final class PlaneGraph {
    private final SkeletonGraph graph;
    private final BitSet edges;
    private final int[] next;
    private final int[] faceOf;
    private final IntList firstOfFace = new IntList();

    /** Takes the graph's half-edges as {@link #rotations} sorts them. */
    PlaneGraph(SkeletonGraph graph, int[][] rotations, BitSet edges) {
        this.graph = graph;
        this.edges = edges;
        next = new int[2 * graph.edgeCount()];
        for (int[] rotation : rotations) {
            int[] leaving = Arrays.stream(rotation)
                    .filter(halfEdge -> edges.get(halfEdge / 2))
                    .toArray();
            for (int i = 0; i < leaving.length; i++) {
                next[leaving[(i + 1) % leaving.length] ^ 1] = leaving[i];
            }
        }
        faceOf = new int[next.length];
        Arrays.fill(faceOf, -1);
        for (int first = 0; first < next.length; first++) {
            if (edges.get(first / 2) && faceOf[first] < 0) {
                for (int halfEdge = first; faceOf[halfEdge] < 0; halfEdge = next[halfEdge]) {
                    faceOf[halfEdge] = firstOfFace.size();
                }
                firstOfFace.add(first);
            }
        }
    }

    /** For each site the half-edges that leave it, counter-clockwise. */
    static int[][] rotations(SkeletonGraph graph) {
        int[] origins =
                IntStream.range(0, 2 * graph.edgeCount()).map(graph::origin).toArray();
        return Arrays.stream(Buckets.of(origins, graph.sites.count()))
                .map(halfEdges -> Arrays.stream(halfEdges)
                        .boxed()
                        .sorted((a, b) -> compare(graph.sites, origins[a], origins[a ^ 1], origins[b ^ 1]))
                        .mapToInt(halfEdge -> halfEdge)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Sites are numbered by x and then y, so the numbers tell the two half planes around a site apart. */
    private static int compare(Sites sites, int centre, int a, int b) {
        int half = Boolean.compare(a < centre, b < centre);
        double[] xs = sites.xs;
        double[] ys = sites.ys;
        return half != 0 ? half : -Orientation.of(xs[centre], ys[centre], xs[a], ys[a], xs[b], ys[b]);
    }

    int leftOf(int edge) {
        return faceOf[2 * edge];
    }

    int rightOf(int edge) {
        return faceOf[2 * edge + 1];
    }

    /** The sites around a face, without dead ends. */
    int[] ring(int face) {
        return walk(firstOfFace.get(face), new BitSet());
    }

    /**
     * One ring for each set of the given faces that hang together. Where such a set has a hole, its ring goes there and
     * back along edges.
     */
    List<int[]> merged(BitSet faces) {
        DisjointSets groups = new DisjointSets(firstOfFace.size());
        BitSet opened = new BitSet();
        // The longest first, so that the paths to the holes are short.
        for (int edge = edges.length() - 1; edge >= 0; edge = edges.previousSetBit(edge - 1)) {
            if (faces.get(leftOf(edge))
                    && faces.get(rightOf(edge))
                    && groups.find(leftOf(edge)) != groups.find(rightOf(edge))) {
                groups.join(leftOf(edge), rightOf(edge));
                opened.set(edge);
            }
        }
        List<int[]> rings = new ArrayList<>();
        BitSet done = new BitSet();
        for (int halfEdge = 0; halfEdge < next.length; halfEdge++) {
            int face = faceOf[halfEdge];
            if (face >= 0 && faces.get(face) && !opened.get(halfEdge / 2) && !done.get(groups.find(face))) {
                done.set(groups.find(face));
                rings.add(walk(halfEdge, opened));
            }
        }
        return rings;
    }

    private int[] walk(int first, BitSet opened) {
        IntList halfEdges = new IntList();
        int halfEdge = first;
        do {
            if (!halfEdges.isEmpty() && halfEdges.get(halfEdges.size() - 1) == (halfEdge ^ 1)) {
                halfEdges.removeLast();
            } else {
                halfEdges.add(halfEdge);
            }
            halfEdge = next[halfEdge];
            while (opened.get(halfEdge / 2)) {
                halfEdge = next[halfEdge ^ 1];
            }
        } while (halfEdge != first);
        int start = 0;
        while (start < halfEdges.size() && halfEdges.get(start) == (halfEdges.get(halfEdges.size() - 1) ^ 1)) {
            halfEdges.removeLast();
            start++;
        }
        return IntStream.range(start, halfEdges.size())
                .map(i -> graph.origin(halfEdges.get(i)))
                .toArray();
    }
}
