package org.simplesets.render;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a path is filled and then stroked. Joins and caps are round, and the fill rule is non-zero.
 *
 * @param fill the colour inside, if there is one
 * @param opacity of the fill, from 0 to 1; strokes are opaque
 * @param stroke the colour of the line, if there is one
 * @param width of the line
 */
public record Style(
        @Nullable Colour fill, double opacity, @Nullable Colour stroke, double width) implements Serializable {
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
}
