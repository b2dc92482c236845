package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** The marker of a place that has several categories. Its sectors run clockwise from the top, in the legend's order. */
final class SharedMarker {
    private SharedMarker() {}

    static Mark of(
            double x,
            double y,
            double radius,
            List<Look> looks,
            ToDoubleFunction<Look> share,
            DataStyle style,
            @Nullable Style rim) {
        List<Mark> parts = new ArrayList<>();
        double start = 0;
        for (Look look :
                looks.stream().sorted(Comparator.comparingInt(Look::rank)).toList()) {
            double sweep = 2 * Math.PI * share.applyAsDouble(look);
            Path.Builder path = Path.builder();
            path.move(x, y);
            path.line(x + radius * StrictMath.sin(start), y - radius * StrictMath.cos(start));
            // The ends of nearly a whole turn are too close to fix its circle.
            int pieces = sweep > 1.5 * Math.PI ? 2 : 1;
            for (int piece = 0; piece < pieces; piece++) {
                start += sweep / pieces;
                path.arc(
                        x + radius * StrictMath.sin(start),
                        y - radius * StrictMath.cos(start),
                        StrictMath.tan(sweep / pieces / 4));
            }
            path.close();
            parts.add(new Mark.Outline(path.build(), style.marker(look).fillOnly(), look.category()));
        }
        if (rim != null && rim.stroke() != null) {
            parts.add(new MarkerRun(null, Symbol.CIRCLE, radius, rim, x, y));
        }
        return new Mark.Group("shared-point", parts);
    }
}
