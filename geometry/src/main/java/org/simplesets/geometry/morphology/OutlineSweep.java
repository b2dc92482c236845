package org.simplesets.geometry.morphology;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.arrangement.Boundaries;
import org.simplesets.geometry.conversion.Similarity;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.proximity.Containment;

/**
 * The parts of a Minkowski sum with a ragged region, whose one convolution would cross itself quadratically often. A
 * connected brush that meets the region either meets its outline or lies inside it. So the sum is what the brush sweeps
 * along the outline, and one copy of the region. The outline is swept in short stretches, and their union sheds the
 * buried crossings level by level.
 */
final class OutlineSweep {
    private static final int STRETCH = 24;
    /** With fewer right turns, one convolution is quicker. */
    private static final int FEWEST_RIGHT_TURNS = 64;

    private OutlineSweep() {}

    /** How often a boundary turns right, roughly; or 0 if too seldom to matter. */
    static int raggedness(List<Contour> boundary) {
        int turns = 0;
        for (Contour contour : boundary) {
            Edge before = contour.edges().get(contour.edges().size() - 1);
            for (Edge edge : contour.edges()) {
                turns += edge.bulge() < 0 || before.endDirection().signedArea(edge.startDirection()) < 0 ? 1 : 0;
                before = edge;
            }
        }
        return turns < FEWEST_RIGHT_TURNS ? 0 : turns;
    }

    /** The sum of an outline and a connected brush. What they share is stretches of a path, so holes need no care. */
    static List<Contour> band(List<Contour> boundary, List<Contour> brush) {
        double resolution = Convolution.resolution(boundary, brush);
        List<List<Contour>> sweeps = new ArrayList<>();
        for (Contour contour : boundary) {
            List<Edge> edges = contour.edges();
            for (int from = 0; from < edges.size(); from += STRETCH) {
                Contour path = Offsets.roundTrip(edges.subList(from, Math.min(edges.size(), from + STRETCH)));
                sweeps.add(Boundaries.positive(Convolution.of(List.of(path), brush), resolution));
            }
        }
        return Unions.of(sweeps);
    }

    /** The region moved by a point deep in the brush, so that its outline runs well inside the band. */
    static List<Contour> core(List<Contour> boundary, List<Contour> brush) {
        Containment index = new Containment(brush.stream().map(Contour::edges).toList());
        Vector2D deepest = brush.get(0).edges().get(0).start();
        double depth = 0;
        for (Edge edge : brush.get(0).edges()) {
            Vector2D inwards = edge.start().vectorTo(edge.end()).orthogonal();
            for (double step = edge.chord(); step > depth && step > 0x1p-40 * edge.chord(); step /= 2) {
                Vector2D point = edge.pointAt(0.5).add(step, inwards);
                double clearance = index.distanceToEdges(point.getX(), point.getY());
                if (clearance > depth && index.covers(point.getX(), point.getY())) {
                    deepest = point;
                    depth = clearance;
                }
            }
        }
        return new Similarity(1, 0, deepest.getX(), deepest.getY()).apply(boundary);
    }
}
