package org.simplesets.internal.drawing.stacking;

import java.util.function.IntBinaryOperator;

/** Shapes that all cover one face, with the relation between each two. These relations must not form a cycle. */
final class Hyperedge {
    private final int[] shapes;
    private final int[] relations;

    /** The shapes ascend. {@code relationOf} gets two positions in them, the smaller first. */
    Hyperedge(int[] shapes, IntBinaryOperator relationOf) {
        this.shapes = shapes;
        relations = new int[shapes.length * (shapes.length - 1) / 2];
        for (int second = 1; second < shapes.length; second++) {
            for (int first = 0; first < second; first++) {
                relations[second * (second - 1) / 2 + first] = relationOf.applyAsInt(first, second);
            }
        }
    }

    int[] shapes() {
        return shapes;
    }

    int[] relations() {
        return relations;
    }

    /** The relation between the shapes at two positions. */
    int relation(int a, int b) {
        int second = Math.max(a, b);
        return relations[second * (second - 1) / 2 + Math.min(a, b)];
    }
}
