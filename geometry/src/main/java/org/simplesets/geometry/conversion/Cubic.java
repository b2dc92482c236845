package org.simplesets.geometry.conversion;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Edge;

/** The inner control points of the Bézier curve through an arc's ends and middle. It strays by r·sweep⁶/55,000. */
record Cubic(Vector2D first, Vector2D second) {
    static Cubic along(Edge arc) {
        double handle = arc.chord() * (1 + arc.bulge() * arc.bulge()) / 3;
        return new Cubic(
                arc.start().add(handle, arc.startDirection()), arc.end().add(-handle, arc.endDirection()));
    }
}
