package org.simplesets.internal.plan;

import java.util.List;
import java.util.function.DoubleFunction;
import org.simplesets.drawing.Drawing;
import org.simplesets.notice.Choice;

/**
 * One view with all its choices made. Both functions take a time, or NaN for the one that was stated or chosen.
 *
 * @param choices what must be stated besides the method, to get the same drawing
 */
record Sketch(DoubleFunction<Drawing> drawing, DoubleFunction<List<Choice>> choices) {
    static Sketch of(Drawing drawing, List<Choice> choices) {
        return new Sketch(time -> drawing, time -> choices);
    }
}
