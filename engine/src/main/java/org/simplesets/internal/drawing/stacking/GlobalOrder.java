package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.simplesets.geometry.index.Buckets;

/**
 * One order of all shapes that overrules little. Layers keep their order. Within a layer, each shape in turn moves to
 * the height at which it overrules the least weight, until none moves.
 */
final class GlobalOrder {
    private static final int MOST_ROUNDS = 10;

    private final List<Relation> relations;
    private final Layers layers;
    private final double[] heights;
    /** For each shape, its preferences within its layer: twice the relation's number, plus 1 where it is the second. */
    private final int[][] ends;

    GlobalOrder(int shapeCount, List<Relation> relations, Layers layers) {
        this.relations = relations;
        this.layers = layers;
        heights = new double[shapeCount];
        int[] shapes = new int[2 * relations.size()];
        for (int i = 0; i < relations.size(); i++) {
            Relation relation = relations.get(i);
            boolean counts = relation.hasPreference() && layers.of(relation.first()) == layers.of(relation.second());
            shapes[2 * i] = counts ? relation.first() : -1;
            shapes[2 * i + 1] = counts ? relation.second() : -1;
        }
        ends = Buckets.of(shapes, shapeCount);
        for (int[] layer : layers.members()) {
            if (layer.length > 1) {
                arrange(layer);
            }
        }
    }

    boolean isAbove(int shape, int other) {
        return layers.of(shape) != layers.of(other)
                ? layers.of(shape) > layers.of(other)
                : heights[shape] > heights[other];
    }

    private void arrange(int[] layer) {
        List<Integer> order = new ArrayList<>();
        for (int shape : layer) {
            order.add(shape);
            for (int end : ends[shape]) {
                heights[shape] += (double) lift(end);
            }
        }
        renumber(order);
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = false;
            for (int shape : layer) {
                moved |= sift(shape);
            }
            renumber(order);
        }
    }

    private void renumber(List<Integer> order) {
        order.sort(Comparator.comparingDouble(shape -> heights[shape]));
        for (int i = 0; i < order.size(); i++) {
            heights[order.get(i)] = i;
        }
    }

    private boolean sift(int shape) {
        List<Integer> passed = new ArrayList<>();
        long current = 0;
        for (int end : ends[shape]) {
            passed.add(end);
            current += otherHeight(end) < heights[shape] ? lift(end) : 0;
        }
        passed.sort(Comparator.comparingDouble(this::otherHeight));
        long gain = 0;
        long best = 0;
        double height = otherHeight(passed.get(0)) - 1;
        for (int i = 0; i < passed.size(); i++) {
            gain += lift(passed.get(i));
            double below = otherHeight(passed.get(i));
            double above = i + 1 < passed.size() ? otherHeight(passed.get(i + 1)) : below + 2;
            if (gain > best && below < above) {
                best = gain;
                height = (below + above) / 2;
            }
        }
        heights[shape] = best > current ? height : heights[shape];
        return best > current;
    }

    /** What a shape gains by rising above the other shape of a relation. */
    private long lift(int end) {
        Relation relation = relations.get(end / 2);
        return relation.prefersFirst() == (end % 2 == 0) ? relation.preference().weight : -relation.preference().weight;
    }

    private double otherHeight(int end) {
        Relation relation = relations.get(end / 2);
        return heights[end % 2 == 0 ? relation.second() : relation.first()];
    }
}
