package org.simplesets.internal.figure.style;

import java.util.Objects;
import org.simplesets.render.Colour;
import org.simplesets.render.Style;

/**
 * The sizes and colours of shapes and markers in one view. They are the paper's, in proportion to the dilation radius,
 * for as long as those can be printed and read. Where markers are tiny or run into each other, they become plain dots
 * and lines take on colour, so that a dense figure does not turn black.
 *
 * @param radius the dilation radius on the page
 * @param outlinesMarkers whether markers have the paper's black rim, rather than being dots
 */
public record DataStyle(double radius, double markerRadius, boolean outlinesMarkers, InkSettings ink, Paper paper) {
    /** The thinnest line that journals accept, in points. */
    public static final double THINNEST = 0.25;

    /** In a marker of a smaller radius, an outline would leave too little of the colour. */
    private static final double SMALLEST_OUTLINED = 0.8;

    private static final double COLOURED_LINE = 0.5;
    private static final double SMALLEST_DOT = 0.25;
    private static final double USUAL_CROWDED_DOT = 0.55;
    private static final double LARGEST_CROWDED_DOT = 1.2;
    private static final double SMALLEST_LONELY_DOT = 0.9;

    /** The style where markers have room. The points would be some spacing apart if they were spread over the view. */
    public static DataStyle of(double radius, double spacing, InkSettings ink, Paper paper) {
        double stated = ink.markerSize() == null ? radius / 3 : ink.markerSize() / 2.4;
        if (stated >= Math.max(SMALLEST_OUTLINED, 2 * paper.thinnestLine())) {
            return new DataStyle(radius, stated, true, ink, paper);
        }
        // A dot is as large as it would be with its rim, or larger if it would be lost on the page.
        double smallest =
                ink.markerSize() != null ? 0 : Math.max(SMALLEST_DOT, Math.min(SMALLEST_LONELY_DOT, spacing / 25));
        return new DataStyle(radius, Math.max(smallest, 1.2 * stated), false, ink, paper);
    }

    /** This style as dots, for markers of which typically so many share the room of one. A stated size stays. */
    public DataStyle crowded(double sharing, double spacing) {
        double whole = outlinesMarkers ? 1.2 * markerRadius : markerRadius;
        // A few piles must not shrink the dots of a sparse figure, and a full one needs finer dots to show its shapes.
        double least = Math.max(
                Math.max(SMALLEST_DOT, Math.min(USUAL_CROWDED_DOT, spacing / 4.5)),
                Math.min(LARGEST_CROWDED_DOT, spacing / 10));
        double apart = Math.max(Math.min(whole, least), 0.8 * whole / Math.sqrt(sharing));
        return new DataStyle(radius, ink.markerSize() != null ? whole : apart, false, ink, paper);
    }

    public double opacity() {
        return ink.opacity();
    }

    public Style shape(Look look) {
        // Among dots a line has colour rather than black, and needs more width to show as well.
        double width = outlinesMarkers ? radius / 10.5 : Math.max(radius / 10.5, Math.min(COLOURED_LINE, radius / 5));
        Colour fill = opacity() > 0 ? look.fill() : null;
        double blackness = Math.min(outlinesMarkers || !ink.markers() ? 1 : 0.3, width / THINNEST);
        Colour stroke = showing(look).mixedWith(isSeenThrough() ? paper.ink() : Colour.BLACK, blackness);
        return new Style(fill, opacity(), stroke, Objects.requireNonNullElse(ink.lineWidth(), paper.printable(width)));
    }

    public boolean isSeenThrough() {
        return opacity() < 0.5;
    }

    /** The colour for a dot or a thin line. It stands out from the pale fill, or from the paper if that shows. */
    private Colour showing(Look look) {
        boolean onPaper = isSeenThrough() || radius < 2 * markerRadius;
        return onPaper && paper.isDark() ? Colours.lightened(look.colour()) : Colours.deepened(look.colour());
    }

    public Style hatching(Look look) {
        return new Style(null, 1, shape(look).stroke(), paper.printable(radius / 40));
    }

    public double hatchSpacing() {
        return Math.max(Math.max(2, 5 * paper.thinnestLine()), radius / 2.5);
    }

    /** How near, in radii, categories must be to share a marker. Dots far larger than their shapes share sooner. */
    public double sharingDistance() {
        return markerRadius > 2 * radius ? markerRadius / 4 / radius : 0.01;
    }

    /** How far a round marker reaches from its point. */
    public double markerReach() {
        return markerRadius + (outlinesMarkers ? rim() / 2 : 0);
    }

    private double rim() {
        return paper.printable(markerRadius / 2.5);
    }

    public Style marker(Look look) {
        return outlinesMarkers
                ? new Style(look.colour(), 1, Colour.BLACK, rim())
                : Style.filled(look.isExact() ? look.colour() : showing(look));
    }

    /** In a pile, little but the rims shows, so they have a shade of the colour. */
    public Style piledMarker(Look look) {
        return new Style(look.colour(), 1, Colours.deepened(look.colour()).mixedWith(Colour.BLACK, 0.2), rim());
    }

    /** A point without a shape is a little smaller than those with one, and no larger than it needs to be. */
    public double backgroundRadius() {
        return Math.min(0.8 * markerReach(), Math.max(1, markerReach() / 2));
    }
}
