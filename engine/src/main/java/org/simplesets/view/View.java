package org.simplesets.view;

import java.awt.geom.Rectangle2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.render.Text;

/**
 * A part of the plane on a part of the page: the main view of a figure or a panel, or an inset. Places on the page are
 * in points from its top left corner. The library makes views; methods may be added.
 */
public interface View {
    /** {@return the part of the page that it takes} */
    Rectangle2D frame();

    /**
     * {@return where a place in the data lies on the page} It may be outside the frame, and is not finite where a map
     * has no place for it.
     *
     * @param x the data's x, or a longitude
     * @param y the data's y, or a latitude
     */
    Vector2D toPage(double x, double y);

    /**
     * {@return the data's coordinates of a place on the page}
     *
     * @param x from the left
     * @param y from the top
     */
    Vector2D toData(double x, double y);

    /** {@return the drawing that it shows} */
    Drawing drawing();

    /** {@return whether it is an inset} */
    boolean isInset();

    /** {@return the place of its panel on the page, from 0} */
    int panel();

    /**
     * {@return whether a box lies in the frame, clear of markers, insets and what was taken}
     *
     * @param box a part of the page
     */
    boolean isFree(Rectangle2D box);

    /**
     * Keeps the figure's own labels and notes out of a box.
     *
     * @param box a part of the page
     */
    void take(Rectangle2D box);

    /**
     * {@return a line of text in the figure's font, size and ink} {@link org.simplesets.render.Canvas#text} paints it.
     *
     * @param string the text, which is taken literally
     * @param x where it is anchored
     * @param y its baseline
     * @param anchor which place of the line lies there
     */
    Text text(String string, double x, double y, Text.Anchor anchor);
}
