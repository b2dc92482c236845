package org.simplesets.internal.figure.settings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.Axes;

/**
 * What a builder has been told about the whole page, whatever stands on it. Lengths are in points, and null leaves the
 * choice to the layout.
 */
public final class PageSettings {
    /** The longest side of a PDF page. */
    public static final double LONGEST_SIDE = 14_400;

    public static final double MILLIMETRE = 72 / 25.4;

    private static final double JOURNAL_HEIGHT = 230 * MILLIMETRE;

    /** Editors stall on a file with more. */
    private static final int MOST_VECTOR_MARKERS = 200_000;

    public @Nullable Double width;
    public @Nullable Double height;
    public String title = "";
    public String subtitle = "";
    public String caption = "";
    public String legendTitle = "";
    public boolean legendCounts;
    public String description = "";
    public boolean legendMayStandBelow = true;
    public boolean legendMayStandBeside = true;

    /** Whether the legend explains numbers, and so may be long. The layout sets it. */
    public boolean legendIsKey;

    public HouseStyle style = new HouseStyle();

    public PageSettings copy() {
        PageSettings copy = new PageSettings();
        copy.width = width;
        copy.height = height;
        copy.title = title;
        copy.subtitle = subtitle;
        copy.caption = caption;
        copy.legendTitle = legendTitle;
        copy.legendCounts = legendCounts;
        copy.legendIsKey = legendIsKey;
        copy.description = description;
        copy.legendMayStandBelow = legendMayStandBelow;
        copy.legendMayStandBeside = legendMayStandBeside;
        copy.style = style.copy();
        return copy;
    }

    /** Whether a setting speaks of the legend, which then lists all categories even if they have labels. */
    public boolean asksForLegend() {
        return legendMayStandBelow != legendMayStandBeside || legendCounts || !legendTitle.isEmpty();
    }

    public boolean hasLegend() {
        return legendMayStandBelow || legendMayStandBeside;
    }

    /** The size of the text on a page of some width. A chosen one keeps tick labels above a stated limit. */
    public double em(double pageWidth) {
        double size = Math.min(Math.max(8, pageWidth / 64), pageWidth / 20);
        size = height == null ? size : Math.min(size, height / 14);
        size = style.smallestText == null ? size : Math.max(size, Math.nextUp(style.smallestText / Axes.SMALL));
        return Objects.requireNonNullElse(style.fontSize, size);
    }

    /** The height that is set, or else one that still fits on a journal's page. */
    public double tallest(double pageWidth) {
        double tallest = Math.max(Math.min(1.5 * pageWidth, JOURNAL_HEIGHT), 1.25 * pageWidth);
        return Objects.requireNonNullElse(height, Math.min(LONGEST_SIDE - 1, tallest));
    }

    /** Whether the markers of a page with so many points become an image. */
    public boolean rasterises(long points) {
        return Objects.requireNonNullElse(style.rasterMarkers, points > MOST_VECTOR_MARKERS);
    }
}
