package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.ScaleBar;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Text;

/**
 * Equal frames in rows, each under its heading. Ticks are labelled only where the neighbour to the left or below does
 * not do so for both. Lengths in constants are ems.
 */
final class PanelGrid {
    static final double COLUMN_GAP = 0.9;
    private static final double ROW_GAP = 0.7;
    private static final double UNDER_HEADING = 0.2;
    private static final double AXIS_NAME = 1.55;
    private static final double SMALLEST_FRAME = 1;

    /** Beside wide panels, a tall one is no higher than this many widths. */
    private static final double TALLEST_MIXED = 1.4;

    private final Panels panels;
    private final List<Scene> scenes;
    private final List<SharedView> views;
    private final Lettering lettering;
    private final double em;
    private final int columns;
    private final int rows;
    private final PageBox room;
    private final boolean fillsRoom;

    /** Those that all panels have, whose names then stand once. */
    private final @Nullable Axes commonAxes;

    /** For each column, the width of what stands left of its frames. */
    private final double[] lefts;

    private final List<PageBox> frames = new ArrayList<>();
    private double width;
    private double height;
    private double bottom;

    /** The most that the height could be. */
    private double tallest;

    /** The share of the width that the data fills, where the height is what limits it. */
    private double used;

    /** Fits the panels in some room. Unless it {@code fillsRoom}, they take only the height that they need. */
    PanelGrid(Panels panels, double em, int columns, PageBox room, boolean fillsRoom) {
        this.panels = panels;
        scenes = panels.scenes();
        views = panels.views();
        lettering = panels.lettering();
        this.em = em;
        this.columns = columns;
        this.room = room;
        this.fillsRoom = fillsRoom;
        rows = (scenes.size() + columns - 1) / columns;
        commonAxes = panels.isLettered()
                        && isOneView()
                        && views.get(0).hasOneGuide()
                        && scenes.get(0).guides().frame() instanceof Axes axes
                ? axes
                : null;
        lefts = new double[columns];
        // The tick labels depend on the frames, and the frames on their width, which has few values to grow through.
        do {
            arrange();
        } while (hasRoom() && widenLefts());
    }

    boolean isOneView() {
        return views.get(0).scenes().size() == scenes.size();
    }

    /** A single figure is drawn in any room at all. */
    private double smallest() {
        return panels.isLettered() ? SMALLEST_FRAME * em : Double.MIN_NORMAL;
    }

    boolean hasRoom() {
        return width >= smallest() && height > 0 && (height >= smallest() || height == naturalHeight());
    }

    private boolean widenLefts() {
        boolean widened = false;
        for (int panel = 0; panel < scenes.size(); panel++) {
            FrameGuide guide = guide(panel);
            double needed = guide != null && labelsLeft(panel) ? guide.roomLeft(viewport(panel), lettering, em) : 0;
            widened |= needed > lefts[panel % columns];
            lefts[panel % columns] = Math.max(lefts[panel % columns], needed);
        }
        return widened;
    }

    private void arrange() {
        double across = nameRoom(true) + DoubleStream.of(lefts).sum() + (columns - 1) * COLUMN_GAP * em;
        width = (room.width() - across) / columns;
        frames.clear();
        if (width < smallest()) {
            return;
        }
        tallest = (room.height() - aroundFrames()) / rows;
        height = fillsRoom && !(isOneView() && views.get(0).isExact()) ? tallest : Math.min(tallest, naturalHeight());
        used = fillsRoom ? 1 : Math.min(1, height / naturalHeight());
        if (panels.isLettered()
                && height > 0
                && height < naturalHeight()
                && isOneView()
                && (!fillsRoom || views.get(0).isExact())) {
            // Narrower frames close up, as far as their headings then need no more lines.
            double wide = width;
            double before = aroundFrames();
            Viewport view = views.get(0).in(PageBox.ofSize(0, 0, width, height), height, em);
            Vector2D shown = views.get(0).sizeAt(view.scale());
            width = Math.min(wide, Math.max(wide / 2, shown.getX() + height - shown.getY()));
            width = aroundFrames() > before ? wide : width;
        }
        double top = room.top() + (fillsRoom ? (tallest - height) * rows / 2 : 0);
        boolean isGuided = scenes.stream().anyMatch(scene -> scene.guides().frame() != null);
        for (int row = 0; row < rows; row++) {
            top += above(row);
            int count = Math.min(columns, scenes.size() - row * columns);
            double left = room.left() + nameRoom(true) + (room.width() - across - columns * width) / 2;
            left += isGuided ? 0 : (columns - count) * (width + COLUMN_GAP * em) / 2;
            for (int column = 0; column < count; column++) {
                left += lefts[column];
                frames.add(PageBox.ofSize(left, top, width, height));
                left += width + COLUMN_GAP * em;
            }
            top += height + below(row);
        }
        bottom = top + nameRoom(false);
    }

    private double naturalHeight() {
        return isOneView()
                ? views.get(0).height(width, tallest, em)
                : views.stream()
                        .mapToDouble(view -> Math.min(TALLEST_MIXED * width, view.height(width, tallest, em)))
                        .average()
                        .orElseThrow();
    }

    private double aroundFrames() {
        return IntStream.range(0, rows)
                        .mapToDouble(row -> above(row) + below(row))
                        .sum()
                + nameRoom(false);
    }

