package org.simplesets.internal.figure.bands;

import java.util.List;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.style.DataStyle;

/** Takes room at a side of the page, and paints there. It is made for a page of a known width. */
public interface Band {
    /** Where a band stands. */
    enum Side {
        TOP,
        BOTTOM,
        RIGHT
    }

    Side side();

    /** How far it reaches from its side, with its gap towards the data. */
    double depth();

    /** How high the page must be for it, from its top down. */
    default double leastHeight() {
        return 0;
    }

    /**
     * Paints it.
     *
     * @param room its own, from margin to margin
     * @param data the box around all frames, to align with
     * @param style that of the shapes and markers, for a key to them
     */
    List<Mark> marks(PageBox room, PageBox data, DataStyle style);
}
