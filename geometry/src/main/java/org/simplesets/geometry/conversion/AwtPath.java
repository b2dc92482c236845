package org.simplesets.geometry.conversion;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/** Contours as an AWT shape. No other class of the kernel needs {@code java.desktop} to run. */
public final class AwtPath {
    /** A cubic curve then stays within 7e-8 of the radius. */
    private static final double WIDEST_CURVE = Math.PI / 8;

    private AwtPath() {}

    public static Shape of(List<Contour> contours) {
        Path2D.Double path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (Contour contour : contours) {
            path.moveTo(contour.edges().get(0).x0(), contour.edges().get(0).y0());
            for (Edge edge : contour.edges()) {
                if (edge.isStraight()) {
                    path.lineTo(edge.x1(), edge.y1());
                    continue;
                }
                for (Edge part : Chords.split(edge, WIDEST_CURVE)) {
                    Cubic cubic = Cubic.along(part);
                    path.curveTo(
                            cubic.first().getX(),
                            cubic.first().getY(),
                            cubic.second().getX(),
                            cubic.second().getY(),
                            part.x1(),
                            part.y1());
                }
            }
            path.closePath();
        }
        return path;
    }
}
