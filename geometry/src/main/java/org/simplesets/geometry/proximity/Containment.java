package org.simplesets.geometry.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.simplesets.geometry.crossing.Carrier;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.Orientation;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.IntList;

/**
 * Tells exactly which of many outlines wind around a place, from the edges that meet the ray to its right. A place on a
 * segment counts as just right of it and above; one on an arc is not between that arc and its chord.
 */
public final class Containment {
    private final List<Edge> edges = new ArrayList<>();
    private final IntList outlineOfEdge = new IntList();
    private final BoxTree tree;

    /** An outline is the edges of any number of closed paths, which may cross. */
    public Containment(List<List<Edge>> outlines) {
        for (int outline = 0; outline < outlines.size(); outline++) {
            for (Edge edge : outlines.get(outline)) {
                edges.add(edge);
                outlineOfEdge.add(outline);
            }
        }
        double[] boxes = new double[4 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            // At least twice the arc's height, since Edge.bounds() is rounded and could miss a sliver of it.
            double margin =
                    Math.abs(edge.bulge()) * (Math.abs(edge.x1() - edge.x0()) + Math.abs(edge.y1() - edge.y0()));
            BoxTree.put(
                    boxes,
                    i,
                    Math.min(edge.x0(), edge.x1()) - margin,
                    Math.min(edge.y0(), edge.y1()) - margin,
                    Math.max(edge.x0(), edge.x1()) + margin,
                    Math.max(edge.y0(), edge.y1()) + margin);
        }
        tree = new BoxTree(boxes);
    }

    /** Whether any outline winds around a place. */
    public boolean contains(double x, double y) {
        return around(x, y).length > 0;
    }

    /** The outlines that wind around a place, either way, ascending. */
    public int[] around(double x, double y) {
        Map<Integer, Integer> windings = new TreeMap<>();
        tree.forEachMeeting(x, y, Double.POSITIVE_INFINITY, y, edge -> {
            int share = share(edges.get(edge), x, y);
            if (share != 0) {
                windings.merge(outlineOfEdge.get(edge), share, Integer::sum);
            }
        });
        windings.values().removeIf(winding -> winding == 0);
        return windings.keySet().stream().mapToInt(outline -> outline).toArray();
    }

    /** The chord's crossing of the ray to the right, plus one turn if the place is between chord and arc. */
    private static int share(Edge edge, double x, double y) {
        int side = Orientation.of(edge.x0(), edge.y0(), edge.x1(), edge.y1(), x, y);
        if (side == 0) {
            side = edge.y0() != edge.y1() ? Double.compare(edge.y0(), edge.y1()) : Double.compare(edge.x1(), edge.x0());
        }
        int rise = (edge.y1() > y ? 1 : 0) - (edge.y0() > y ? 1 : 0);
        int turn = (int) Math.signum(edge.bulge());
        boolean underArc = side == -turn && Carrier.side(edge, x, y) == turn;
        return (rise == side ? rise : 0) + (underArc ? turn : 0);
    }
}
