package org.simplesets.internal.drawing.stacking;

import java.util.Arrays;
import java.util.List;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.index.IntList;

/**
 * The strongly connected components of "lies on top of", numbered from the bottom, by Tarjan's algorithm. Shapes share
 * a layer just if they are on a cycle. Where nothing decides, a shape with a smaller number tends to lie lower.
 */
final class Layers {
    private final int[] lowers;
    private final int[][] relationsFrom;
    private final int[] layers;
    private final int[] arrival;
    private final int[] lowLink;
    private final int[] progress;
    private final IntList open = new IntList();
    private int arrivals;
    private int count;

    /** Relations without a preference count only if {@code all} is set. */
    Layers(int shapeCount, List<Relation> relations, boolean[] firstOnTop, boolean all) {
        int[] uppers = new int[relations.size()];
        lowers = new int[relations.size()];
        for (int i = 0; i < uppers.length; i++) {
            Relation relation = relations.get(i);
            int upper = firstOnTop[i] ? relation.first() : relation.second();
            uppers[i] = all || relation.hasPreference() ? upper : -1;
            lowers[i] = relation.first() + relation.second() - upper;
        }
        relationsFrom = Buckets.of(uppers, shapeCount);
        layers = new int[shapeCount];
        arrival = new int[shapeCount];
        lowLink = new int[shapeCount];
        progress = new int[shapeCount];
        Arrays.fill(layers, -1);
        for (int shape = 0; shape < shapeCount; shape++) {
            if (arrival[shape] == 0) {
                explore(shape);
            }
        }
    }

    /** Keeps its own stack, since a chain of shapes can be longer than the thread's. */
    private void explore(int root) {
        IntList path = new IntList();
        enter(root, path);
        while (!path.isEmpty()) {
            int shape = path.get(path.size() - 1);
            if (progress[shape] == relationsFrom[shape].length) {
                leave(path.removeLast());
                continue;
            }
            int lower = lowers[relationsFrom[shape][progress[shape]]];
            if (arrival[lower] == 0) {
                enter(lower, path);
            } else {
                lowLink[shape] = layers[lower] < 0 ? Math.min(lowLink[shape], lowLink[lower]) : lowLink[shape];
                progress[shape]++;
            }
        }
    }

    private void enter(int shape, IntList path) {
        arrival[shape] = ++arrivals;
        lowLink[shape] = arrivals;
        open.add(shape);
        path.add(shape);
    }

    private void leave(int shape) {
        if (lowLink[shape] == arrival[shape]) {
            while (layers[shape] < 0) {
                layers[open.removeLast()] = count;
            }
            count++;
        }
    }

    int of(int shape) {
        return layers[shape];
    }

    /** The shapes of each layer, from the bottom. */
    int[][] members() {
        return Buckets.of(layers, count);
    }
}
