package org.simplesets.internal.figure.insets;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Inset;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.render.Path;

/**
 * An inset as a figure shows it.
 *
 * @param isFar whether its window lies beyond the main view, so that no frame there can tie it to its place
 * @param centre where in the plane it must stand, if that is stated
 */
public record InsetView(
        Inset inset,
        boolean isFar,
        InsetCaption caption,
        @Nullable Vector2D centre) {
    /** In points. A smaller frame would be lost among the markers. */
    private static final double SMALLEST_SOURCE = 5;

    public Bounds2D window() {
        return inset.window();
    }

    /** Whether another inset shows all of its window, at a smaller scale. */
    boolean liesIn(InsetView other) {
        return other.inset.magnification() < inset.magnification()
                && other.window().contains(window().getMin())
                && other.window().contains(window().getMax());
    }

    /** On a page where the main view has some scale. */
    Vector2D size(double scale) {
        return window().getDiagonal().multiply(scale * inset.magnification());
    }

    /** Its view, given its frame in the plane of the main view. */
    public Viewport viewport(Viewport main, Bounds2D frame) {
        Vector2D middle = window().getCentroid();
        return new Viewport(main.box(frame), main.scale() * inset.magnification(), middle.getX(), middle.getY());
    }

    /** The frame around its window, in the largest view that shows all of that at a smaller scale than its own. */
    public Optional<PageBox> source(Viewport own, Viewport main, List<Viewport> insets) {
        return insets.stream()
                .filter(other -> other.scale() < own.scale() && other.frame().contains(other.box(window())))
                .max(Comparator.comparingDouble(Viewport::scale))
                .or(() -> isFar ? Optional.empty() : Optional.of(main))
                .map(parent -> parent.box(window()))
                .map(box -> box.grown(Math.max(0, SMALLEST_SOURCE - Math.max(box.width(), box.height())) / 2));
    }

    public static Path path(List<Line2D> ties) {
        Path.Builder path = Path.builder();
        for (Line2D tie : ties) {
            path.move(tie.getX1(), tie.getY1());
            path.line(tie.getX2(), tie.getY2());
        }
        return path.build();
    }

    public static List<Line2D> ties(PageBox from, PageBox to) {
        return InsetPlace.ties(from, to);
    }
}
