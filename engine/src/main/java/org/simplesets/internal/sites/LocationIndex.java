package org.simplesets.internal.sites;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.IntList;

/** Distinct locations, sorted by x and then y, so that nothing done with them depends on the order of the rows. */
public final class LocationIndex {
    /** By x and then y. */
    public static final Comparator<Vector2D> ORDER =
            (a, b) -> a.getX() != b.getX() ? Double.compare(a.getX(), b.getX()) : Double.compare(a.getY(), b.getY());

    private final double[] boxes;
    private final BoxTree tree;

    public LocationIndex(List<Vector2D> locations) {
        double[] xs = new double[locations.size()];
        double[] ys = new double[locations.size()];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = locations.get(i).getX();
            ys[i] = locations.get(i).getY();
        }
        Distinct distinct = new Distinct(xs, ys);
        boxes = new double[4 * distinct.count()];
        for (int i = 0; i < distinct.count(); i++) {
            int row = distinct.row(i, 0);
            BoxTree.put(boxes, i, xs[row], ys[row], xs[row], ys[row]);
        }
        tree = new BoxTree(boxes);
    }

    public int size() {
        return boxes.length / 4;
    }

    public double x(int location) {
        return boxes[4 * location];
    }

    public double y(int location) {
        return boxes[4 * location + 1];
    }

    public Vector2D get(int location) {
        return Vector2D.of(x(location), y(location));
    }

    public double distance(int location, double x, double y) {
        double dx = x(location) - x;
        double dy = y(location) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The locations in a box that is widened on every side. */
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

    /** The locations nearer to a point than some distance. */
    public int[] near(double x, double y, double reach) {
        IntList found = new IntList();
        tree.forEachMeeting(x - reach, y - reach, x + reach, y + reach, location -> {
            if (distance(location, x, y) < reach) {
                found.add(location);
            }
        });
        return found.toArray();
    }
}
