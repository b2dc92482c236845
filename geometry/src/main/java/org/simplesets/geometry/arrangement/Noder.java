package org.simplesets.geometry.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.simplesets.geometry.crossing.Meetings;
import org.simplesets.geometry.crossing.Place;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.EdgeTree;
import org.simplesets.geometry.index.IntList;

/**
 * Finds where edges meet, and gives each such point one node.
 *
 * <p>It also ties the connected parts to each other and to a node outside everything. Then each face has a single
 * boundary cycle, and nesting and winding numbers follow by walking from the outside, with no point location.
 */
final class Noder implements Meetings.Listener {
    final List<Strand> strands = new ArrayList<>();
    /** The edge of each strand. */
    final List<Edge> edges = new ArrayList<>();

    final DisjointSets nodes = new DisjointSets(0);
    /** Strands that are known to lie on one line or circle. */
    final DisjointSets carriers = new DisjointSets(0);

    /** The first strand of each contour, and the first tie. */
    final BitSet contourStarts = new BitSet();

    private final DisjointSets parts = new DisjointSets(0);
    private int first;
    private int second;
    private int outsideNode;

    /** There must be at least one contour. */
    Noder(List<List<Contour>> operands) {
        for (int operand = 0; operand < operands.size(); operand++) {
            for (Contour contour : operands.get(operand)) {
                add(contour.edges(), operand);
            }
        }
        int edgeCount = strands.size();
        contourStarts.set(edgeCount);
        EdgeTree tree = new EdgeTree(edges);
        tree.forEachPair(this::intersect);
        addTies(tree);
        for (int i = edgeCount; i < strands.size(); i++) {
            int tie = i;
            tree.forEachMeeting(strands.get(tie).edge, edge -> intersect(edge, tie));
        }
        new EdgeTree(edges.subList(edgeCount, edges.size()))
                .forEachPair((a, b) -> intersect(edgeCount + a, edgeCount + b));
        for (Strand strand : strands) {
            orderStops(strand.innerStops);
        }
    }

    int outsideNode() {
        return outsideNode;
    }

    private void add(List<Edge> contour, int operand) {
        int base = nodes.size();
        contourStarts.set(strands.size());
        for (int i = 0; i < contour.size(); i++) {
            nodes.add();
            add(new Strand(contour.get(i), operand, base + i, i + 1 < contour.size() ? base + i + 1 : base));
        }
    }

    private void add(Strand strand) {
        strands.add(strand);
        edges.add(strand.edge);
        carriers.add();
        parts.add();
    }

    private void addTies(EdgeTree tree) {
        boolean[] seen = new boolean[strands.size()];
        IntList anchors = new IntList();
        for (int strand : parts.count() == 1 ? new int[0] : tree.spatialOrder()) {
            if (!seen[parts.find(strand)]) {
                seen[parts.find(strand)] = true;
                anchors.add(strand);
            }
        }
        int leftmost = 0;
        for (int strand = 1; strand < strands.size(); strand++) {
            leftmost = tree.edge(strand).x0() < tree.edge(leftmost).x0() ? strand : leftmost;
        }
        for (int i = 1; i < anchors.size(); i++) {
            Strand from = strands.get(anchors.get(i - 1));
            tie(from.edge.x0(), from.edge.y0(), from.startNode, strands.get(anchors.get(i)));
        }
        // Any point left of every box will do. A slant keeps the tie off the axes, where degeneracies gather.
        Edge nearest = strands.get(leftmost).edge;
        double reach = nearest.chord() / 4;
        outsideNode = nodes.add();
        tie(Math.nextDown(tree.minX() - reach), nearest.y0() - reach / 3, outsideNode, strands.get(leftmost));
    }

    private void tie(double x, double y, int node, Strand to) {
        add(new Strand(new Edge(x, y, to.edge.x0(), to.edge.y0(), 0), Strand.TIE, node, to.startNode));
    }

    private void intersect(int a, int b) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
        Strand one = strands.get(a);
        Strand other = strands.get(b);
        if (one.endNode == other.startNode && Meetings.clearlyJoin(one.edge, other.edge)) {
            parts.join(a, b);
            return;
        }
        first = a;
        second = b;
        Meetings.find(one.edge, other.edge, this);
    }

    @Override
    public void meet(Place onFirst, Place onSecond) {
        nodes.join(nodeAt(strands.get(first), onFirst), nodeAt(strands.get(second), onSecond));
        parts.join(first, second);
        strands.get(first).isMet = true;
        strands.get(second).isMet = true;
    }

    @Override
    public void shareCarrier() {
        carriers.join(first, second);
        strands.get(first).sharesCarrier = true;
        strands.get(second).sharesCarrier = true;
    }

    private int nodeAt(Strand strand, Place place) {
        if (place.isStart() || place.isEnd()) {
            return place.isStart() ? strand.startNode : strand.endNode;
        }
        int node = nodes.add();
        strand.addStop(new Strand.Stop(place, node));
        return node;
    }

    /** Sorts the stops, and makes one node of those at the same place. */
    private void orderStops(List<Strand.Stop> stops) {
        if (stops.size() < 2) {
            return;
        }
        stops.sort(this::compare);
        int kept = 1;
        for (int i = 1; i < stops.size(); i++) {
            if (compare(stops.get(kept - 1), stops.get(i)) != 0) {
                stops.set(kept++, stops.get(i));
            }
        }
        stops.subList(kept, stops.size()).clear();
    }

    /**
     * Joins nodes as soon as they prove equal, so that the costly proof is not repeated on every strand through them.
     */
    private int compare(Strand.Stop a, Strand.Stop b) {
        int order = nodes.find(a.node()) == nodes.find(b.node()) ? 0 : a.place().compare(b.place());
        if (order == 0) {
            nodes.join(a.node(), b.node());
        }
        return order;
    }
}
