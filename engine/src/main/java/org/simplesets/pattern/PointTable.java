package org.simplesets.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** The columns behind {@link Points}. Its arrays are never changed, so tables may share them. */
final class PointTable {
    final double[] xs;
    final double[] ys;
    final int[] categoryIndices;

    /** Those that some point has, sorted. */
    final List<String> categories;

    /** Null if each point is an item of its own. */
    final int @Nullable [] items;

    final int[] rows;

    /** Null if no point has one. */
    final String @Nullable [] names;

    /** Null if there is no point. */
    final @Nullable Bounds2D bounds;

    final @Nullable Sizes sizes;

    /** What the areas of the markers show, and its name. */
    static final class Sizes {
        final String name;
        final double[] values;

        Sizes(String name, double[] values) {
            this.name = name;
            this.values = values;
        }
    }

    /** The categories are given by places in any list of distinct names, and the items by any numbers that rise. */
    PointTable(
            double[] xs,
            double[] ys,
            int[] places,
            List<String> known,
            int[] items,
            int[] rows,
            String @Nullable [] names,
            @Nullable Sizes sizes) {
        this.sizes = sizes;
        this.xs = xs;
        this.ys = ys;
        this.rows = rows;
        this.names = names == null || Arrays.stream(names).allMatch(String::isEmpty) ? null : names;
        boolean[] isUsed = new boolean[known.size()];
        for (int place : places) {
            isUsed[place] = true;
        }
        List<String> used = new ArrayList<>();
        for (int place = 0; place < isUsed.length; place++) {
            if (isUsed[place]) {
                used.add(known.get(place));
            }
        }
        Collections.sort(used);
        categories = List.copyOf(used);
        categoryIndices = picked(indicesIn(categories, known), places);
        this.items = counted(items);
        bounds = xs.length == 0 ? null : boundsOf(xs, ys);
    }

    private static int[] indicesIn(List<String> sorted, List<String> names) {
        return names.stream()
                .mapToInt(name -> Collections.binarySearch(sorted, name))
                .toArray();
    }

    private static int @Nullable [] counted(int[] items) {
        int[] counted = new int[items.length];
        for (int point = 1; point < items.length; point++) {
            counted[point] = counted[point - 1] + (items[point] == items[point - 1] ? 0 : 1);
        }
        return items.length == 0 || counted[items.length - 1] == items.length - 1 ? null : counted;
    }

    private static Bounds2D boundsOf(double[] xs, double[] ys) {
        double left = xs[0];
        double right = left;
        double bottom = ys[0];
        double top = bottom;
        for (int point = 1; point < xs.length; point++) {
            left = xs[point] < left ? xs[point] : left;
            right = xs[point] > right ? xs[point] : right;
            bottom = ys[point] < bottom ? ys[point] : bottom;
            top = ys[point] > top ? ys[point] : top;
        }
        return Bounds2D.from(Vector2D.of(left, bottom), Vector2D.of(right, top));
    }

    int item(int point) {
        return items == null ? point : items[point];
    }

    String name(int point) {
        return names == null ? "" : names[point];
    }

    /** Points of one item stay one as far as they follow one another in their order. */
    PointTable selected(int[] points) {
        int[] newItems = new int[points.length];
        for (int i = 1; i < points.length; i++) {
            boolean continues = points[i - 1] < points[i] && item(points[i - 1]) == item(points[i]);
            newItems[i] = newItems[i - 1] + (continues ? 0 : 1);
        }
        return new PointTable(
                picked(xs, points),
                picked(ys, points),
                picked(categoryIndices, points),
                categories,
                newItems,
                picked(rows, points),
                names == null
                        ? null
                        : Arrays.stream(points).mapToObj(this::name).toArray(String[]::new),
                sizes == null ? null : new Sizes(sizes.name, picked(sizes.values, points)));
    }

    PointTable followedBy(PointTable other) {
        TreeSet<String> both = new TreeSet<>(categories);
        both.addAll(other.categories);
        List<String> all = List.copyOf(both);
        int size = xs.length;
        int[] newItems = new int[size + other.xs.length];
        Arrays.setAll(newItems, point -> point < size ? item(point) : size + other.item(point - size));
        String[] newNames = names == null && other.names == null ? null : new String[newItems.length];
        if (newNames != null) {
            Arrays.setAll(newNames, point -> point < size ? name(point) : other.name(point - size));
        }
        return new PointTable(
                joined(xs, other.xs),
                joined(ys, other.ys),
                joined(
                        picked(indicesIn(all, categories), categoryIndices),
                        picked(indicesIn(all, other.categories), other.categoryIndices)),
                all,
                newItems,
                joined(rows, other.rows),
                newNames,
                sizes == null || other.sizes == null
                        ? null
                        : new Sizes(sizes.name, joined(sizes.values, other.sizes.values)));
    }

    private static double[] picked(double[] values, int[] places) {
        double[] picked = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            picked[i] = values[places[i]];
        }
        return picked;
    }

    private static int[] picked(int[] values, int[] places) {
        int[] picked = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            picked[i] = values[places[i]];
        }
        return picked;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private static int[] joined(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Which rows of an input the points came from does not count. */
    boolean hasSamePointsAs(PointTable other) {
        return Arrays.equals(names, other.names)
                && Arrays.equals(sizes == null ? null : sizes.values, other.sizes == null ? null : other.sizes.values)
                && Arrays.equals(items, other.items)
                && categories.equals(other.categories)
                && Arrays.equals(xs, other.xs)
                && Arrays.equals(ys, other.ys)
                && Arrays.equals(categoryIndices, other.categoryIndices);
    }
}
