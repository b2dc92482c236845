package org.simplesets.internal.figure.insets;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.PageBox;

/**
 * Where an inset could stand on the page.
 *
 * @param box around its frame and its caption
 * @param source the frame around its window, in the main view or another inset; none for a far inset
 */
record InsetPlace(
        InsetView inset,
        PageBox box,
        PageBox frame,
        @Nullable PageBox source,
        List<Line2D> ties) {
    /** In points. No eye sees a smaller offset. */
    private static final double UNSEEN = 0.05;

    /** The caption stands on the side that the ties leave free. */
    static InsetPlace of(InsetView inset, PageBox box, Vector2D frameSize, @Nullable PageBox source) {
        boolean captionAbove =
                source != null && source.centreY() > box.centreY() && source.bottom() > box.top() + frameSize.getY();
        double top = captionAbove ? box.bottom() - inset.caption().under() - frameSize.getY() : box.top();
        PageBox frame = PageBox.ofSize(box.left() + inset.caption().left(), top, frameSize.getX(), frameSize.getY());
        return new InsetPlace(inset, box, frame, source, source == null ? List.of() : ties(source, frame));
    }

    /** The two lines from corner to corner that have both boxes between them. */
    static List<Line2D> ties(PageBox from, PageBox to) {
        List<Line2D> ties = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            boolean left = corner < 2;
            boolean top = corner % 2 == 0;
            double x = left ? from.left() : from.right();
            double y = top ? from.top() : from.bottom();
            double dx = (left ? to.left() : to.right()) - x;
            double dy = (top ? to.top() : to.bottom()) - y;
            // A line through a corner misses its box if it runs across the diagonal there.
            if ((left == top ? dx * dy : -dx * dy) <= 0) {
                ties.add(new Line2D.Double(x, y, x + dx, y + dy));
            }
        }
        return ties;
    }

    /** Whether a side of its frame is in line with that of another. */
    boolean linesUpWith(InsetPlace other) {
        return DoubleStream.of(
                        frame.left() - other.frame.left(),
                        frame.right() - other.frame.right(),
                        frame.top() - other.frame.top(),
                        frame.bottom() - other.frame.bottom())
                .anyMatch(offset -> Math.abs(offset) < UNSEEN);
    }

    boolean hasCaptionAbove() {
        return frame.top() > box.top();
    }

    /** Whether a tie of either meets the other inset or its ties. */
    boolean tangles(InsetPlace other) {
        return isCrossedBy(other)
                || other.isCrossedBy(this)
                || ties.stream().anyMatch(tie -> other.ties.stream().anyMatch(tie::intersectsLine));
    }

    private boolean isCrossedBy(InsetPlace other) {
        return !other.inset.liesIn(inset) && other.ties.stream().anyMatch(box.toRectangle()::intersectsLine);
    }
}
