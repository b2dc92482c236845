package org.simplesets.internal.cover;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.exact.Orientation;
import org.simplesets.geometry.index.BoxTree;

/**
 * Locates many places in a region with a long outline, by looking only at the edges to the right of each. A place on an
 * arc, to within rounding, may count as either inside or outside.
 */
final class Interior {
    private final List<Edge> outline;
    private final BoxTree tree;

    Interior(List<Edge> outline) {
        this.outline = outline;
        double[] boxes = new double[4 * outline.size()];
        for (int i = 0; i < outline.size(); i++) {
            Bounds2D box = outline.get(i).bounds();
            BoxTree.put(
                    boxes,
                    i,
                    box.getMin().getX(),
                    box.getMin().getY(),
                    box.getMax().getX(),
                    box.getMax().getY());
        }
        tree = new BoxTree(boxes);
    }

    boolean contains(Vector2D place) {
        BitSet crossed = new BitSet();
        double x = place.getX();
        double y = place.getY();
        tree.forEachMeeting(x, y, Double.POSITIVE_INFINITY, y, i -> crossed.set(i, crossesOddly(outline.get(i), x, y)));
        return crossed.cardinality() % 2 == 1;
    }

    /** An arc crosses the ray as often as its chord does, up to pairs, unless the ray starts between the two. */
    private static boolean crossesOddly(Edge edge, double x, double y) {
        int side = Orientation.of(edge.x0(), edge.y0(), edge.x1(), edge.y1(), x, y);
        if (side == 0) {
            // As if the place lay a little to the right, and by far less above.
            side = edge.y0() != edge.y1() ? Double.compare(edge.y0(), edge.y1()) : Double.compare(edge.x1(), edge.x0());
        }
        int rise = (edge.y1() > y ? 1 : 0) - (edge.y0() > y ? 1 : 0);
        Vector2D place = Vector2D.of(x, y);
        boolean underArc = side * edge.bulge() < 0 && place.distance(edge.centre()) < edge.radius();
        return (rise == side) != underArc;
    }
}
