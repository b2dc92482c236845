package org.simplesets.geo;

import org.jspecify.annotations.Nullable;

/** A way to fit a built-in projection to the data, which keeps the points together. More may be added. */
public enum FittedProjection {
    /** Conformal, in metres that are true at the data's centre, and with little distortion where the points are. */
    AUTO,
    /** The coordinates of web map tiles, with x running on past 180° where that keeps the points together. */
    WEB_MERCATOR;

    /**
     * {@return the map of some places}
     *
     * @param longitudes of one place or more, in degrees
     * @param latitudes of the same places
     * @param shown the part of the world that a figure will show, or null for that of the places. The map is fitted to
     *     it only if it would otherwise be cut in two or blown up.
     * @throws IllegalArgumentException if the arrays are empty or differ in length, a place is not on the globe, or
     *     the extent is not in degrees
     */
    public MapPlane fit(double[] longitudes, double[] latitudes, @Nullable Extent shown) {
        GlobeSpan span = GlobeSpan.of(longitudes, latitudes);
        if (shown != null) {
            shown.requireDegrees();
        }
        if (this == WEB_MERCATOR) {
            GlobeSpan turned = shown != null && shown.crossesCutOpposite(span.meridian()) ? span.facing(shown) : span;
            return MapPlane.of(Mercator.web(turned.meridian()), turned.centre());
        }
        return shown == null || span.suits(shown)
                ? MapPlane.of(span.conformalProjection(), span.centre())
                : MapPlane.of(
                        span.including(shown).conformalProjection(span.parallel()),
                        span.facing(shown).centre());
    }
}
