package org.simplesets.geometry.arrangement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.crossing.Meetings;
import org.simplesets.geometry.crossing.Place;
import org.simplesets.geometry.crossing.Ray;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.EdgeTree;
import org.simplesets.geometry.index.IntList;

/**
 * Finds exactly in which face of a {@link Subdivision} a point lies, from the first thing that a segment to its left
 * meets. That needs the exact ends of the spans, which a subdivision does not keep, so it nodes the operands again.
 */
public final class FaceLocator {
    /** How each half-edge leaves its origin. */
    private final List<Ray> rays = new ArrayList<>();

    private final Subdivision subdivision;
    private final EdgeTree tree;
    private final IntList spanOfEdge = new IntList();
    private final double left;

    /** The operands must be those of the subdivision. */
    public FaceLocator(Subdivision subdivision, List<List<Contour>> operands) {
        this.subdivision = subdivision;
        HalfEdges graph = new HalfEdges(new Noder(operands), rays);
        List<Edge> edges = new ArrayList<>();
        for (int half = 0; half < graph.count() && !graph.span(half).isTie(); half += 2) {
            for (Edge edge : graph.span(half).edges()) {
                edges.add(edge);
                spanOfEdge.add(half / 2);
            }
        }
        tree = new EdgeTree(edges);
        left = tree.minX();
    }

    /**
     * A point on an outline counts as a little to the left, and by far less downwards. Places sharpen, hence the lock.
     */
    public synchronized int faceAt(double x, double y) {
        if (x <= left) {
            return 0;
        }
        Shot shot = new Shot(new Edge(x, y, left, y, 0));
        tree.forEachMeeting(shot.probe, shot::test);
        return shot.face();
    }

    /** The first point at which a segment meets the spans, and all ways out of it. */
    private final class Shot implements Meetings.Listener {
        private final Edge probe;
        private final List<Ray> ways = new ArrayList<>();
        private final IntList halves = new IntList();
        private @Nullable Place first;
        private int edge;

        Shot(Edge probe) {
            this.probe = probe;
        }

        void test(int candidate) {
            edge = candidate;
            Meetings.find(probe, tree.edge(edge), this);
        }

        @Override
        public void meet(Place onProbe, Place onEdge) {
            int span = spanOfEdge.get(edge);
            int afterStart = onEdge.compare(rays.get(2 * span).place());
            int afterEnd = onEdge.compare(rays.get(2 * span + 1).place());
            int order = first == null ? -1 : onProbe.compare(first);
            if (afterStart < 0 || afterEnd > 0 || order > 0) {
                return;
            }
            if (order < 0) {
                first = onProbe;
                ways.clear();
                halves.clear();
            }
            if (afterEnd < 0) {
                ways.add(new Ray(tree.edge(edge), onEdge, 1));
                halves.add(2 * span);
            }
            if (afterStart > 0) {
                ways.add(new Ray(tree.edge(edge), onEdge, -1));
                halves.add(2 * span + 1);
            }
        }

        @Override
        public void shareCarrier() {}

        /** The face on the left of the way that comes first, clockwise from the probe. */
        int face() {
            if (first == null) {
                return 0;
            }
            Ray back = new Ray(probe, first, first.isStart() ? 1 : -1);
            int best = 0;
            for (int way = 1; way < ways.size(); way++) {
                int order = Integer.compare(stage(ways.get(way), back), stage(ways.get(best), back));
                best = order > 0 || (order == 0 && ways.get(way).sideOf(ways.get(best)) > 0) ? way : best;
            }
            return subdivision.faceOnRight(halves.get(best) ^ 1);
        }

        /**
         * Counter-clockwise from a ray: 0 in the first half turn, 1 in the second, and 2 in its direction again,
         * whether along it or curving off to its right.
         */
        private int stage(Ray way, Ray from) {
            return !way.isWithinHalfTurnOf(from) ? 1 : way.sideOf(from) > 0 ? 0 : 2;
        }
    }
}
