package org.simplesets.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.pattern.Points;

/** Holds points while they are read, in blocks, so that growing copies nothing. */
final class PointStore {
    private static final int BLOCK = 1 << 10;
    private static final int FIELDS = 4;

    private final List<double[]> blocks = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private int size;
    private boolean overflowed;

    /** If the heap is too small, reading goes on without storing: a file past the row limit is refused for that. */
    void add(double x, double y, int category, int group, String name) {
        if (size % BLOCK == 0 && !overflowed) {
            grow();
        }
        if (!overflowed) {
            double[] block = blocks.get(size / BLOCK);
            int at = FIELDS * (size % BLOCK);
            block[at] = x;
            block[at + 1] = y;
            block[at + 2] = category;
            block[at + 3] = group;
            names.add(name);
        }
        size++;
    }

    private void grow() {
        // Points that fill a third of the heap could not be drawn in the rest.
        if (8L * FIELDS * size > Runtime.getRuntime().maxMemory() / 3) {
            overflowed = true;
            names.clear();
            blocks.clear();
        } else {
            blocks.add(new double[FIELDS * BLOCK]);
        }
    }

    /** Puts all points so far in the first category. */
    void clearCategories() {
        for (double[] block : blocks) {
            for (int at = 0; at < block.length; at += FIELDS) {
                block[at + 2] = 0;
            }
        }
    }

    int size() {
        return size;
    }

    /** The points of each group, in the order of the groups' names. */
    SortedMap<String, Dataset> byGroup(Coordinates coordinates, List<String> categories, List<String> groups) {
        if (overflowed) {
            throw new OutOfMemoryError("the points do not fit in the heap");
        }
        List<Points.Builder> rows =
                groups.stream().map(group -> Points.builder()).toList();
        for (int i = 0; i < size; i++) {
            rows.get((int) field(i, 3)).add(field(i, 0), field(i, 1), categories.get((int) field(i, 2)), names.get(i));
        }
        blocks.clear();
        SortedMap<String, Dataset> datasets = new TreeMap<>();
        for (int group = 0; group < groups.size(); group++) {
            datasets.put(groups.get(group), Dataset.of(rows.get(group).build(), coordinates));
        }
        return datasets;
    }

    private double field(int point, int field) {
        return blocks.get(point / BLOCK)[FIELDS * (point % BLOCK) + field];
    }
}
