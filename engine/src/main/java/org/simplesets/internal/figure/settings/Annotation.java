package org.simplesets.internal.figure.settings;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Plane;
import org.simplesets.internal.sites.Boxes;

/**
 * A note, in the data's coordinates. A rule has only the coordinate that it keeps; the other is not a number.
 *
 * @param textAt the middle of its text, if that is stated
 */
public record Annotation(
        Kind kind,
        double x,
        double y,
        String text,
        @Nullable Vector2D textAt) {
    /** What it looks like. */
    public enum Kind {
        PLACE,
        ARROW,
        TEXT,
        RULE
    }

    /**
     * A place in the plane that a view of some data should grow to hold, if it lies no farther off than half of that.
     */
    public Optional<Vector2D> placeNear(Bounds2D data, Plane plane) {
        Vector2D middle =
                plane.toData(data.getCentroid().getX(), data.getCentroid().getY());
        Vector2D place = plane.toPlane(Double.isNaN(x) ? middle.getX() : x, Double.isNaN(y) ? middle.getY() : y);
        return Optional.of(place).filter(Boxes.grown(data, Boxes.longerSide(data) / 2)::contains);
    }
}
