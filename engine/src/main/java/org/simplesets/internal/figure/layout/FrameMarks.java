package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.simplesets.internal.figure.bands.Bands;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.ScaleBar;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.notice.Notice;

/** What is written around one frame of a grid: its heading, its ticks and its scale bar. */
record FrameMarks(PanelGrid grid, int panel, double pageWidth) {
    List<Mark> of(Viewport view, Consumer<Notice> notices) {
        Panels panels = grid.panels();
        Scene scene = panels.scenes().get(panel);
        Lettering lettering = panels.lettering();
        double em = grid.em();
        PageBox frame = view.frame();
        PageBox own = grid.frame(panel);
        List<Mark> marks = new ArrayList<>();
        if (panels.isLettered()) {
            marks.add(grid.heading(panel).at(frame.left(), own.right(), grid.headingTop(panel, frame)));
        }
        FrameGuide guide = grid.guide(panel);
        if (guide != null) {
            PageBox within = panels.isLettered()
                    ? new PageBox(own.left() - grid.leftOf(panel), 0, own.right(), own.bottom() + grid.guideRoom(panel))
                            .grown(em / 5)
                    : new PageBox(0, 0, pageWidth, own.bottom() + grid.guideRoom(panel) + em).grown(-Bands.MARGIN * em);
            // A graticule names those meridians that it has room for, which must be the same in every column.
            PageBox below =
                    guide instanceof Axes || panels.views().get(panel).scenes().size() == 1
                            ? within
                            : new PageBox(own.left() - em / 5, within.top(), within.right(), within.bottom());
            marks.add(scene.ticked(guide)
                    .marks(
                            view,
                            grid.labelsLeft(panel) ? within : null,
                            grid.labelsBelow(panel) ? below : null,
                            lettering,
                            em));
            guide.report(view, lettering, em, notices);
        }
        if (panels.isLettered() && (guide == null || !guide.drawsFrame())) {
            marks.add(new Mark.Group(
                    "frame",
                    List.of(new Mark.Outline(frame.path(), lettering.paper().line(em)))));
        }
        Double metresPerUnit = scene.guides().metresPerUnit();
        if (metresPerUnit != null && grid.hasScaleBar(panel)) {
            scaleBar(frame, view.scale() / metresPerUnit)
                    .ifPresentOrElse(
                            marks::add,
                            () -> notices.accept(Notice.of(Notice.Kind.NO_ROOM, "there is no room for the scale bar")));
        }
        return marks;
    }

    /** Under a narrow frame it moves left, to keep off the next panel and on the page. */
    private Optional<Mark> scaleBar(PageBox frame, double pointsPerMetre) {
        Lettering lettering = grid.panels().lettering();
        double em = grid.em();
        PageBox own = grid.frame(panel);
        double end = grid.isOneView() ? pageWidth - Bands.MARGIN * em : own.right();
        double left = Math.min(
                Math.max(frame.left(), Bands.MARGIN * em),
                end - ScaleBar.length(frame.width(), pointsPerMetre, lettering, em));
        PageBox bar = PageBox.ofSize(left, frame.bottom() + grid.guideRoom(panel), frame.width(), ScaleBar.ROOM * em);
        return left < own.left() - grid.leftOf(panel) - PanelGrid.COLUMN_GAP * em / 2
                ? Optional.empty()
                : Optional.of(ScaleBar.at(bar, pointsPerMetre, lettering, em));
    }
}
