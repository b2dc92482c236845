package org.simplesets.internal.figure.text;

import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.render.Canvas;
import org.simplesets.render.Style;

/** A rim around the glyphs of a text. */
record Halo(TextMark text, Style style) implements Mark {
    @Override
    public void paintOn(Canvas canvas) {
        canvas.halo(text, style);
    }
}
