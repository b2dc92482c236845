package org.simplesets.geo;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A map projection of longitude and latitude, in degrees on WGS 84. The module {@code io} makes one from a PROJ string.
 * An implementation must be immutable and serve many threads at once.
 */
public interface Projection {
    /**
     * {@return the built-in projection with some definition} Only what a built-in projection itself gives as its
     * {@link #definition()} is recognised.
     *
     * @param definition a PROJ string
     */
    static Optional<Projection> builtIn(String definition) {
        return BuiltInProjection.defined(definition);
    }

    /**
     * {@return the image of a place; not finite if it has none}
     *
     * @param longitude in degrees
     * @param latitude in degrees
     */
    Vector2D forward(double longitude, double latitude);

    /**
     * {@return the longitude and latitude with some image; not finite if there are none} The longitude may lie beyond
     * ±180.
     *
     * @param x the image's x
     * @param y the image's y
     */
    Vector2D inverse(double x, double y);

    /** {@return the projection as a PROJ string, by which a GIS can place a drawing, and a stored one is read back} */
    String definition();

    /** {@return the projection's name in a sentence} */
    default String name() {
        return "given";
    }
}
