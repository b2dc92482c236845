package org.simplesets.geometry.arrangement;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.geometry.crossing.Place;
import org.simplesets.geometry.curve.Edge;

/** An input edge, with the places where others meet it. */
final class Strand {
    /** The operand of a tie: a segment that bounds nothing, and only links parts that would be disconnected. */
    static final int TIE = -1;

    /** A place on the strand and the node there. */
    record Stop(Place place, int node) {}

    final Edge edge;
    final int operand;
    final int startNode;
    final int endNode;
    /** Most strands have none, and share the empty list. */
    List<Stop> innerStops = List.of();

    boolean sharesCarrier;
    /** Whether it may meet anything but its two neighbours, at its ends. */
    boolean isMet;

    Strand(Edge edge, int operand, int startNode, int endNode) {
        this.edge = edge;
        this.operand = operand;
        this.startNode = startNode;
        this.endNode = endNode;
    }

    void addStop(Stop stop) {
        if (innerStops.isEmpty()) {
            innerStops = new ArrayList<>(4);
        }
        innerStops.add(stop);
    }

    /** Whether it runs counter-clockwise, or towards greater coordinates. Strands on one carrier can compare this. */
    boolean runsForwards() {
        if (!edge.isStraight()) {
            return edge.bulge() > 0;
        }
        return edge.x0() != edge.x1() ? edge.x0() < edge.x1() : edge.y0() < edge.y1();
    }
}
