package org.simplesets.internal.figure.guides;

import org.jspecify.annotations.Nullable;

/** An axis's name, and how its ticks show a coordinate {@code c}: as {@code factor * c + offset}. */
public record AxisScale(String name, double factor, double offset) {
    double valueAt(double coordinate) {
        return factor * coordinate + offset;
    }

    AxisScale renamed(@Nullable String other) {
        return other == null ? this : new AxisScale(other, factor, offset);
    }
}
