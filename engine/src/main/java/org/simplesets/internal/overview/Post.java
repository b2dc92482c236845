package org.simplesets.internal.overview;

import org.simplesets.geometry.exact.Orientation;

/**
 * A point that a border may run through. Lengths are in the plane.
 *
 * @param spacing that of its category around it
 */
record Post(int point, int cell, double x, double y, double spacing) {
    double distance(Post other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** 1 if a place lies left of the line to another post, -1 if right of it, 0 if on it. */
    int side(Post to, double placeX, double placeY) {
        return Orientation.of(x, y, to.x, to.y, placeX, placeY);
    }

    /** From a place to the segment that ends at another post. */
    double distanceAlong(Post to, double placeX, double placeY) {
        double dx = to.x - x;
        double dy = to.y - y;
        double square = dx * dx + dy * dy;
        double share = square == 0 ? 0 : Math.max(0, Math.min(1, ((placeX - x) * dx + (placeY - y) * dy) / square));
        double offX = placeX - x - share * dx;
        double offY = placeY - y - share * dy;
        return Math.sqrt(offX * offX + offY * offY);
    }
}
