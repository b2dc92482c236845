package org.simplesets.internal.figure.style;

import org.jspecify.annotations.Nullable;

/**
 * What the user stated about painting the data. Lengths are in points, and null leaves them to the radius.
 *
 * @param markerSize a marker's diameter, with its rim
 * @param lineWidth of the shapes' outlines
 */
public record InkSettings(
        double opacity,
        boolean markers,
        @Nullable Double markerSize,
        @Nullable Double lineWidth) {}
