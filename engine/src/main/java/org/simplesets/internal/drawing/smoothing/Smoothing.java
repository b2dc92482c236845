package org.simplesets.internal.drawing.smoothing;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.drawing.dilation.DilatedPattern;
import org.simplesets.internal.drawing.dilation.DrawingRadii;

/**
 * Rounds the corners that cuts leave in one dilated pattern: opening takes the convex ones, and closing the reflex
 * ones.
 */
public record Smoothing(DilatedPattern uncut, DrawingRadii radii) {
    /** A disc must fit its room with some to spare, or rounding decides whether it fits at all. */
    public static final double JUST_UNDER = 0.9;
    /** The sine of the least turn that the eye could take for a corner: half a degree. */
    private static final double CORNER = 0.009;

    /** The paper's radius, or less where a disc of radius {@code room} has to survive. */
    public double radiusFor(double room) {
        return Math.min(radii.smoothing(), JUST_UNDER * room);
    }

    /** Smooths a part of the uncut pattern. The result lies within that pattern too. */
    public Region apply(Region cut, double radius) {
        Region opened = cut.opened(radius);
        if (!hasNewCorner(opened)) {
            return opened;
        }
        // Closing would also fill the pattern's own inner corners, and could reach over a neighbour's point there.
        Region closed = opened.closed(radius);
        return uncut.isConvex() ? closed : closed.intersection(uncut.region());
    }

    private boolean hasNewCorner(Region shape) {
        for (Contour contour : shape.contours()) {
            Edge before = contour.edges().get(contour.edges().size() - 1);
            for (Edge edge : contour.edges()) {
                Vector2D in = before.endDirection();
                Vector2D out = edge.startDirection();
                boolean corner = Math.abs(in.getX() - out.getX()) + Math.abs(in.getY() - out.getY()) > CORNER;
                if (corner && !isOldCorner(edge.x0(), edge.y0())) {
                    return true;
                }
                before = edge;
            }
        }
        return false;
    }

    private boolean isOldCorner(double x, double y) {
        return !uncut.isConvex()
                && uncut.edgesNear(x, y, radii.sameLocation() / 10).size() > 1;
    }
}
