package org.simplesets.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.simplesets.render.Colour;

/**
 * The colours that categories take in turn. When they run out they repeat with another shape of marker. More palettes
 * may be added.
 */
public enum Palette {
    /** The paper's look: the light tones of ColorBrewer's Paired, then its dark ones, then others, 24 in all. */
    PAIRED,
    /** The eight colours of Okabe and Ito, which people with the common kinds of colour blindness can tell apart. */
    COLOUR_BLIND,
    /** Three greys. Hatching and marker shapes are on unless they are turned off. */
    GREY,
    /**
     * The default for more than five categories. Its first ten differ most, as markers and as fills, also for readers
     * who confuse red and green; 24 in all.
     */
    DISTINCT;

    List<Colour> colours() {
        return IntStream.of(rgbs()).mapToObj(Colour::ofRgb).toList();
    }

    private int[] rgbs() {
        return switch (this) {
            // From the twelfth on, each is the colour farthest (CIE94) from those before it, as a marker and as a fill.
            case PAIRED ->
                new int[] {
                    0xA6CEE3, 0xFB9A99, 0xB2DF8A, 0xFDBF6F, 0xCAB2D6, 0xFFFF99, 0x1F78B4, 0xE31A1C,
                    0x33A02C, 0x6A3D9A, 0xFF7F00, 0x5A5A4B, 0xE13C96, 0x009696, 0x00F0D2, 0x968700,
                    0xA5A596, 0x8787FF, 0x874B00, 0x874B5A, 0x00691E, 0xFF78E1, 0xA5785A, 0x1EC387
                };
            // Dark grey stands in for black, which would swallow a marker's outline.
            case COLOUR_BLIND ->
                new int[] {0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0x0072B2, 0xD55E00, 0x404040};
            // From the eleventh on, each is the colour farthest from those before it.
            case DISTINCT ->
                new int[] {
                    0x4B89E3, 0xFF584D, 0x00B665, 0xD67A00, 0x6131AE, 0xD6C000, 0x00C3D5, 0xE368AC, 0x72440F, 0x195A51,
                    0x5A7800, 0xA5C396, 0x5A3C69, 0xF0A5A5, 0x96002D, 0xC396FF, 0xB4B4E1, 0x960078, 0x0078A5, 0xC3A54B,
                    0x00692D, 0x3CB496, 0xB43C00, 0x964B4B
                };
            case GREY -> new int[] {0x909090, 0xF0F0F0, 0x303030};
        };
    }
}
