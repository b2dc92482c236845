package org.simplesets.internal.tuning;

import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * How a box of the plane would lie on the type area of a journal's page. Choices are made for that page, whatever the
 * size of a figure, so that one drawing serves all.
 *
 * @param millimetre the length in the plane of one millimetre on the page; 0 for a single location
 */
public record PageScale(double millimetre) {
    public static final double WIDTH = 170;
    public static final double HEIGHT = 200;

    public static PageScale of(Bounds2D box) {
        Vector2D size = box.getDiagonal();
        return new PageScale(Math.max(size.getX() / WIDTH, size.getY() / HEIGHT));
    }

    public double mm(double length) {
        return length * millimetre;
    }
}
