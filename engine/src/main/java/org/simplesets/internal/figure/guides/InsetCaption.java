package org.simplesets.internal.figure.guides;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Inset;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.render.Text;

/**
 * What stands under or above an inset: its own scale, and its place unless a map tells that.
 *
 * @param metresPerUnit for a scale bar, on a map
 * @param size of the text
 * @param axes for ticks, on a chart that has them
 * @param left the room that those take left of the frame
 */
public record InsetCaption(
        @Nullable Double metresPerUnit,
        List<String> lines,
        double size,
        @Nullable Axes axes,
        double left) {
    private static final double TEXT = 0.8;

    public static InsetCaption of(
            Inset inset,
            String title,
            @Nullable Axes main,
            boolean isFar,
            Plane plane,
            double em,
            Lettering lettering) {
        Vector2D middle = inset.window().getCentroid();
        List<String> lines = new ArrayList<>(lettering.wrapEvenly(title, TEXT * em, 14 * TEXT * em, 3));
        Axes axes = main == null || plane instanceof MapPlane ? null : main.forInset();
        Double metresPerUnit = null;
        if (plane instanceof MapPlane map) {
            metresPerUnit = map.metresPerUnit(map.toData(middle.getX(), middle.getY()));
        } else if (axes == null && (!isFar || Math.abs(inset.magnification() - 1) > 0.1)) {
            lines.add(lettering.word("scale", lettering.number(Decimals.shortest(inset.magnification()), false)));
        }
        // Axes or a graticule around it are those of the main view.
        if (axes == null && (metresPerUnit == null || (isFar && title.isBlank()))) {
            lines.add(PlaceNames.middleOf(inset.window(), plane, lettering));
        }
        // The label of a scale bar is smaller still.
        double least = Math.nextUp(
                lettering.paper().smallestText() / (metresPerUnit == null && axes == null ? 1 : Axes.SMALL));
        double size = Math.max(TEXT * em, Math.min(em, least));
        double left = 0;
        // The labels depend on the frame's height, which is not known yet.
        for (double height = 4 * em; axes != null && height < 40 * em; height *= 1.5) {
            double scale = height / inset.window().getDiagonal().getY();
            Viewport trial = new Viewport(PageBox.ofSize(0, 0, height, height), scale, middle.getX(), middle.getY());
            left = Math.max(left, axes.roomLeft(trial, lettering, size));
        }
        return new InsetCaption(metresPerUnit, lines, size, axes, left);
    }

    private double barRoom() {
        return metresPerUnit == null ? 0 : ScaleBar.ROOM * size;
    }

    /** The part of its height that the ticks take, which stay under the frame. */
    public double under() {
        return axes == null ? 0 : axes.roomBelow(size);
    }

    public double width(Lettering lettering) {
        return Math.max(metresPerUnit == null ? 0 : 5.5 * size, lettering.width(lines, size));
    }

    public double height() {
        return under() + barRoom() + (lines.size() * Lettering.LEADING + 0.2) * size;
    }

    /** The caption of an inset's view. */
    public List<Mark> marks(Viewport view, boolean isAbove, Lettering lettering) {
        PageBox frame = view.frame();
        double top = isAbove ? frame.top() - height() + under() - 0.2 * size : frame.bottom() + under();
        List<Mark> marks = new ArrayList<>();
        if (metresPerUnit != null) {
            PageBox room = PageBox.ofSize(
                    frame.left(),
                    top + lines.size() * Lettering.LEADING * size,
                    Math.max(frame.width(), width(lettering)),
                    barRoom());
            marks.add(ScaleBar.at(room, view.scale() / metresPerUnit, lettering, size));
        }
        marks.addAll(lettering.set(lines, frame.left(), top + 0.2 * size, size, Text.Anchor.START));
        if (axes != null) {
            PageBox within = frame.grown(size / 2);
            marks.add(new Mark.Group(
                    "inset-axes",
                    axes.marks(view, within, within, lettering, size).children()));
        }
        return marks;
    }
}
