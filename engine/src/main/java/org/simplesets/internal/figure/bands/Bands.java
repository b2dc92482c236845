package org.simplesets.internal.figure.bands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Text;

/** The bands of a page of some width. Those above are listed from the top, and the others from the data outwards. */
public final class Bands {
    /** The margin of the page, in ems. */
    public static final double MARGIN = 0.4;

    /** The title's size, in ems. */
    private static final double TITLE = 1.25;

    private static final int MOST_TITLE_LINES = 6;
    private static final int MOST_CAPTION_LINES = 60;

    private final PageSettings page;
    private final Lettering lettering;
    private final double width;
    private final double em;
    private final List<Band> all = new ArrayList<>();
    private Legend legend = Legend.none();

    /**
     * @param legendSide null for no legend
     * @param underFrames the room that ticks and a scale bar take below the data
     */
    public Bands(
            PageSettings page,
            Lettering lettering,
            double width,
            List<Look> listed,
            @Nullable MarkerScale markerScale,
            Band.@Nullable Side legendSide,
            double underFrames) {
        this.page = page;
        this.lettering = lettering;
        this.width = width;
        em = page.em(width);
        Text.Anchor anchor = page.style.alignsLeft ? Text.Anchor.START : Text.Anchor.MIDDLE;
        addText("title", Band.Side.TOP, page.title, TITLE * em, (page.subtitle.isBlank() ? 0.4 : 0.15) * em, anchor);
        addText("subtitle", Band.Side.TOP, page.subtitle, em, 0.6 * em, anchor);
        if (legendSide != null) {
            addLegend(listed, legendSide, underFrames);
        }
        if (markerScale != null && page.hasLegend()) {
            all.add(new SizeKey(markerScale, textWidth(), em, page.style.alignsLeft, lettering));
        }
        double small = Math.max(Axes.SMALL * em, Math.min(em, lettering.paper().smallestText()));
        addText("caption", Band.Side.BOTTOM, page.caption, small, 0.6 * em, Text.Anchor.START);
    }

    private void addText(String role, Band.Side side, String text, double size, double gap, Text.Anchor anchor) {
        List<String> lines = side == Band.Side.TOP
                ? lettering.wrapEvenly(text, size, textWidth(), MOST_TITLE_LINES)
                : lettering.wrapParagraphs(text, size, textWidth(), MOST_CAPTION_LINES);
        if (!lines.isEmpty()) {
            all.add(new TextBand(role, side, lines, size, gap, anchor, lettering));
        }
    }

    private double textWidth() {
        return width - 2 * (MARGIN * em);
    }

    private void addLegend(List<Look> listed, Band.Side side, double underFrames) {
        double free = page.tallest(width) - MARGIN * em - depth(Band.Side.TOP);
        boolean isBeside = side == Band.Side.RIGHT;
        double below = page.height != null
                ? (free - underFrames) / 3
                : Math.max((page.legendIsKey ? 1.5 : 0.3) * width, Math.min(12 * em, width));
        PageBox room = isBeside
                ? PageBox.ofSize(0, 0, 0.4 * width, free - MARGIN * em)
                : PageBox.ofSize(0, 0, textWidth(), below);
        legend = Legend.fit(
                listed, new Legend.Wording(lettering, page.legendTitle, page.legendCounts), em, room, isBeside);
        if (!legend.isEmpty()) {
            // Where nothing stands between them, the legend keeps farther off, so that it is not taken for data.
            all.add(new LegendBand(
                    legend, side, (isBeside ? 1 : underFrames > 0 ? 0.6 : 1.2) * em, page.style.alignsLeft, lettering));
        }
    }

    public Legend legend() {
        return legend;
    }

    public List<Band> at(Band.Side side) {
        return all.stream().filter(band -> band.side() == side).toList();
    }

    /** That of all bands at a side. */
    public double depth(Band.Side side) {
        return at(side).stream().mapToDouble(Band::depth).sum();
    }
}
