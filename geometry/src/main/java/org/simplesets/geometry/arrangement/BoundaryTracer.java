package org.simplesets.geometry.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.rounding.Welder;

/** Follows the boundary of a set of faces, and rounds it. The time depends on those faces, not on the whole. */
final class BoundaryTracer {
    private final Subdivision subdivision;
    private final HalfEdges graph;
    private final int[] faces;

    BoundaryTracer(Subdivision subdivision, int[] faces) {
        this.subdivision = subdivision;
        this.graph = subdivision.graph();
        this.faces = faces;
    }

    List<Contour> contours() {
        List<Contour> contours = new ArrayList<>();
        for (int[] loop : loops()) {
            weld(loop, 0, loop.length).toContour().ifPresent(contours::add);
        }
        return contours;
    }

    List<Chain> stretches(IntPredicate across) {
        List<Chain> chains = new ArrayList<>();
        for (int[] loop : loops()) {
            int gap = 0;
            while (gap < loop.length && across.test(subdivision.faceOnRight(loop[gap]))) {
                gap++;
            }
            if (gap == loop.length) {
                weld(loop, 0, loop.length).toContour().ifPresent(contour -> chains.add(contour.asChain()));
                continue;
            }
            int from = gap + 1;
            for (int to = from; to <= gap + loop.length; to++) {
                if (!across.test(subdivision.faceOnRight(loop[to % loop.length]))) {
                    weld(loop, from, to).toChain().ifPresent(chains::add);
                    from = to + 1;
                }
            }
        }
        return chains;
    }

    private List<int[]> loops() {
        IntList found = new IntList();
        for (int face : faces) {
            for (int half : subdivision.rim(face)) {
                if (isBoundary(half)) {
                    found.add(half);
                }
            }
        }
        int[] boundary = found.toArray();
        Arrays.sort(boundary);
        boolean[] used = new boolean[boundary.length];
        List<int[]> loops = new ArrayList<>();
        for (int start = 0; start < boundary.length; start++) {
            found.clear();
            for (int at = start; !used[at]; at = Arrays.binarySearch(boundary, successor(boundary[at]))) {
                used[at] = true;
                found.add(boundary[at]);
            }
            if (!found.isEmpty()) {
                loops.add(found.toArray());
            }
        }
        return loops;
    }

    private boolean isBoundary(int halfOfSelectedFace) {
        return Arrays.binarySearch(faces, subdivision.faceOnRight(halfOfSelectedFace)) < 0;
    }

    /** Takes the sharpest left turn, so that parts which touch in a point stay separate contours. */
    private int successor(int half) {
        int next = graph.next(half);
        while (!isBoundary(next)) {
            next = graph.next(next ^ 1);
        }
        return next;
    }

    /**
     * The path along a range of a loop. Spans of one edge become one piece again, so an untouched edge is unchanged.
     */
    @SuppressWarnings("ReferenceEquality")
    private Welder weld(int[] loop, int from, int to) {
        int runStart = loop[from % loop.length];
        Welder welder = new Welder(graph.startX(runStart), graph.startY(runStart), subdivision.resolution());
        for (int i = from; i < to; i++) {
            int half = loop[i % loop.length];
            int next = loop[(i + 1) % loop.length];
            Span span = graph.span(half);
            if (i + 1 == to || graph.span(next).edge() != span.edge() || (next & 1) != (half & 1)) {
                double bulge = span.bulgeBetween(graph.startParameter(runStart), graph.startParameter(half ^ 1));
                welder.edgeTo(graph.startX(next), graph.startY(next), bulge);
                runStart = next;
            }
        }
        return welder;
    }
}
