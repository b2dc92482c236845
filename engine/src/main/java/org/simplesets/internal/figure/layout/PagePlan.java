package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.bands.Band;
import org.simplesets.internal.figure.bands.Bands;
import org.simplesets.internal.figure.bands.Legend;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.style.DataStyle;

/** One way to divide a page of some width: its bands at the sides, and the grid of frames in what they leave. */
final class PagePlan {
    /** The columns are chosen as for a page of this height, in widths, so that a few panels stand side by side. */
    private static final double USUAL_SHAPE = 0.9;

    private static final int MOST_COLUMNS = 40;

    final double width;
    final double em;
    final Bands bands;
    final PanelGrid grid;
    private final PageSettings page;
    private final Panels panels;

    PagePlan(PageSettings page, Panels panels, double width, Bands bands) {
        this.page = page;
        this.panels = panels;
        this.width = width;
        this.bands = bands;
        em = page.em(width);
        double tallest = page.tallest(width);
        Integer stated = panels.columns();
        grid = grid(stated != null ? stated : chosenColumns(tallest), tallest);
    }

    /** A lone extent without axes runs to the edges of the page, unless a band stands there. */
    private double margin(Band.@Nullable Side side) {
        return panels.bleeds() && (side == null || bands.at(side).isEmpty()) ? 0 : Bands.MARGIN * em;
    }

    private double taken(Band.Side side) {
        return margin(side) + bands.depth(side);
    }

    private PanelGrid grid(int columns, double pageHeight) {
        double top = taken(Band.Side.TOP);
        double bottom = pageHeight - taken(Band.Side.BOTTOM);
        if (page.height == null && !panels.isLettered()) {
            // A long legend lengthens the page rather than shrinking the data, and so does a tall extent.
            double least = panels.views().get(0).isExact() ? 2 * PageSettings.LONGEST_SIDE : 0.6 * pageHeight;
            bottom = Math.max(bottom, top + least + panels.underFrames(em));
        }
        PageBox room = new PageBox(margin(null), top, width - taken(Band.Side.RIGHT), bottom);
        return new PanelGrid(panels, em, columns, room, page.height != null);
    }

    /** Those that use a page of some height best; none if it has no room. */
    private OptionalInt bestColumns(double height) {
        OptionalInt columns = OptionalInt.empty();
        double best = 0;
        for (int tried = 1; tried <= Math.min(MOST_COLUMNS, panels.scenes().size()); tried++) {
            double merit = grid(tried, height).merit();
            columns = merit > best ? OptionalInt.of(tried) : columns;
            best = Math.max(best, merit);
        }
        return columns;
    }

    /** The page grows to its tallest if it must, or if several columns are then wide enough for the paper's markers. */
    private int chosenColumns(double tallest) {
        int tall = bestColumns(tallest).orElse(1);
        if (page.height != null) {
            return tall;
        }
        double lower = USUAL_SHAPE * width + taken(Band.Side.TOP) + taken(Band.Side.BOTTOM);
        int usual = bestColumns(Math.min(tallest, lower)).orElse(tall);
        return tall > 1
                        && grid(tall, tallest).outlinesMarkers()
                        && !grid(usual, tallest).outlinesMarkers()
                ? tall
                : usual;
    }

    boolean hasRoom() {
        return grid.hasRoom() && height() <= PageSettings.LONGEST_SIDE;
    }

    private double besideTop() {
        return Math.max(taken(Band.Side.TOP), Bands.MARGIN * em);
    }

    double height() {
        double beside = bands.at(Band.Side.RIGHT).stream()
                .mapToDouble(band -> besideTop() + band.leastHeight() + Bands.MARGIN * em)
                .max()
                .orElse(0);
        return Objects.requireNonNullElse(
                page.height,
                Math.max(grid.box().bottom() + margin(Band.Side.BOTTOM), beside) + bands.depth(Band.Side.BOTTOM));
    }

    /** Whether this plan, with its legend beside the data, is better than another with it below. */
    boolean beats(PagePlan below) {
        if (!hasRoom() || !below.hasRoom()) {
            return !below.hasRoom();
        }
        Legend own = bands.legend();
        Legend other = below.bands.legend();
        if (own.omitted() != other.omitted()) {
            return own.omitted() < other.omitted();
        }
        return own.size() >= other.size()
                && grid.viewport(0).scale() > 1.02 * below.grid.viewport(0).scale();
    }

    /** The bands at one side. */
    List<Mark> marks(Band.Side side, DataStyle style) {
        double margin = Bands.MARGIN * em;
        PageBox data = grid.box();
        double at = switch (side) {
            case TOP -> margin;
            case RIGHT -> data.right();
            case BOTTOM ->
                page.height != null && bands.at(Band.Side.RIGHT).isEmpty() ? data.bottom() : height() - taken(side);
        };
        List<Mark> marks = new ArrayList<>();
        for (Band band : bands.at(side)) {
            PageBox room = side == Band.Side.RIGHT
                    ? new PageBox(at, besideTop(), at + band.depth(), height() - margin)
                    : new PageBox(margin, at, width - margin, at + band.depth());
            marks.addAll(band.marks(room, data, style));
            at += band.depth();
        }
        return marks;
    }
}