    private IntStream panelsOf(int row) {
        return IntStream.range(row * columns, Math.min(scenes.size(), (row + 1) * columns));
    }

    private double above(int row) {
        if (!panels.isLettered()) {
            return 0;
        }
        int lines = panelsOf(row).map(panel -> heading(panel).lines().size()).reduce(1, Math::max);
        return ((row > 0 ? ROW_GAP : 0) + lines * Lettering.LEADING + UNDER_HEADING) * em;
    }

    /** Tick labels over an empty place of the last row need no room of their own. */
    private double below(int row) {
        return panelsOf(row)
                .mapToDouble(panel -> (row == rows - 1 || panel + columns < scenes.size() ? guideRoom(panel) : 0)
                        + (hasScaleBar(panel) ? ScaleBar.ROOM * em : 0))
                .max()
                .orElseThrow();
    }

    double guideRoom(int panel) {
        FrameGuide guide = guide(panel);
        return guide != null && labelsBelow(panel) ? guide.roomBelow(em) : 0;
    }

    private String axisName(boolean isY) {
        return commonAxes == null
                ? ""
                : lettering.line((isY ? commonAxes.y() : commonAxes.x()).name().strip());
    }

    private double nameRoom(boolean isY) {
        return axisName(isY).isEmpty() ? 0 : AXIS_NAME * em;
    }

    @Nullable
    FrameGuide guide(int panel) {
        return commonAxes != null
                ? commonAxes.renamed("", "")
                : scenes.get(panel).guides().frame();
    }

    private boolean sharesGuide(int panel, int other) {
        return other < scenes.size()
                && views.get(panel).equals(views.get(other))
                && views.get(panel).hasOneGuide();
    }

    boolean labelsLeft(int panel) {
        return panel % columns == 0 || !sharesGuide(panel, panel - 1);
    }

    boolean labelsBelow(int panel) {
        return !sharesGuide(panel, panel + columns);
    }

    /** Of the panels at one scale that have a bar, the first in their lowest row shows it. */
    boolean hasScaleBar(int panel) {
        IntPredicate alike = other -> views.get(other).equals(views.get(panel))
                && scenes.get(other).guides().metresPerUnit() != null;
        return alike.test(panel)
                && IntStream.range(panel - panel % columns, panel).noneMatch(alike)
                && IntStream.range((panel / columns + 1) * columns, scenes.size())
                        .noneMatch(alike);
    }

    Heading heading(int panel) {
        return new Heading(panel, scenes.get(panel).title(), width, lettering, em);
    }

    /** Headings start level with each other, unless the frame that shows is lower than its row. */
    double headingTop(int panel, PageBox shown) {
        return shown.height() < 0.99 * height && !views.get(panel).hasInsets()
                ? shown.top() - (Math.max(1, heading(panel).lines().size()) * Lettering.LEADING + UNDER_HEADING) * em
                : frames.get(panel).top() - above(panel / columns) + (panel < columns ? 0 : ROW_GAP * em);
    }

    Panels panels() {
        return panels;
    }

    double em() {
        return em;
    }

    PageBox frame(int panel) {
        return frames.get(panel);
    }

    /** The width of what stands left of a panel's frame. */
    double leftOf(int panel) {
        return lefts[panel % columns];
    }

    /** Whether a panel is too narrow for any of its title. */
    boolean dropsTitles() {
        return panels.isLettered()
                && IntStream.range(0, scenes.size())
                        .anyMatch(panel -> heading(panel).lines().isEmpty()
                                && !scenes.get(panel).title().isBlank());
    }

    Viewport viewport(int panel) {
        return views.get(panel)
                .in(frames.get(panel), isOneView() && !views.get(0).isExact() ? tallest : height, em);
    }

    /** Whether every panel is large enough for markers with a rim. */
    boolean outlinesMarkers() {
        return hasRoom()
                && IntStream.range(0, scenes.size())
                        .allMatch(panel -> scenes.get(panel)
                                .outlinesMarkersAt(viewport(panel).scale()));
    }

    /** How large the data is on the page, discounted for empty places and unused width. */
    double merit() {
        if (!hasRoom()) {
            return 0;
        }
        double size = IntStream.range(0, scenes.size())
                .mapToDouble(panel ->
                        views.get(panel).sizeAt(viewport(panel).scale()).norm())
                .sum();
        return size / (rows * columns) * used;
    }

    /** Around the frames and all that is written at them. */
    PageBox box() {
        return new PageBox(
                frames.get(0).left(),
                frames.get(0).top() - above(0),
                frames.get(Math.min(columns, frames.size()) - 1).right(),
                bottom);
    }

    /** The names of the axes that all panels share. */
    List<Mark> axisNames() {
        List<Mark> marks = new ArrayList<>();
        PageBox box = box();
        for (String name : lettering.wrap(axisName(false), em, box.width(), 1)) {
            marks.add(lettering.set(name, box.centreX(), bottom - 0.3 * em, em, Text.Anchor.MIDDLE));
        }
        double middle = (frames.get(0).top() + frames.get(frames.size() - 1).bottom()) / 2;
        for (String name : lettering.wrap(axisName(true), em, 2 * Math.min(middle - box.top(), bottom - middle), 1)) {
            marks.add(lettering.setUpwards(name, box.left() - lefts[0] - (AXIS_NAME - 0.8) * em, middle, em));
        }
        return marks.isEmpty() ? marks : List.of(new Mark.Group("axes", marks));
    }
}
