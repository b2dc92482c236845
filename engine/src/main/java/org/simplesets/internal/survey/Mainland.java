package org.simplesets.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.pattern.Points;

/**
 * The part of some points that should fill the page, and the few far groups that would squeeze it. It grows from the
 * fullest group of points until it has nearly all, and the next would cost it much of its scale.
 *
 * @param outliers the box of each far group
 * @param gain how many times as large it is without them
 */
public record Mainland(Bounds2D bounds, List<Bounds2D> outliers, double gain) {
    /** More than this share of the points are no outliers. */
    public static final double MOST_OUTLYING = 0.12;

    /** A smaller gain is not worth a second view. */
    public static final double LEAST_GAIN = 1.8;

    private static final int MOST_GROUPS = 6;

    /** Points lie together if their squares touch, in a grid with this many across. */
    private static final int SQUARES = 64;

    private record Group(Bounds2D box, int count) {
        Group with(Group other) {
            return new Group(Bounds2D.builder().add(box).add(other.box).build(), count + other.count);
        }

        double size() {
            return Targets.USUAL.millimetre(box);
        }
    }

    /** That of some points and their background. */
    public static Mainland of(Points points) {
        Points all = points.includingBackground();
        Mainland whole = new Mainland(all.bounds(), List.of(), 1);
        Mainland best = whole;
        // One very far point hides the nearer ones in the square of the rest, so the rest is looked at again.
        for (Mainland next = best.narrowed(all); next != null; next = best.narrowed(all)) {
            best = next;
        }
        return best.gain >= LEAST_GAIN ? best : whole;
    }

    private @Nullable Mainland narrowed(Points points) {
        List<Group> rest = groups(points);
        double needed = points.size() - Math.max(points.size() >= 4 ? 1 : 0, MOST_OUTLYING * points.size());
        Group main = Collections.max(rest, Comparator.comparingInt(Group::count));
        rest.remove(main);
        while (!rest.isEmpty()) {
            Group grown = main;
            Group next = Collections.min(
                    rest, Comparator.comparingDouble(group -> grown.with(group).size()));
            if (main.count >= needed && main.size() > 0 && main.with(next).size() > 1.15 * main.size()) {
                double length = Boxes.longerSide(main.box);
                List<Bounds2D> far = gathered(rest, length / 4);
                if (far.size() <= MOST_GROUPS && far.stream().allMatch(box -> Boxes.longerSide(box) <= 1.2 * length)) {
                    return new Mainland(main.box, far, Targets.USUAL.millimetre(points.bounds()) / main.size());
                }
            }
            main = main.with(next);
            rest.remove(next);
        }
        return null;
    }

    private List<Group> groups(Points points) {
        Vector2D min = bounds.getMin();
        double side = Boxes.longerSide(bounds) / SQUARES;
        int columns = SQUARES + 3;
        Bounds2D.Builder[] boxes = new Bounds2D.Builder[columns * columns];
        int[] counts = new int[boxes.length];
        for (int point = 0; point < points.size(); point++) {
            Vector2D at = Vector2D.of(points.x(point), points.y(point));
            if (bounds.contains(at)) {
                int square = (1 + (int) Math.min(SQUARES, (at.getY() - min.getY()) / side)) * columns
                        + 1
                        + (int) Math.min(SQUARES, (at.getX() - min.getX()) / side);
                boxes[square] = (counts[square]++ == 0 ? Bounds2D.builder() : boxes[square]).add(at);
            }
        }
        DisjointSets touching = new DisjointSets(boxes.length);
        int[] occupied = IntStream.range(0, boxes.length)
                .filter(square -> counts[square] > 0)
                .toArray();
        for (int square : occupied) {
            for (int before : new int[] {square - 1, square - columns - 1, square - columns, square - columns + 1}) {
                touching.join(square, counts[before] > 0 ? before : square);
            }
        }
        Map<Integer, Group> groups = new TreeMap<>();
        for (int square : occupied) {
            groups.merge(touching.find(square), new Group(boxes[square].build(), counts[square]), Group::with);
        }
        return new ArrayList<>(groups.values());
    }

    /** The known outliers and some more, with those joined that are within some distance. */
    private List<Bounds2D> gathered(List<Group> more, double distance) {
        List<Bounds2D> far = new ArrayList<>(outliers);
        for (Group group : more) {
            Bounds2D reach = Boxes.grown(group.box, distance);
            Bounds2D.Builder joined = Bounds2D.builder().add(group.box);
            far.stream().filter(reach::intersects).forEach(joined::add);
            far.removeIf(reach::intersects);
            far.add(joined.build());
        }
        return far;
    }
}
