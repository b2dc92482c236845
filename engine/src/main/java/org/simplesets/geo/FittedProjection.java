package org.simplesets.geo;

import java.util.Locale;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** A way to fit a built-in projection to the data, which keeps the points together. More may be added. */
public enum FittedProjection {
    /** Conformal, in metres that are true at the data's centre, and with little distortion where the points are. */
    CONFORMAL,
    /** The coordinates of web map tiles, with x running on past 180° where that keeps the points together. */
    WEB_MERCATOR,
    /** Equal Earth, for the whole world: areas are true, and a unit is about a metre. */
    EQUAL_AREA,
    /**
     * Mercator, true at the median latitude, for a region with far outliers: north is up in every inset. Data that
     * lies near a pole gets {@link #CONFORMAL} instead, but a few strays there do not count. If one is on the pole
     * itself, which Mercator cannot show, the map is stereographic about the median place.
     */
    NORTH_UP;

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
        GlobeSpan turned = shown != null && shown.crossesCutOpposite(span.meridian()) ? span.facing(shown) : span;
        if (this == WEB_MERCATOR || this == EQUAL_AREA) {
            return MapPlane.of(
                    this == EQUAL_AREA ? new EqualEarth(turned.meridian()) : Mercator.web(turned.meridian()),
                    turned.centre());
        }
        if (this == NORTH_UP && !(shown == null ? span : span.including(shown)).nearsPole()) {
            double median = span.median().getY();
            return MapPlane.of(Mercator.trueAt(turned.meridian(), median), Vector2D.of(turned.meridian(), median));
        }
        if (this == NORTH_UP && shown == null && span.onlyStraysNearPole()) {
            Vector2D median = span.median();
            return MapPlane.of(
                    span.reachesPole()
                            ? new Stereographic(median.getX(), median.getY())
                            : Mercator.trueAt(span.meridian(), median.getY()),
                    median);
        }
        return shown == null || span.suits(shown)
                ? MapPlane.of(span.conformalProjection(), span.centre())
                : MapPlane.of(
                        span.including(shown).conformalProjection(span.parallel()),
                        span.facing(shown).centre());
    }

    /** {@return the name in lower case, with hyphens} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
