package org.simplesets.internal.compare.clusters;

/**
 * The area around a segment that must be empty for it to be in the β-skeleton. Up to β = 1 it is closed, and holds the
 * places that see the segment at an angle of π − asin β or more. Beyond that it is the open lune of two discs.
 *
 * <p>Places are relative to the segment's start. Rounding has a say only about a point on the area's very outline,
 * where either answer gives a graph that the later steps can use.
 */
final class Lens {
    private final double beta;
    private final double sine;
    private final double cosine;

    Lens(double beta) {
        this.beta = beta;
        sine = Math.min(1, beta);
        cosine = Math.sqrt(1 - sine * sine);
    }

    /** Whether the area around the segment to q holds z. */
    boolean holds(double qx, double qy, double zx, double zy) {
        double wx = qx - zx;
        double wy = qy - zy;
        boolean inLune = beta > 1
                && zx * zx + zy * zy < beta * (zx * qx + zy * qy)
                && wx * wx + wy * wy < beta * (wx * qx + wy * qy);
        return inLune || shades(zx, zy, qx, qy);
    }

    /** Whether q is in a cone behind z, all of whose places have z in their area. */
    boolean shades(double zx, double zy, double qx, double qy) {
        double wx = qx - zx;
        double wy = qy - zy;
        return Math.abs(zx * wy - zy * wx) * cosine <= (zx * wx + zy * wy) * sine;
    }

    /** The square of a radius around the segment's middle that holds the area with room to spare. */
    double squaredReach(double squaredLength) {
        return squaredLength * (0.26 + Math.max(0, beta - 1) / 2);
    }
}
