package org.simplesets.internal.sites;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** What {@link Bounds2D} lacks. */
public final class Boxes {
    private Boxes() {}

    public static double longerSide(Bounds2D box) {
        Vector2D size = box.getDiagonal();
        return Math.max(size.getX(), size.getY());
    }

    public static Bounds2D grown(Bounds2D box, double margin) {
        Vector2D by = Vector2D.of(margin, margin);
        return Bounds2D.from(box.getMin().subtract(by), box.getMax().add(by));
    }

    public static boolean anyContains(List<Bounds2D> boxes, Vector2D place) {
        return boxes.stream().anyMatch(box -> box.contains(place));
    }
}
