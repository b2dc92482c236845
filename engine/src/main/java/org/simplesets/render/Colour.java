package org.simplesets.render;

import java.io.Serializable;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An opaque colour. */
public final class Colour implements Serializable {
    /** Black. */
    public static final Colour BLACK = new Colour(0x000000);

    /** White. */
    public static final Colour WHITE = new Colour(0xFFFFFF);

    private static final long serialVersionUID = 1;

    /** As {@code 0xRRGGBB}. */
    private final int rgb;

    private Colour(int rgb) {
        this.rgb = rgb;
    }

    /**
     * {@return a colour in sRGB}
     *
     * @param rgb as {@code 0xRRGGBB}; higher bits are ignored
     */
    public static Colour ofRgb(int rgb) {
        return new Colour(rgb & 0xFFFFFF);
    }

    /**
     * {@return the colour that a text states}
     *
     * @param text three or six hexadecimal digits, with or without a {@code #}, or a basic name such as {@code red}
     * @throws IllegalArgumentException if it is anything else
     */
    public static Colour parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        String digits = switch (plain) {
            case "black" -> "000000";
            case "white" -> "ffffff";
            case "grey", "gray" -> "808080";
            case "red" -> "ff0000";
            case "green" -> "008000";
            case "blue" -> "0000ff";
            case "yellow" -> "ffff00";
            case "orange" -> "ffa500";
            case "purple" -> "800080";
            case "brown" -> "a52a2a";
            case "pink" -> "ffc0cb";
            case "teal" -> "008080";
            default -> plain.replaceFirst("^#", "");
        };
        if (!digits.matches("[0-9a-f]{3}|[0-9a-f]{6}")) {
            throw new IllegalArgumentException("'" + text + "' is not a colour such as #1f78b4, #18b or red");
        }
        return ofRgb(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
    }

    /** {@return the colour in sRGB, as {@code 0xRRGGBB}} */
    public int rgb() {
        return rgb;
    }

    /**
     * {@return the colour a share of the way from this one to another}
     *
     * @param other the other colour
     * @param share from 0 to 1
     */
    public Colour mixedWith(Colour other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((rgb >> shift & 255) * (1 - share) + (other.rgb >> shift & 255) * share) << shift;
        }
        return ofRgb(mixed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Colour colour && rgb == colour.rgb;
    }

    @Override
    public int hashCode() {
        return rgb;
    }

    /** {@return the colour as {@link #parse} reads it} */
    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}
