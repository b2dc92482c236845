package org.simplesets.internal.figure.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.Occupancy;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.pattern.Points;

/**
 * Writes the names of points beside their markers. Each takes the first of eight places, in the order that map makers
 * prefer, where it covers no marker and no other text. A name without such a place is left out.
 */
public final class PointLabels {
    /** Where a label's middle lies, in half widths and half heights from its point: right, above right, and so on. */
    private static final int[][] PLACES = {{1, 0}, {1, -1}, {1, 1}, {-1, 0}, {-1, -1}, {-1, 1}, {0, -1}, {0, 1}};

    private static final double SIZE = 0.75;

    /** A name at a place in the plane. */
    public record Named(double x, double y, String name) {}

    private PointLabels() {}

    /** The distinct named points, background included, in an order that does not depend on that of the rows. */
    public static List<Named> of(Points points) {
        return Stream.concat(Stream.of(points), points.background().stream())
                .flatMap(part -> IntStream.range(0, part.size())
                        .filter(point -> !part.name(point).isBlank())
                        .mapToObj(point -> new Named(part.x(point), part.y(point), part.name(point))))
                .distinct()
                .sorted(Comparator.comparingDouble(Named::x)
                        .thenComparingDouble(Named::y)
                        .thenComparing(Named::name))
                .toList();
    }

    /** Labels the points in a view, and takes those that found room out of the set. */
    public static Mark place(
            Set<Named> unplaced,
            Viewport view,
            double markerReach,
            Occupancy occupancy,
            Lettering lettering,
            double em) {
        List<Mark> marks = new ArrayList<>();
        double size = SIZE * em;
        for (Iterator<Named> all = unplaced.iterator(); all.hasNext(); ) {
            Tasks.stopIfInterrupted();
            Named point = all.next();
            double x = view.x(point.x);
            double y = view.y(point.y);
            String name = lettering.line(point.name);
            PageBox box = view.frame().contains(x, y)
                    ? free(x, y, lettering.width(name, size), size, markerReach + occupancy.resolution(), occupancy)
                    : null;
            if (box != null) {
                all.remove();
                occupancy.take(box.grown(size / 8));
                marks.addAll(
                        lettering.setWithHalo(List.of(name), box, size, occupancy.groundAt(box, lettering.paper())));
            }
        }
        return new Mark.Group("point-labels", marks);
    }

    private static @Nullable PageBox free(
            double x, double y, double width, double height, double gap, Occupancy occupancy) {
        for (int[] place : PLACES) {
            PageBox box = PageBox.ofSize(
                    x + place[0] * (gap + width / 2) - width / 2,
                    y + place[1] * (gap + height / 2) - height / 2,
                    width,
                    height);
            if (occupancy.isFree(box)) {
                return box;
            }
        }
        return null;
    }
}
