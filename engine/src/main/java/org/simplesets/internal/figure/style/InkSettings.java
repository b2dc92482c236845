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
        @Nullable Double lineWidth) {
    public InkSettings withOpacity(double other) {
        return new InkSettings(other, markers, markerSize, lineWidth);
    }

    public InkSettings withMarkers(boolean shown) {
        return new InkSettings(opacity, shown, markerSize, lineWidth);
    }

    public InkSettings withMarkerSize(double size) {
        return new InkSettings(opacity, markers, size, lineWidth);
    }

    public InkSettings withLineWidth(double width) {
        return new InkSettings(opacity, markers, markerSize, width);
    }
}
