package org.simplesets.internal.figure.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Inset;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.render.Path;

/**
 * An inset as a figure shows it.
 *
 * @param isFar whether its window lies beyond the main view, so that no frame there can tie it to its place
 */
record InsetView(Inset inset, boolean isFar, InsetCaption caption) {
    /** In points. A smaller frame would be lost among the markers. */
    private static final double SMALLEST_SOURCE = 5;

    static InsetView of(Inset inset, Bounds2D main, Plane plane, double em) {
        boolean isFar = !main.contains(inset.window().getCentroid());
        return new InsetView(inset, isFar, InsetCaption.of(inset, isFar, plane, em));
    }

    Bounds2D window() {
        return inset.window();
    }

    /** On a page where the main view has some scale. */
    Vector2D size(double scale) {
        return window().getDiagonal().multiply(scale * inset.magnification());
    }

    /** Its view, given its frame in the plane of the main view. */
    Viewport viewport(Viewport main, Bounds2D frame) {
        Vector2D middle = window().getCentroid();
        return new Viewport(main.box(frame), main.scale() * inset.magnification(), middle.getX(), middle.getY());
    }

    /** The frame around its window, in the largest view that shows all of that at a smaller scale than its own. */
    Optional<PageBox> source(Viewport own, Viewport main, List<Viewport> insets) {
        return insets.stream()
                .filter(other -> other.scale() < own.scale() && other.frame().contains(other.box(window())))
                .max(Comparator.comparingDouble(Viewport::scale))
                .or(() -> isFar ? Optional.empty() : Optional.of(main))
                .map(parent -> parent.box(window()))
                .map(box -> box.grown(Math.max(0, SMALLEST_SOURCE - Math.max(box.width(), box.height())) / 2));
    }

    /** The two lines from corner to corner that have both boxes between them. */
    static Path ties(PageBox from, PageBox to) {
        Path.Builder path = Path.builder();
        for (int corner = 0; corner < 4; corner++) {
            boolean left = corner < 2;
            boolean top = corner % 2 == 0;
            double x = left ? from.left() : from.right();
            double y = top ? from.top() : from.bottom();
            double dx = (left ? to.left() : to.right()) - x;
            double dy = (top ? to.top() : to.bottom()) - y;
            // A line through a corner misses its box if it runs across the diagonal there.
            if ((left == top ? dx * dy : -dx * dy) <= 0) {
                path.move(x, y);
                path.line(x + dx, y + dy);
            }
        }
        return path.build();
    }
}
