package org.simplesets.internal.drawing.cutout;

import org.simplesets.geometry.Region;

/** A disc that was grown around a point. */
record GrownDisc(double x, double y, double radius) {
    Region region() {
        return Region.disc(x, y, radius);
    }

    double distanceToCentre(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
}
