package org.simplesets.internal.figure.views;

import java.util.List;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.stored.StackRecovery;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;

/** The shapes of a view that shows a part of a drawing. */
final class ShownShapes {
    private ShownShapes() {}

    /**
     * Those within a margin of the frame. A link to a far point is shortened, out of sight, to what a page can hold.
     */
    static List<Shape> of(Drawing drawing, Viewport view, double margin) {
        List<Shape> shown = drawing.shapes().stream()
                .filter(shape -> shape.outline().bounds().stream()
                        .anyMatch(box -> view.box(box).grown(margin).overlaps(view.frame())))
                .toList();
        if (shown.stream().allMatch(shape -> fits(shape, view))) {
            return shown;
        }
        if (2 * drawing.radius() * view.scale() > Viewport.FARTHEST) {
            throw new RefusedException(Notice.of(
                            Notice.Kind.PAST_LIMIT,
                            "the extent is too small: a shape would be hundreds of metres long on the page")
                    .advising(Choice.of(Setting.EXTENT)));
        }
        double reach = view.bounds(view.frame().grown(margin)).getDiagonal().norm();
        Region near = Region.disc(view.centreX(), view.centreY(), reach);
        return StackRecovery.of(
                shown.stream()
                        .map(shape -> fits(shape, view) ? shape : cropped(shape, near))
                        .filter(shape -> !shape.outline().isEmpty())
                        .toList(),
                drawing.radius());
    }

    private static boolean fits(Shape shape, Viewport view) {
        return view.frame()
                .grown(Viewport.FARTHEST)
                .contains(view.box(shape.outline().bounds().orElseThrow()));
    }

    private static Shape cropped(Shape shape, Region near) {
        Shape whole =
                Shape.of(shape.category(), shape.patterns(), shape.outline().intersection(near));
        return whole.stacked(shape.visible().intersection(near), whole.visibleOutline(), shape.isWoven());
    }
}
