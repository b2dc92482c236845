package org.simplesets.internal.plan;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Extent;
import org.simplesets.internal.survey.Targets;

/**
 * What a caller has stated about a plot, but for its data and its method. Null leaves a choice open.
 *
 * @param page its width and height in millimetres
 * @param isChart whether far outliers must stay on the axes, rather than move to insets
 * @param extent what the main view shows, in the plane
 */
public record Request(
        Vector2D page,
        @Nullable Boolean overview,
        List<Extent> insets,
        boolean choosesInsets,
        boolean isChart,
        @Nullable Bounds2D extent) {
    /** A page with the sides that are stated, to a tenth of a millimetre. The others are those of a journal's. */
    public static Vector2D page(OptionalDouble width, OptionalDouble height) {
        double across = width.orElse(Targets.USUAL_WIDTH);
        double down = height.orElse(across * Targets.USUAL.height() / Targets.USUAL.width());
        return Vector2D.of(Math.max(1, Math.rint(10 * across) / 10), Math.max(1, Math.rint(10 * down) / 10));
    }

    Targets targets() {
        return Targets.onPage(page.getX(), page.getY());
    }

    /** The cell of one of some panels on a page: in some columns, or for 0 in those that show a box largest. */
    public static Vector2D cell(Vector2D page, int panels, int columns, Bounds2D box) {
        Vector2D best = Vector2D.ZERO;
        double bestLength = Double.POSITIVE_INFINITY;
        for (int across = columns > 0 ? columns : 1; across <= (columns > 0 ? columns : panels); across++) {
            int down = (panels + across - 1) / across;
            Vector2D cell = Vector2D.of(
                    Math.max(1, Math.floor(page.getX() / Math.min(across, panels))),
                    Math.max(1, Math.floor(page.getY() / down)));
            double length = Targets.onPage(cell.getX(), cell.getY()).millimetre(box);
            if (length < bestLength) {
                best = cell;
                bestLength = length;
            }
        }
        return best;
    }
}
