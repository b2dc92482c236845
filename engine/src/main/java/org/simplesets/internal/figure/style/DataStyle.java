package org.simplesets.internal.figure.style;

import org.simplesets.render.Colour;
import org.simplesets.render.Style;

/**
 * The sizes and colours of shapes and markers. They are the paper's, in proportion to the dilation radius, for as long
 * as those can be printed. Below that, lines keep their width and take on colour, so that a dense figure does not turn
 * black.
 *
 * @param radius the dilation radius on the page
 * @param opacity of the shapes' fill
 * @param spacing how far apart the points would be if they were spread evenly over the data area
 * @param paper what lies under the shapes
 */
public record DataStyle(double radius, double opacity, double spacing, Paper paper) {
    /** The thinnest line that journals accept, in points. */
    public static final double THINNEST = 0.25;
    /** In a marker of a smaller radius, an outline would leave too little of the colour. */
    private static final double SMALLEST_OUTLINED = 0.8;

    private static final double SMALLEST_DOT = 0.25;
    private static final double SMALLEST_LONELY_DOT = 0.9;

    public Style shape(Look look) {
        double width = radius / 10.5;
        Colour fill = opacity > 0 ? look.colour().mixedWith(Colour.WHITE, 0.7) : null;
        double blackness = Math.min(1, width / THINNEST);
        Colour stroke = showing(look).mixedWith(isSeenThrough() ? paper.ink() : Colour.BLACK, blackness);
        return new Style(fill, opacity, stroke, Math.max(THINNEST, width));
    }

    private boolean isSeenThrough() {
        return opacity < 0.5;
    }

    /** The colour for a dot or a thin line. It stands out from the pale fill, or from the paper if that shows. */
    private Colour showing(Look look) {
        boolean onPaper = isSeenThrough() || radius < 2 * markerRadius();
        return onPaper && paper.isDark() ? Colours.lightened(look.colour()) : Colours.deepened(look.colour());
    }

    public Style hatching(Look look) {
        return new Style(null, 1, shape(look).stroke(), Math.max(THINNEST, radius / 40));
    }

    public double hatchSpacing() {
        return Math.max(2, radius / 2.5);
    }

    public boolean outlinesMarkers() {
        return radius / 3 >= SMALLEST_OUTLINED;
    }

    /** A dot is as large as it would be with an outline, or larger if it would be lost on the page. */
    public double markerRadius() {
        double smallest = Math.max(SMALLEST_DOT, Math.min(SMALLEST_LONELY_DOT, spacing / 25));
        return outlinesMarkers() ? radius / 3 : Math.max(smallest, radius / 3 + radius / 15);
    }

    /** How near, in radii, categories must be to share a marker. Dots far larger than their shapes share sooner. */
    public double sharingDistance() {
        return markerRadius() > 2 * radius ? markerRadius() / 4 / radius : 0.01;
    }

    /** How far any marker reaches from its point. */
    public double markerReach() {
        return 1.4 * markerRadius() + Math.max(THINNEST, radius / 7.5) / 2;
    }

    public Style marker(Look look) {
        return outlinesMarkers()
                ? new Style(look.colour(), 1, Colour.BLACK, Math.max(THINNEST, radius / 7.5))
                : Style.filled(showing(look));
    }

    /** In a pile, little but the outlines shows, so they have a shade of the colour. */
    public Style piledMarker(Look look) {
        Colour shade = Colours.deepened(look.colour()).mixedWith(Colour.BLACK, 0.35);
        return new Style(look.colour(), 1, shade, marker(look).width());
    }
}
