package org.simplesets;

import org.simplesets.internal.partition.MergeForest;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/**
 * The partitions of some points at all times up to a last one. Patterns only merge as time goes on. The partition at a
 * time does not depend on how far beyond it the filtration reaches.
 */
public final class Filtration {
    private final MergeForest forest;
    private final double radius;
    private final double time;

    Filtration(MergeForest forest, double radius, double time) {
        this.forest = forest;
        this.radius = radius;
        this.time = time;
    }

    /** {@return the points} */
    public Points points() {
        return forest.points();
    }

    /** {@return the dilation radius, in the units of the points} */
    public double radius() {
        return radius;
    }

    /** {@return the last time, in multiples of the radius} */
    public double time() {
        return time;
    }

    /**
     * {@return the partition at a time} Its patterns state their cover radii, and are sorted by their lowest location:
     * by x, then y, then category.
     *
     * @param time in multiples of the radius
     * @throws IllegalArgumentException unless the time is from 0 to {@link #time()}
     */
    public Partition at(double time) {
        if (!(time >= 0 && time <= this.time)) {
            throw new IllegalArgumentException(
                    "the time must be from 0 to " + this.time + ", where the filtration ends, but is " + time);
        }
        return forest.at(time).withRadius(radius);
    }
}
