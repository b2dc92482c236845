package org.simplesets.view;

import org.simplesets.render.Canvas;

/**
 * Paints into every view of a figure: the main one, each inset and each panel. It is called while the figure is built,
 * and what it paints then is kept, so it shows in every format. It is cut at the view's frame.
 */
@FunctionalInterface
public interface Layer {
    /**
     * Paints into one view.
     *
     * @param view maps the data to the page
     * @param canvas in points from the page's top left corner
     */
    void paint(View view, Canvas canvas);
}
