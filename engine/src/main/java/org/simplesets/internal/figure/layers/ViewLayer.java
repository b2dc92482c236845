package org.simplesets.internal.figure.layers;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;

/** Paints into each view of one drawing. Unlike a host's layer, it may look at all views first. */
public interface ViewLayer {
    /** Takes room before anything is painted. The main view comes first in the list. */
    default void place(List<DataView> views) {}

    List<Mark> marks(DataView view);

    /** Whether it shows the drawing itself, and so is cut where that reaches beyond the frame. */
    default boolean isData() {
        return false;
    }

    /** Tells what it could not show, once all views are painted. */
    default void report(Consumer<Notice> notices) {}

    /** A layer that shows the drawing. */
    static ViewLayer ofData(Function<DataView, List<Mark>> painter) {
        return new ViewLayer() {
            @Override
            public List<Mark> marks(DataView view) {
                return painter.apply(view);
            }

            @Override
            public boolean isData() {
                return true;
            }
        };
    }
}
