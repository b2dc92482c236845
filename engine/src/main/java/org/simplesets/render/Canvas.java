package org.simplesets.render;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A format's painter. Marks arrive from the bottom to the top. Methods that are added will have defaults. */
public interface Canvas {
    /**
     * {@return a canvas that paints with fills, strokes, images and upright clips only} Text becomes outlines.
     *
     * @param graphics whose user space is the page; its paint and stroke are changed
     */
    static Canvas of(Graphics2D graphics) {
        return new Java2dCanvas(graphics);
    }

    /**
     * Paints marks that belong together.
     *
     * @param role a lower-case word, such as "legend"
     * @param clip the box outside which nothing of them shows, if there is one
     * @param content paints the marks on the canvas that it is given
     */
    void group(String role, @Nullable Rectangle2D clip, Consumer<Canvas> content);

    /**
     * Paints a path.
     *
     * @param path the path, which may be empty
     * @param style how it is filled and stroked
     * @param category the category of the shape that it shows, if it shows one
     */
    void path(Path path, Style style, @Nullable String category);

    /**
     * Paints markers, by default as paths.
     *
     * @param markers the markers
     */
    default void markers(Markers markers) {
        Path symbol = markers.symbol();
        markers.forEach((x, y) -> {
            Path.Builder moved = Path.builder();
            symbol.trace(moved, x, y);
            path(moved.build(), markers.style(), markers.category());
        });
    }

    /**
     * Paints a line of text, by default as outlines.
     *
     * @param text the text
     */
    default void text(Text text) {
        path(text.outline(), Style.filled(text.colour()), null);
    }

    /**
     * Paints a rim around the glyphs of a text, which is painted next. A canvas that leaves text to a viewer should
     * leave this to it too, so that the two match.
     *
     * @param text the text
     * @param style the rim's stroke
     */
    default void halo(Text text, Style style) {
        path(text.outline(), style, null);
    }

    /**
     * Paints a raster image.
     *
     * @param picture the image and its place
     */
    void picture(Picture picture);

    /**
     * Paints marks that are too many for a file to hold one by one. By default they are painted so all the same; a
     * vector format paints the image instead.
     *
     * @param image the marks at print resolution, which is made when it is first asked for
     * @param content paints the marks on the canvas that it is given
     */
    default void rasterised(Picture image, Consumer<Canvas> content) {
        content.accept(this);
    }
}
