package org.simplesets.internal.stored;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.internal.parallel.Tasks;

/**
 * Recovers which shapes are woven, and which stretches of their outlines show, from their outlines and visible parts.
 * Both were rounded on their own, so they agree only to within a distance far below the width of any stroke.
 */
public final class StackRecovery {
    private static final double SAME_LINE_IN_RADII = 1e-3;

    private final List<Shape> shapes;
    private final double sameLine;

    private StackRecovery(List<Shape> shapes, double radius) {
        this.shapes = shapes;
        sameLine = SAME_LINE_IN_RADII * radius;
    }

    /** The same shapes, which are from bottom to top, with their stacking stated. */
    public static List<Shape> of(List<Shape> shapes, double radius) {
        StackRecovery recovery = new StackRecovery(shapes, radius);
        BitSet woven = recovery.woven();
        List<Shape> stacked = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Tasks.stopIfInterrupted();
            Shape shape = shapes.get(i);
            stacked.add(shape.stacked(
                    shape.visible(),
                    isCovered(shape) ? recovery.visibleOutline(shape) : shape.visibleOutline(),
                    woven.get(i)));
        }
        return stacked;
    }

    private static boolean isCovered(Shape shape) {
        return !shape.visible().equals(shape.outline());
    }

    /** Woven shapes are adjacent. So if one shows over a later one, all from the first to the second are woven. */
    private BitSet woven() {
        int[] drawn = IntStream.range(0, shapes.size())
                .filter(i -> !shapes.get(i).outline().isEmpty())
                .toArray();
        double[] boxes = new double[4 * drawn.length];
        for (int i = 0; i < drawn.length; i++) {
            BoxTree.put(boxes, i, shapes.get(drawn[i]).outline().bounds().orElseThrow());
        }
        BitSet woven = new BitSet();
        new BoxTree(boxes).forEachPair((a, b) -> {
            int lower = drawn[Math.min(a, b)];
            int upper = drawn[Math.max(a, b)];
            if (woven.nextClearBit(lower) <= upper && showsOver(shapes.get(lower), shapes.get(upper))) {
                woven.set(lower, upper + 1);
            }
        });
        return woven;
    }

    private boolean showsOver(Shape shape, Shape other) {
        Tasks.stopIfInterrupted();
        return isCovered(other)
                && shape.visible().intersection(other.outline()).contours().stream()
                        .anyMatch(part -> part.signedArea() > sameLine * part.length() / 2);
    }

    private List<Chain> visibleOutline(Shape shape) {
        List<Edge> outline = shape.outline().contours().stream()
                .flatMap(contour -> contour.edges().stream())
                .toList();
        double[] boxes = new double[4 * outline.size()];
        for (int i = 0; i < outline.size(); i++) {
            BoxTree.put(boxes, i, outline.get(i).bounds());
        }
        BoxTree tree = new BoxTree(boxes);
        List<Chain> stretches = new ArrayList<>();
        for (Contour contour : shape.visible().contours()) {
            addStretches(contour, edge -> followsAny(edge, outline, tree), stretches);
        }
        return stretches;
    }

    private boolean followsAny(Edge edge, List<Edge> outline, BoxTree tree) {
        Vector2D min = edge.bounds().getMin();
        Vector2D max = edge.bounds().getMax();
        BitSet followed = new BitSet();
        tree.forEachMeeting(
                min.getX() - sameLine,
                min.getY() - sameLine,
                max.getX() + sameLine,
                max.getY() + sameLine,
                i -> followed.set(i, follows(edge, outline.get(i))));
        return !followed.isEmpty();
    }

    /**
     * An edge may follow the outline and then run on along a covering shape, on the same line or circle. It counts
     * whole, since that shape strokes the rest anyway.
     */
    private boolean follows(Edge edge, Edge ofOutline) {
        return isNear(edge.pointAt(0.5), ofOutline)
                || isInside(ofOutline.start(), edge)
                || isInside(ofOutline.end(), edge);
    }

    private boolean isInside(Vector2D vertex, Edge edge) {
        return isNear(vertex, edge)
                && Math.min(vertex.distance(edge.start()), vertex.distance(edge.end())) > 100 * sameLine;
    }

    private boolean isNear(Vector2D place, Edge edge) {
        return edge.distanceTo(place.getX(), place.getY()) < sameLine;
    }

    private static void addStretches(Contour contour, Predicate<Edge> isOwn, List<Chain> stretches) {
        List<Edge> edges = contour.edges();
        int gap = IntStream.range(0, edges.size())
                .filter(i -> !isOwn.test(edges.get(i)))
                .findFirst()
                .orElse(-1);
        if (gap < 0) {
            stretches.add(contour.asChain());
            return;
        }
        List<Edge> stretch = new ArrayList<>();
        for (int step = 1; step <= edges.size(); step++) {
            Edge edge = edges.get((gap + step) % edges.size());
            if (isOwn.test(edge)) {
                stretch.add(edge);
            } else if (!stretch.isEmpty()) {
                stretches.add(new Chain(stretch));
                stretch.clear();
            }
        }
    }
}
