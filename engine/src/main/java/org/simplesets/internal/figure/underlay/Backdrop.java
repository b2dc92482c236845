package org.simplesets.internal.figure.underlay;

import java.util.List;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;

/** Something that lies under the shapes. */
@FunctionalInterface
public interface Backdrop {
    /**
     * The marks for one view; none if nothing of the backdrop lies there.
     *
     * @param isLowest whether only the paper lies under it
     */
    List<Mark> marks(Plane plane, Viewport view, Paper paper, boolean isLowest);
}
