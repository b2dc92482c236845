package org.simplesets.geometry.conversion;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.geometry.arrangement.Boundaries;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.rounding.Resolution;

/** The map that multiplies by {@code re + im i} and then adds {@code dx + dy i}. It keeps every bulge. */
public record Similarity(double re, double im, double dx, double dy) {
    /** The valid boundary of the image. */
    public List<Contour> apply(List<Contour> boundary) {
        List<Contour> images = new ArrayList<>(boundary.size());
        for (Contour contour : boundary) {
            List<Edge> edges = new ArrayList<>(contour.edges().size());
            for (Edge edge : contour.edges()) {
                edges.addAll(Edge.between(
                        x(edge.x0(), edge.y0()),
                        y(edge.x0(), edge.y0()),
                        x(edge.x1(), edge.y1()),
                        y(edge.x1(), edge.y1()),
                        edge.bulge()));
            }
            if (!edges.isEmpty()) {
                images.add(Contour.ofEdges(edges));
            }
        }
        return Boundaries.validated(images, Resolution.of(images, 0));
    }

    private double x(double x, double y) {
        return finite(re * x - im * y + dx);
    }

    private double y(double x, double y) {
        return finite(im * x + re * y + dy);
    }

    private static double finite(double coordinate) {
        if (!Double.isFinite(coordinate)) {
            throw new IllegalArgumentException("a coordinate would become " + coordinate);
        }
        return coordinate;
    }
}
