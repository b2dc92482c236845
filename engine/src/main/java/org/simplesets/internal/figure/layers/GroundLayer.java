package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.underlay.Basemap;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;

/** What lies under the data: the basemap, the underlays, and the lines of a graticule. */
final class GroundLayer implements ViewLayer {
    private final FigureSettings settings;
    private final @Nullable FrameGuide guide;
    private boolean underlayShows;

    GroundLayer(FigureSettings settings, @Nullable FrameGuide guide) {
        this.settings = settings;
        this.guide = guide;
    }

    @Override
    public List<Mark> marks(DataView view) {
        Paper paper = view.lettering().paper();
        Viewport viewport = view.viewport();
        List<Mark> marks = new ArrayList<>();
        if (settings.showsBasemap(paper) && view.plane() instanceof MapPlane map) {
            marks.addAll(view.clipped("basemap", Basemap.marks(map, viewport, paper)));
        }
        List<Mark> underlays = new ArrayList<>();
        for (int i = 0; i < settings.underlays.size(); i++) {
            underlays.addAll(settings.underlays.get(i).marks(view.plane(), viewport, paper, marks.isEmpty() && i == 0));
        }
        underlayShows |= marks.addAll(view.clipped("underlay", underlays));
        if (view.isInset()) {
            return marks;
        }
        if (guide != null) {
            marks.addAll(guide.grid(viewport, view.lettering()));
        } else if ((!marks.isEmpty() || !view.drawing().insets().isEmpty()) && settings.extent == null) {
            marks.add(new Mark.Outline(viewport.frame().path(), paper.mapLine()));
        }
        return marks;
    }

    @Override
    public void report(Consumer<Notice> notices) {
        if (!underlayShows && !settings.underlays.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    "no underlay reaches into the figure; its coordinates must be those of the points"));
        }
    }
}
