package org.simplesets.internal.figure.style;

import org.simplesets.render.Colour;

/** Shades of a colour that show where the colour itself would not. */
final class Colours {

    private Colours() {}

    /** A colour of the same hue that shows on white without an outline. The paler it is, the more it changes. */
    static Colour deepened(Colour colour) {
        int deep = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = (colour.rgb() >> shift & 255) / 255.0;
            deep |= (int) Math.round(255 * 0.82 * channel * channel) << shift;
        }
        return colour.mixedWith(Colour.ofRgb(deep), Math.max(0, Math.min(1, (luma(colour.rgb()) - 0.5) / 0.35)));
    }

    /** A colour of the same hue that shows on a dark page. The darker it is, the more it changes. */
    static Colour lightened(Colour colour) {
        return colour.mixedWith(Colour.WHITE, Math.max(0, 0.6 - luma(colour.rgb())));
    }

    /** How light a colour looks, from 0 to 1. */
    private static double luma(int rgb) {
        return (0.299 * (rgb >> 16 & 255) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255)) / 255;
    }
}
