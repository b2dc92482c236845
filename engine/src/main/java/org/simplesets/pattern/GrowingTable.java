package org.simplesets.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of the points that a builder has so far. */
final class GrowingTable {
    private final Map<String, Integer> arrivalOfCategory = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private double[] xs = new double[16];
    private double[] ys = new double[16];
    private double[] sizes = new double[16];
    private int[] arrivals = new int[16];
    private int[] items = new int[16];
    private int[] rows = new int[16];
    private int itemCount;

    int size;

    /** That of the points that follow; negative to count them. */
    int row = -1;

    double markerSize;

    /** Null while the points have no sizes. */
    @Nullable
    String sizeName;

    void add(double x, double y, String category) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
            sizes = Arrays.copyOf(sizes, 2 * size);
            arrivals = Arrays.copyOf(arrivals, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
        }
        items[size] = itemCount++;
        sizes[size] = markerSize;
        rows[size] = row < 0 ? itemCount : row;
        // Adding zero turns -0.0 into 0.0, so that one location has one spelling.
        xs[size] = x + 0.0;
        ys[size] = y + 0.0;
        arrivals[size++] = arrivalOfCategory.computeIfAbsent(category, unused -> arrivalOfCategory.size());
    }

    void nameLast(String name) {
        names.addAll(Collections.nCopies(size - 1 - names.size(), ""));
        names.add(name);
    }

    /** Makes one item of the points from some index on. */
    void joinFrom(int first) {
        Arrays.fill(items, first, size, items[first]);
        Arrays.fill(rows, first, size, rows[first]);
        itemCount = items[first] + 1;
    }

    PointTable finished() {
        String[] all = names.isEmpty() ? null : new String[size];
        if (all != null) {
            Arrays.setAll(all, point -> point < names.size() ? names.get(point) : "");
        }
        return new PointTable(
                Arrays.copyOf(xs, size),
                Arrays.copyOf(ys, size),
                Arrays.copyOf(arrivals, size),
                List.copyOf(arrivalOfCategory.keySet()),
                Arrays.copyOf(items, size),
                Arrays.copyOf(rows, size),
                all,
                sizeName == null ? null : new PointTable.Sizes(sizeName, Arrays.copyOf(sizes, size)));
    }
}
