package org.simplesets.internal.drawing.dilation;

/**
 * The radii of the method.
 *
 * @param dilation the paper's r_d, from which the others follow
 */
public record DrawingRadii(double dilation) {
    /** The paper's r_c: the largest disc that is cut out around a point. */
    public double exclusion() {
        return 5 * dilation / 8;
    }

    /** The paper's r_s. */
    public double smoothing() {
        return dilation / 5;
    }

    /** Nearer points count as one location. It is a hair under r/100, so that a gap of just that gets its cut-out. */
    public double sameLocation() {
        return dilation / 100.001;
    }
}
