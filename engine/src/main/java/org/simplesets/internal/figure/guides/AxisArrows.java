package org.simplesets.internal.figure.guides;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Text;

/** Two small named arrows at the data's lower left corner, in place of axes. Lengths in constants are ems. */
record AxisArrows(AxisScale x, AxisScale y) implements FrameGuide {
    private static final double ROOM = 1.6;
    private static final double SHORTEST = 4;
    private static final double HEAD = 0.4;

    @Override
    public double roomBelow(double em) {
        return ROOM * em;
    }

    @Override
    public double roomLeft(Viewport view, Lettering lettering, double em) {
        return ROOM * em;
    }

    @Override
    public double leastHeight(Lettering lettering, double em) {
        return (SHORTEST + 1) * em;
    }

    @Override
    public boolean drawsFrame() {
        return false;
    }

    /** Among panels that share them, they stand once. */
    @Override
    public Mark marks(Viewport view, @Nullable PageBox left, @Nullable PageBox below, Lettering lettering, double em) {
        if (left == null || below == null) {
            return new Mark.Group("axes", List.of());
        }
        PageBox frame = view.frame();
        double size = Axes.SMALL * em;
        List<String> xName = lettering.wrap(lettering.line(x.name()), size, frame.width(), 1);
        List<String> yName = lettering.wrap(lettering.line(y.name()), size, frame.height(), 1);
        double named = Math.max(lettering.width(xName, size), lettering.width(yName, size)) + em / 2;
        double length = Math.min(Math.min(frame.width(), frame.height()), Math.max(SHORTEST * em, named));
        Vector2D corner = Vector2D.of(frame.left() - HEAD * em, frame.bottom() + HEAD * em);
        Vector2D right = corner.add(Vector2D.of(length, 0));
        Vector2D top = corner.add(Vector2D.of(0, -length));
        List<Mark> marks = new ArrayList<>();
        Paper paper = lettering.paper();
        // Each points to where its values grow.
        marks.addAll(x.factor() > 0 ? Arrow.of(corner, right, paper, em) : Arrow.of(right, corner, paper, em));
        marks.addAll(y.factor() > 0 ? Arrow.of(corner, top, paper, em) : Arrow.of(top, corner, paper, em));
        xName.forEach(name ->
                marks.add(lettering.set(name, corner.getX(), corner.getY() + 1.05 * em, size, Text.Anchor.START)));
        yName.forEach(name -> marks.add(lettering.setUpwards(
                name, corner.getX() - HEAD * em, corner.getY() - lettering.width(name, size) / 2, size)));
        return new Mark.Group("axes", marks);
    }
}
