package org.simplesets.internal.figure.labels;

import java.awt.geom.Line2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.PageBox;

/**
 * Where a category's name could stand.
 *
 * @param size of the text
 * @param leader the line from the shape to the name, if the name needs one
 * @param isUnderMarkers whether markers lie over the name
 * @param cost how badly it reads there, in ems of distance from its shape
 */
record LabelPlace(
        List<String> lines,
        double size,
        PageBox box,
        @Nullable Line2D leader,
        boolean isUnderMarkers,
        double cost) {
    /** Whether the names come too near each other, or a leader meets the other name or its leader. */
    boolean collides(LabelPlace other) {
        PageBox room = box.grown(0.3 * size);
        return room.overlaps(other.box)
                || (leader != null
                        && leader.intersects(other.box.grown(0.15 * size).toRectangle()))
                || (other.leader != null
                        && other.leader.intersects(box.grown(0.15 * size).toRectangle()))
                || (leader != null && other.leader != null && distance(leader, other.leader) < 0.3 * size);
    }

    private static double distance(Line2D a, Line2D b) {
        return a.intersectsLine(b)
                ? 0
                : Math.min(
                        Math.min(a.ptSegDist(b.getP1()), a.ptSegDist(b.getP2())),
                        Math.min(b.ptSegDist(a.getP1()), b.ptSegDist(a.getP2())));
    }
}
