package org.simplesets.geo;

import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The way from the data's coordinates to those of the drawing, and back. Planes are immutable values. */
public sealed interface Plane permits ChartPlane, MapPlane {
    /**
     * {@return where a place in the data is drawn} It is not finite where a projection has no image.
     *
     * @param x the data's x, or a longitude in degrees
     * @param y the data's y, or a latitude in degrees
     */
    Vector2D toPlane(double x, double y);

    /**
     * {@return the data's coordinates of a place in the drawing} A longitude may lie beyond ±180, and the result is not
     * finite outside a map.
     *
     * @param x the place's x
     * @param y the place's y
     */
    Vector2D toData(double x, double y);
}
