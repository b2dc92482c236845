package org.simplesets.internal.figure.style;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.simplesets.render.Colour;

/** Shades of a colour that show where the colour itself would not. */
public final class Colours {

    private Colours() {}

    /** A colour of the same hue that shows on white without an outline. The paler it is, the more it changes. */
    static Colour deepened(Colour colour) {
        if (colour.isCmyk()) {
            // Whoever states inks wants just those.
            return colour;
        }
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

    /** The fill of a shape whose markers have some colour. */
    static Colour tint(Colour colour) {
        return colour.mixedWith(Colour.WHITE, 0.7);
    }

    /** Many fills need more colour than the paper's few, to be told apart. */
    static Colour strongTint(Colour colour) {
        return colour.mixedWith(Colour.WHITE, 0.62);
    }

    /** The distance in CIELAB. */
    public static double difference(Colour a, Colour b) {
        return lab(a.rgb()).distance(lab(b.rgb()));
    }

    private static Vector3D lab(int rgb) {
        double r = linear(rgb >> 16);
        double g = linear(rgb >> 8);
        double b = linear(rgb);
        double x = StrictMath.cbrt((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
        double y = StrictMath.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b);
        double z = StrictMath.cbrt((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
        return Vector3D.of(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }

    /** The light of the sRGB channel in the lowest eight bits. */
    static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }
}
