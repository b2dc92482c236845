/**
 * What a format needs to write a figure. It implements {@link org.simplesets.render.Canvas}, and the figure paints
 * paths, markers, text and pictures on that, from the bottom to the top. SVG, PDF and {@code Graphics2D} all work so.
 *
 * <p>Lengths are points (1/72 inch) from the top left corner, with y pointing down. Nothing here needs a system font or
 * a display. Only {@code Canvas} and {@code Pen} are meant to be implemented; the other interfaces may gain methods.
 */
package org.simplesets.render;
