package org.simplesets.internal.parallel;

import java.util.List;
import java.util.function.Function;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.DisjointSets;

/** Splits work on regions into groups that are independent, since their boxes do not meet. */
public final class Neighbourhoods {
    private Neighbourhoods() {}

    /** The groups, each in the order of the items. No item's region may be empty. */
    public static <T> List<List<T>> of(List<T> items, Function<T, Region> region) {
        double[] boxes = new double[4 * items.size()];
        for (int i = 0; i < items.size(); i++) {
            BoxTree.put(boxes, i, region.apply(items.get(i)).bounds().orElseThrow());
        }
        DisjointSets sets = new DisjointSets(items.size());
        new BoxTree(boxes).forEachPair(sets::join);
        return sets.split(items);
    }
}
