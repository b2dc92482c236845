package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Hatch;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/**
 * Paints the shapes from the bottom to the top, each as one closed path. Where no such order exists, or the fill is
 * translucent, it fills the visible parts, which do not overlap, and then strokes the visible outlines over the seams.
 */
public final class ShapeLayer {
    private final Viewport view;
    private final Looks looks;
    private final DataStyle dataStyle;
    private final Map<String, Style> styles = new HashMap<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark> waitingStrokes = new ArrayList<>();

    private ShapeLayer(Viewport view, Looks looks, DataStyle dataStyle) {
        this.view = view;
        this.looks = looks;
        this.dataStyle = dataStyle;
    }

    public static Mark of(List<Shape> shapes, Viewport view, Looks looks, DataStyle dataStyle) {
        ShapeLayer layer = new ShapeLayer(view, looks, dataStyle);
        for (Shape shape : shapes) {
            Tasks.stopIfInterrupted();
            if (shape.isWoven() || dataStyle.opacity() < 1) {
                layer.addVisiblePart(shape);
            } else {
                layer.addWaitingStrokes();
                layer.addWhole(shape);
            }
        }
        layer.addWaitingStrokes();
        return new Mark.Group("shapes", layer.marks);
    }

    /** The visible outlines once more, to be painted over dense markers. */
    public static Mark outlines(List<Shape> shapes, Viewport view, Looks looks, DataStyle dataStyle) {
        return new Mark.Group(
                "outlines",
                shapes.stream()
                        .filter(shape -> !shape.visibleOutline().isEmpty())
                        .<Mark>map(shape -> new Mark.Outline(
                                view.path(shape.visibleOutline()),
                                dataStyle.shape(looks.of(shape.category())).strokeOnly(),
                                shape.category()))
                        .toList());
    }

    private Style styleOf(Look look) {
        return styles.computeIfAbsent(look.category(), unused -> dataStyle.shape(look));
    }

    private void addWhole(Shape shape) {
        Look look = looks.of(shape.category());
        fill(view.path(shape.outline()), styleOf(look), look);
    }

    private void addVisiblePart(Shape shape) {
        Look look = looks.of(shape.category());
        Style style = styleOf(look);
        fill(view.path(shape.visible()), style.fillOnly(), look);
        if (!shape.visibleOutline().isEmpty()) {
            waitingStrokes.add(
                    new Mark.Outline(view.path(shape.visibleOutline()), style.strokeOnly(), look.category()));
        }
    }

    private void fill(Path path, Style style, Look look) {
        if (!path.isEmpty() && (style.fill() != null || style.stroke() != null)) {
            marks.add(new Mark.Outline(path, style, look.category()));
        }
        if (look.hatch() != Hatch.NONE) {
            Path lines = look.hatch().lines(path, dataStyle.hatchSpacing(), view.frame());
            if (!lines.isEmpty()) {
                marks.add(new Mark.Outline(lines, dataStyle.hatching(look)));
            }
        }
    }

    private void addWaitingStrokes() {
        marks.addAll(waitingStrokes);
        waitingStrokes.clear();
    }
}
