package org.simplesets.geometry.arrangement;

import java.util.List;
import org.simplesets.geometry.curve.Edge;

/**
 * The stretch of an edge between two neighbouring nodes. Edges that overlap there share one span, and so do whole edges
 * in a row that nothing else meets.
 *
 * @param edges one edge, or those in the row
 * @param from the parameter at which it starts on the edge, from 0 to 1
 * @param to the parameter at which it ends
 * @param step each operand's winding number on its left, less that on its right
 * @param isTie whether no contour runs along it
 */
record Span(List<Edge> edges, double from, double to, int fromNode, int toNode, Windings step, boolean isTie) {
    Span withStep(Windings total) {
        return new Span(edges, from, to, fromNode, toNode, total, isTie);
    }

    /** The first edge. */
    Edge edge() {
        return edges.get(0);
    }

    /** The bulge of the part of the edge between two parameters, in either order. */
    double bulgeBetween(double start, double end) {
        double bulge = edge().bulge();
        if (bulge == 0 || Math.abs(end - start) == 1) {
            return bulge * (end - start);
        }
        // At parameter t, the vector (1 + β² - 2β²t, 2βt) has turned by half the sweep so far.
        double k = 1 + bulge * bulge;
        double dot = (k - 2 * bulge * bulge * start) * (k - 2 * bulge * bulge * end) + 4 * bulge * bulge * start * end;
        double cross = 2 * bulge * k * (end - start);
        return cross / (Math.sqrt(dot * dot + cross * cross) + dot);
    }
}
