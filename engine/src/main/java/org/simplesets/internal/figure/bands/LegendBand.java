package org.simplesets.internal.figure.bands;

import java.util.List;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.text.Lettering;

/** The legend, under the data, or beside it and level with its top. */
record LegendBand(Legend legend, Side side, double gap, boolean alignsLeft, Lettering lettering) implements Band {
    @Override
    public double depth() {
        return gap + (side == Side.RIGHT ? legend.width() : legend.height());
    }

    @Override
    public double leastHeight() {
        return side == Side.RIGHT ? legend.height() : 0;
    }

    @Override
    public List<Mark> marks(PageBox room, PageBox data, DataStyle style) {
        if (side == Side.RIGHT) {
            return List.of(legend.at(room.left() + gap, room.top(), lettering, style));
        }
        double left = alignsLeft
                ? room.left()
                : Math.max(room.left(), Math.min(data.centreX() - legend.width() / 2, room.right() - legend.width()));
        return List.of(legend.at(left, room.top() + gap, lettering, style));
    }
}
