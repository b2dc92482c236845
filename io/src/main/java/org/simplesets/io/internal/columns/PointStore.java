package org.simplesets.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.internal.names.CalendarOrder;
import org.simplesets.pattern.Points;

/** Holds points while they are read, in blocks, so that growing copies nothing. */
final class PointStore {
    private static final int BLOCK = 1 << 10;
    private static final int BYTES_A_POINT = 44;
    private static final int BYTES_A_NAME = 48;

    private static final class Block {
        final double[] xs = new double[BLOCK];
        final double[] ys = new double[BLOCK];
        final double[] sizes = new double[BLOCK];
        final int[] categories = new int[BLOCK];
        final int[] rows = new int[BLOCK];
        final int[] rivals = new int[BLOCK];
        final int[] groups = new int[BLOCK];
        final String[] names = new String[BLOCK];
    }

    private final List<Block> blocks = new ArrayList<>();

    /** Points that fill a third of the heap could not be drawn in the rest. */
    private long room = Runtime.getRuntime().maxMemory() / 3;

    private int size;

    /** If the heap is too small, reading goes on without storing: a file past the row limit is refused for that. */
    void add(int row, double x, double y, double markerSize, int category, int rival, int group, String name) {
        int at = size++ % BLOCK;
        room -= BYTES_A_POINT + (name.isEmpty() ? 0 : BYTES_A_NAME + name.length());
        if (room < 0) {
            blocks.clear();
            return;
        }
        if (at == 0) {
            blocks.add(new Block());
        }
        Block block = blocks.get(blocks.size() - 1);
        block.rows[at] = row;
        block.xs[at] = x;
        block.ys[at] = y;
        block.sizes[at] = markerSize;
        block.categories[at] = category;
        block.rivals[at] = rival;
        block.groups[at] = group;
        block.names[at] = name;
    }

    int size() {
        return size;
    }

    /** The points of each group, in the order of the groups' names. The categories may be those of the rival column. */
    SortedMap<String, Dataset> byGroup(
            Coordinates coordinates,
            @Nullable String sizeName,
            List<List<String>> categories,
            boolean ofRival,
            List<String> groups) {
        if (room < 0) {
            throw new OutOfMemoryError("the points do not fit in the heap");
        }
        List<Points.Builder> rows =
                groups.stream().map(group -> Points.builder()).toList();
        for (int point = 0; point < size; point++) {
            Block block = blocks.get(point / BLOCK);
            int at = point % BLOCK;
            List<String> own = categories.get(ofRival ? block.rivals[at] : block.categories[at]);
            if (sizeName != null) {
                rows.get(block.groups[at]).markerSize(sizeName, block.sizes[at]);
            }
            rows.get(block.groups[at]).row(block.rows[at]).add(block.xs[at], block.ys[at], own, block.names[at]);
        }
        blocks.clear();
        SortedMap<String, Dataset> datasets = new TreeMap<>(CalendarOrder.of(groups));
        for (int group = 0; group < groups.size(); group++) {
            datasets.put(groups.get(group), Dataset.of(rows.get(group).build(), coordinates));
        }
        return datasets;
    }
}
