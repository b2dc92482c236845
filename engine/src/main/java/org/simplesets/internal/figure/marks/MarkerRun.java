package org.simplesets.internal.figure.marks;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Canvas;
import org.simplesets.render.Markers;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** Markers of one look. */
public final class MarkerRun implements Mark, Markers {
    private static final long serialVersionUID = 1;

    private final @Nullable String category;
    private final Symbol symbol;
    private final double radius;
    private final Style style;
    private final double[] xy;

    /** Takes over {@code xy}, which holds each place's x and y. */
    public MarkerRun(@Nullable String category, Symbol symbol, double radius, Style style, double... xy) {
        this.category = category;
        this.symbol = symbol;
        this.radius = radius;
        this.style = style;
        this.xy = xy;
    }

    @Override
    public void paintOn(Canvas canvas) {
        canvas.markers(this);
    }

    @Override
    public @Nullable String category() {
        return category;
    }

    @Override
    public Path symbol() {
        return symbol.path(radius);
    }

    @Override
    public OptionalDouble circleRadius() {
        return symbol == Symbol.CIRCLE ? OptionalDouble.of(radius) : OptionalDouble.empty();
    }

    @Override
    public Style style() {
        return style;
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int i = 0; i < xy.length; i += 2) {
            Tasks.stopIfInterrupted();
            visitor.at(xy[i], xy[i + 1]);
        }
    }
}
