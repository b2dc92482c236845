package org.simplesets.internal.figure.bands;

import java.util.List;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Text;

/** Some wrapped lines above or below the figure. */
record TextBand(
        String role, Side side, List<String> lines, double size, double gap, Text.Anchor anchor, Lettering lettering)
        implements Band {
    @Override
    public double depth() {
        return lines.size() * Lettering.LEADING * size + gap;
    }

    @Override
    public List<Mark> marks(PageBox room, PageBox data, DataStyle style) {
        double x = anchor == Text.Anchor.MIDDLE ? room.centreX() : room.left();
        double top = room.top() + (side == Side.TOP ? 0 : gap);
        return List.of(new Mark.Group(role, lettering.set(lines, x, top, size, anchor)));
    }
}
