package org.simplesets.internal.figure.style;

import org.jspecify.annotations.Nullable;
import org.simplesets.render.Colour;
import org.simplesets.render.Style;

/**
 * The page's colour, and the colours of text, guides and maps that show on it, with the finest that can be printed
 * there.
 *
 * @param colour a page without one is taken to lie on white
 * @param thinnestLine in points
 * @param smallestText in points
 */
public record Paper(@Nullable Colour colour, double thinnestLine, double smallestText) {
    /** The smallest text that journals accept, in points. */
    public static final double SMALLEST_TEXT = 5;

    static final Colour GREY_DOT = Colour.ofRgb(0xABABAB);

    /** A line's width, or the least that can be printed. */
    public double printable(double width) {
        return Math.max(thinnestLine, width);
    }

    /** Whether white stands out from it better than black, by the contrast ratio of WCAG 2. */
    public boolean isDark() {
        if (colour == null) {
            return false;
        }
        int rgb = colour.rgb();
        double luminance =
                0.2126 * Colours.linear(rgb >> 16) + 0.7152 * Colours.linear(rgb >> 8) + 0.0722 * Colours.linear(rgb);
        return 1.05 / (luminance + 0.05) > (luminance + 0.05) / 0.05;
    }

    public Colour ink() {
        return isDark() ? Colour.WHITE : Colour.BLACK;
    }

    /** The colour behind a label. */
    public Colour halo() {
        return colour != null && isDark() ? colour : Colour.WHITE;
    }

    /** The line of frames, ticks, leaders and scale bars. */
    public Style line(double em) {
        return Style.stroked(ink(), printable(em / 16));
    }

    public Style mapLine() {
        return Style.stroked(isDark() ? tint(0.45) : Colour.ofRgb(0x9C9C9C), printable(0.4));
    }

    public Style land() {
        return isDark()
                ? new Style(tint(0.12), 1, tint(0.35), printable(0.3))
                : new Style(Colour.ofRgb(0xF1F1F1), 1, Colour.ofRgb(0xB4B4B4), printable(0.3));
    }

    private Colour tint(double share) {
        return halo().mixedWith(Colour.WHITE, share);
    }

    public Style lake() {
        return new Style(halo(), 1, land().stroke(), land().width());
    }

    public Style gridLine() {
        return Style.stroked(isDark() ? tint(0.25) : Colour.ofRgb(0xD2D2D2), printable(DataStyle.THINNEST));
    }

    /** The colour of points without a shape. */
    public Colour dot() {
        return isDark() ? tint(0.5) : GREY_DOT;
    }
}
