package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.IntList;

/** Distinct locations, sorted by x and then y, so that nothing done with them depends on the order of the rows. */
public final class Spots {
    /** By x and then y. */
    public static final Comparator<Vector2D> ORDER =
            (a, b) -> a.getX() != b.getX() ? Double.compare(a.getX(), b.getX()) : Double.compare(a.getY(), b.getY());

    private final double[] boxes;
    private final BoxTree tree;

    public Spots(List<Vector2D> locations) {
        List<Vector2D> sorted = new ArrayList<>(locations);
        sorted.sort(ORDER);
        double[] distinct = new double[4 * sorted.size()];
        int size = 0;
        for (int i = 0; i < sorted.size(); i++) {
            Vector2D at = sorted.get(i);
            if (i == 0 || ORDER.compare(sorted.get(i - 1), at) != 0) {
                BoxTree.put(distinct, size++, at.getX(), at.getY(), at.getX(), at.getY());
            }
        }
        boxes = size == sorted.size() ? distinct : Arrays.copyOf(distinct, 4 * size);
        tree = new BoxTree(boxes);
    }

    public int size() {
        return boxes.length / 4;
    }

    public double x(int spot) {
        return boxes[4 * spot];
    }

    public double y(int spot) {
        return boxes[4 * spot + 1];
    }

    public Vector2D get(int spot) {
        return Vector2D.of(x(spot), y(spot));
    }

    public double distance(int spot, double x, double y) {
        double dx = x(spot) - x;
        double dy = y(spot) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The spots in a box that is widened on every side. */
    public int[] inBox(Bounds2D box, double margin) {
        IntList found = new IntList();
        tree.forEachMeeting(
                box.getMin().getX() - margin,
                box.getMin().getY() - margin,
                box.getMax().getX() + margin,
                box.getMax().getY() + margin,
                found::add);
        return found.toArray();
    }

    /** The spots nearer to a point than some distance. */
    public int[] near(double x, double y, double reach) {
        IntList found = new IntList();
        tree.forEachMeeting(x - reach, y - reach, x + reach, y + reach, spot -> {
            if (distance(spot, x, y) < reach) {
                found.add(spot);
            }
        });
        return found.toArray();
    }
}
