package org.simplesets.internal.figure.guides;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.notice.Notice;

/** A frame around the data with text below it and to its left, by which places can be read off. */
public interface FrameGuide {
    double roomBelow(double em);

    double roomLeft(Viewport view, Lettering lettering, double em);

    /** The height that the frame needs. */
    double leastHeight(Lettering lettering, double em);

    /** The same for a frame that also holds insets, beside the box of the plane that the main view shows. */
    default FrameGuide around(Bounds2D main) {
        return this;
    }

    default boolean drawsFrame() {
        return true;
    }

    /** Tells of what was stated and does not show. */
    default void report(Viewport view, Lettering lettering, double em, Consumer<Notice> notices) {}

    /** What lies under the data. */
    default List<Mark> grid(Viewport view, Lettering lettering) {
        return List.of();
    }

    /** The frame, and each side's text within a box. A side without one leaves its text to a neighbour. */
    Mark marks(Viewport view, @Nullable PageBox left, @Nullable PageBox below, Lettering lettering, double em);
}
