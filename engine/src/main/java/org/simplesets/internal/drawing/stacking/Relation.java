package org.simplesets.internal.drawing.stacking;

/**
 * The paper's R_{i,j,C}: the choice of which of two shapes lies on top in one connected overlap.
 *
 * @param first the shape with the smaller number
 * @param preference the rule that decides
 * @param prefersFirst whether that rule wants the first on top
 */
record Relation(int first, int second, StackingPreference preference, boolean prefersFirst) {
    boolean hasPreference() {
        return preference != StackingPreference.NONE;
    }
}
