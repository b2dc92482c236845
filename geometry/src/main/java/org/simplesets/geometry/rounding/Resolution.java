package org.simplesets.geometry.rounding;

import java.util.List;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.ErrorBound;

/** The distance that counts as negligible in one construction. */
public final class Resolution {
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;

    private Resolution(List<Contour> contours) {
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                minX = Math.min(minX, edge.x0());
                minY = Math.min(minY, edge.y0());
                maxX = Math.max(maxX, edge.x0());
                maxY = Math.max(maxY, edge.y0());
            }
        }
    }

    /** The resolution for work on some contours that reaches {@code margin} beyond them. */
    public static double of(List<Contour> contours, double margin) {
        Resolution box = new Resolution(contours);
        double farthest = Math.max(Math.max(-box.minX, box.maxX), Math.max(-box.minY, box.maxY)) + margin;
        return contours.isEmpty() ? 0 : ErrorBound.CONSTRUCTION.of(box.size() + 2 * margin, farthest);
    }

    /**
     * The longer side of the box around the vertices. No arc exceeds a half turn, so the true box is under thrice that.
     */
    public static double sizeOf(List<Contour> contours) {
        return contours.isEmpty() ? 0 : new Resolution(contours).size();
    }

    private double size() {
        return Math.max(maxX - minX, maxY - minY);
    }
}
