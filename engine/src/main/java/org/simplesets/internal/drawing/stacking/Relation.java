package org.simplesets.internal.drawing.stacking;

/**
 * The choice of which of two shapes lies on top in one connected overlap.
 *
 * @param first the shape with the smaller number
 * @param rule the rule that has a preference
 * @param prefersFirst whether that rule wants the first on top
 */
record Relation(int first, int second, Rule rule, boolean prefersFirst) {
    /** The rules, with what it costs to overrule them. One of a kind outweighs thousands of the next. */
    enum Rule {
        FEWER_CUT_OUTS(1L << 36),
        CUTS_ONLY_SEGMENTS(1L << 24),
        COVERS_ONLY_SEGMENTS(1L << 12),
        /** No rule decides; the cost is that of leaving the global order. */
        NONE(1);

        final long weight;

        Rule(long weight) {
            this.weight = weight;
        }
    }

    boolean hasPreference() {
        return rule != Rule.NONE;
    }
}
