package org.simplesets.render;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a path is filled and then stroked. Joins and caps are round, and the fill rule is non-zero. */
public final class Style implements Serializable {
    private static final long serialVersionUID = 1;

    /** Null for none. */
    private final @Nullable Colour fill;

    /** Of the fill. */
    private final double opacity;

    /** Null for none. */
    private final @Nullable Colour stroke;

    /** Of the stroke. */
    private final double width;

    /**
     * Makes a style.
     *
     * @param fill the colour inside, or null
     * @param opacity of the fill, from 0 to 1
     * @param stroke the colour of the line, or null
     * @param width of the line
     */
    public Style(@Nullable Colour fill, double opacity, @Nullable Colour stroke, double width) {
        this.fill = fill;
        this.opacity = opacity;
        this.stroke = stroke;
        this.width = width;
    }

    /**
     * {@return an opaque fill without a line}
     *
     * @param colour the colour
     */
    public static Style filled(Colour colour) {
        return new Style(colour, 1, null, 0);
    }

    /**
     * {@return a line without a fill}
     *
     * @param colour the colour
     * @param width the width
     */
    public static Style stroked(Colour colour, double width) {
        return new Style(null, 1, colour, width);
    }

    /** {@return this style without its line} */
    public Style fillOnly() {
        return new Style(fill, opacity, null, 0);
    }

    /** {@return this style without its fill} */
    public Style strokeOnly() {
        return new Style(null, 1, stroke, width);
    }

    /** {@return the colour inside; null if the path is not filled} */
    public @Nullable Colour fill() {
        return fill;
    }

    /** {@return the opacity of the fill, from 0 to 1} A line is always opaque. */
    public double opacity() {
        return opacity;
    }

    /** {@return the colour of the line; null if there is none} */
    public @Nullable Colour stroke() {
        return stroke;
    }

    /** {@return the width of the line} */
    public double width() {
        return width;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && Objects.equals(fill, style.fill)
                && opacity == style.opacity
                && Objects.equals(stroke, style.stroke)
                && width == style.width;
    }

    @Override
    public int hashCode() {
        return Objects.hash(fill, opacity, stroke, width);
    }

    @Override
    public String toString() {
        return "Style[fill " + fill + " at " + opacity + ", stroke " + stroke + " of " + width + "]";
    }
}
