package org.simplesets.geometry.conversion;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.arrangement.Boundaries;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.ErrorBound;
import org.simplesets.geometry.rounding.Resolution;
import org.simplesets.geometry.rounding.Stations;

/** Replaces arcs by chords. */
public final class Chords {
    private Chords() {}

    /** The valid boundary of a polygon whose edges stay within a tolerance of the arcs, or else the kernel's bound. */
    public static List<Contour> flatten(List<Contour> boundary, double tolerance) {
        double height = Math.max(tolerance, ErrorBound.OPERATION.of(Resolution.sizeOf(boundary), 0));
        List<Contour> polygons = new ArrayList<>(boundary.size());
        for (Contour contour : boundary) {
            List<Edge> chords = new ArrayList<>();
            for (Edge edge : contour.edges()) {
                // A chord of sweep a leaves its arc by less than r a² / 8. Quarter turns keep a small disc from
                // vanishing.
                double widest = edge.sweep() == 0
                        ? 0
                        : Math.min(Math.PI / 2, Math.sqrt(8 * height * Math.abs(Stations.curvature(edge))));
                for (Edge part : split(edge, widest)) {
                    chords.add(new Edge(part.x0(), part.y0(), part.x1(), part.y1(), 0));
                }
            }
            polygons.add(Contour.ofEdges(chords));
        }
        return Boundaries.validated(polygons, Resolution.of(boundary, 0));
    }

    /** An edge in equal parts, none of which sweeps more than an angle. An angle of 0 leaves it whole. */
    static List<Edge> split(Edge edge, double widest) {
        if (widest == 0 || Math.abs(edge.sweep()) <= widest) {
            return List.of(edge);
        }
        int count = (int) Math.ceil(Math.abs(edge.sweep()) / widest);
        double bulge = StrictMath.tan(edge.sweep() / count / 4);
        List<Edge> parts = new ArrayList<>(count);
        Vector2D from = edge.start();
        for (int part = 1; part <= count; part++) {
            Vector2D to = edge.pointAt((double) part / count);
            parts.addAll(Edge.between(from.getX(), from.getY(), to.getX(), to.getY(), bulge));
            from = to;
        }
        return parts;
    }
}
