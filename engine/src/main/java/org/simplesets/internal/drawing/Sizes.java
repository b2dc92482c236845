package org.simplesets.internal.drawing;

/** The lengths of the method, which all follow from the dilation radius. */
record Sizes(double radius) {
    /** The largest disc that is cut out around a point. */
    double exclusion() {
        return 5 * radius / 8;
    }

    double smoothing() {
        return radius / 5;
    }

    /** How far the hull of a grouped cut may stray from its discs. */
    double groupSpread() {
        return radius / 2;
    }

    /** The strokes along a narrower channel would run together into one dark line. */
    double narrowestChannel() {
        return radius / 4;
    }

    /** Nearer points count as one location. It is a hair under r/100, so that a gap of just that gets its cut-out. */
    double sameSpot() {
        return radius / 100.001;
    }
}
