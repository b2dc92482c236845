package org.simplesets.internal.figure.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;

/**
 * The markers of a drawing whose areas show numbers: one for the rows at each place, or one for each row with a size.
 */
public final class MarkerAreas {
    /** Counts show if a place has this many rows, and a twentieth of all rows lie under others. */
    private static final int TELLING = 4;

    /**
     * One marker, in the plane.
     *
     * @param parts how much of it each category has
     */
    public record Pile(double x, double y, double number, SortedMap<String, Double> parts) {}

    private final Points points;
    private final List<String> coloured;

    public MarkerAreas(Drawing drawing) {
        points = drawing.points().includingBackground();
        coloured = CategoryCounts.coloured(drawing.points());
    }

    public boolean hasSizes() {
        return points.size() > 0 && !Double.isNaN(points.markerSize(0));
    }

    /** Whether one dot for each place would hide much. */
    public boolean hidesRows() {
        int[] most = {0};
        long[] hidden = {0};
        forEachPlace(true, own -> {
            int rows = rows(own);
            most[0] = Math.max(most[0], rows);
            hidden[0] += rows - 1;
        });
        return most[0] >= TELLING && 20 * hidden[0] >= points.itemCount();
    }

    /** From the largest down, so that none hides a smaller one. */
    public List<Pile> all(boolean byCount) {
        List<Pile> piles = new ArrayList<>();
        forEachPlace(false, own -> {
            if (byCount) {
                piles.add(pile(own, rows(own)));
            } else {
                IntStream.of(own)
                        .boxed()
                        .collect(Collectors.groupingBy(this::rowOf, TreeMap::new, Collectors.toList()))
                        .values()
                        .forEach(row -> piles.add(
                                pile(row.stream().mapToInt(point -> point).toArray(), points.markerSize(row.get(0)))));
            }
        });
        piles.sort(
                Comparator.comparingDouble((Pile pile) -> -pile.number).thenComparing(pile -> pile.parts.firstKey()));
        return piles;
    }

    /** A row in several categories may be two items, if it is loose in some. */
    private int rowOf(int point) {
        return points.row(point) > 0 && hasSharedRows() ? points.row(point) : -1 - points.item(point);
    }

    private boolean hasSharedRows() {
        return points.itemCount() < points.size();
    }

    private int rows(int[] own) {
        return hasSharedRows()
                ? (int) IntStream.of(own).map(this::rowOf).distinct().count()
                : own.length;
    }

    private Pile pile(int[] own, double number) {
        SortedMap<String, Double> parts = new TreeMap<>();
        IntStream.of(own).forEach(point -> parts.merge(points.category(point), 1.0 / own.length, Double::sum));
        return new Pile(points.x(own[0]), points.y(own[0]), number, parts);
    }

    /** Visits the coloured points of each place. */
    private void forEachPlace(boolean skipsSingle, Consumer<int[]> visitor) {
        int[] order = points.sortedOrder();
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length
                    && points.x(order[to]) == points.x(order[from])
                    && points.y(order[to]) == points.y(order[from])) {
                to++;
            }
            if (to - from > 1 || !skipsSingle) {
                Tasks.stopIfInterrupted();
                int[] own = Arrays.stream(order, from, to)
                        .filter(point -> Collections.binarySearch(coloured, points.category(point)) >= 0)
                        .toArray();
                if (own.length > 0) {
                    visitor.accept(own);
                }
            }
        }
    }
}
