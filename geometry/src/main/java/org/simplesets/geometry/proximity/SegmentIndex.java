package org.simplesets.geometry.proximity;

import java.util.function.IntConsumer;
import org.simplesets.geometry.exact.Orientation;
import org.simplesets.geometry.index.BoxTree;

/** Segments between numbered points, with an index that finds those which may meet. */
public final class SegmentIndex {
    private final double[] xs;
    private final double[] ys;
    private final int[] ends;
    private final double[] boxes;
    private final BoxTree tree;

    /** Segment i runs from point {@code ends[2 i]} to point {@code ends[2 i + 1]}. The arrays are not copied. */
    public SegmentIndex(double[] xs, double[] ys, int[] ends) {
        this.xs = xs;
        this.ys = ys;
        this.ends = ends;
        boxes = new double[2 * ends.length];
        for (int i = 0; i < count(); i++) {
            int a = from(i);
            int b = to(i);
            BoxTree.put(
                    boxes,
                    i,
                    Math.min(xs[a], xs[b]),
                    Math.min(ys[a], ys[b]),
                    Math.max(xs[a], xs[b]),
                    Math.max(ys[a], ys[b]));
        }
        tree = new BoxTree(boxes);
    }

    public int count() {
        return ends.length / 2;
    }

    public int from(int segment) {
        return ends[2 * segment];
    }

    public int to(int segment) {
        return ends[2 * segment + 1];
    }

    /** Reports the other segments whose boxes come within a margin of that of one. */
    public void forEachNear(int segment, double margin, IntConsumer action) {
        int at = 4 * segment;
        tree.forEachMeeting(
                boxes[at] - margin, boxes[at + 1] - margin, boxes[at + 2] + margin, boxes[at + 3] + margin, other -> {
                    if (other != segment) {
                        action.accept(other);
                    }
                });
    }

    /** 1 if a point is left of a segment's line, -1 if right of it, 0 if on it. */
    public int side(int segment, int point) {
        int a = from(segment);
        int b = to(segment);
        return point == a || point == b ? 0 : Orientation.of(xs[a], ys[a], xs[b], ys[b], xs[point], ys[point]);
    }

    /** Whether two segments pass through each other at one place that is an end of neither. */
    public boolean cross(int first, int second) {
        return side(first, from(second)) * side(first, to(second)) < 0
                && side(second, from(first)) * side(second, to(first)) < 0;
    }
}
