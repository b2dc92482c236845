package org.simplesets.geometry.exact;

import org.apache.commons.geometry.euclidean.twod.Bounds2D;

/** How far the kernel's rounding may move an outline: a share of its size, or a few spacings of its coordinates. */
public enum ErrorBound {
    /** For one construction. 9e-13 is far above the rounding of doubles. */
    CONSTRUCTION(0x1p-40, 4),
    /** What the kernel promises for any operation. A dozen constructions keep to its 1e-9 with room to spare. */
    OPERATION(1e-9, 16);

    private final double shareOfSize;
    private final int spacings;

    ErrorBound(double shareOfSize, int spacings) {
        this.shareOfSize = shareOfSize;
        this.spacings = spacings;
    }

    /** For an outline of some size, no coordinate of which is farther from 0 than {@code farthest}. */
    public double of(double size, double farthest) {
        return Math.max(shareOfSize * size, spacings * Math.ulp(farthest));
    }

    /** For an outline in a box. */
    public double within(Bounds2D box) {
        return of(
                box.getDiagonal().norm(),
                Math.max(box.getMin().norm(), box.getMax().norm()));
    }
}
