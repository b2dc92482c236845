package org.simplesets.internal.figure.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.Guides;
import org.simplesets.internal.figure.guides.ScaleBar;
import org.simplesets.internal.figure.text.Lettering;

/**
 * The scenes of a page, and how they are to stand together.
 *
 * @param views that of each scene; several may have the same
 * @param isLettered false for a single figure, which has no heading and needs no frame
 * @param columns null leaves them to the layout
 */
record Panels(
        List<Scene> scenes,
        List<SharedView> views,
        boolean isLettered,
        @Nullable Integer columns,
        Lettering lettering) {
    /** Whether the data may run to the edges of the page. */
    boolean bleeds() {
        return !isLettered && views.get(0).isExact() && scenes.get(0).guides().frame() == null;
    }

    /** The room of the ticks and the scale bar under the last row. */
    double underFrames(double em) {
        Guides guides = scenes.get(scenes.size() - 1).guides();
        return (guides.frame() != null ? guides.frame().roomBelow(em) : 0)
                + (guides.metresPerUnit() != null ? ScaleBar.ROOM * em : 0);
    }
}
