package org.simplesets.render;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One symbol in one style, painted at each of some places in turn. */
public interface Markers {
    /** Receives a place on the page. */
    @FunctionalInterface
    interface Visitor {
        /**
         * Receives a place.
         *
         * @param x its x
         * @param y its y
         */
        void at(double x, double y);
    }

    /** {@return the category of the points; null if the markers are only a sample, as in the legend} */
    @Nullable
    String category();

    /** {@return the symbol at its size, around the origin} */
    Path symbol();

    /** {@return the symbol's radius, if it is a circle} */
    OptionalDouble circleRadius();

    /** {@return how each marker is filled and stroked} */
    Style style();

    /**
     * Visits the places, from the bottom to the top.
     *
     * @param visitor receives each
     */
    void forEach(Visitor visitor);
}
