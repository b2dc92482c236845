package org.simplesets.figure;

import java.util.Objects;
import org.simplesets.internal.figure.guides.AxisScale;

/** What a direction of the plane means in the data: a name, and the values that its ticks show. */
public final class Axis {
    private final String name;
    private final double factor;
    private final double offset;

    private Axis(String name, double factor, double offset) {
        this.name = Objects.requireNonNull(name, "an axis's name is null");
        this.factor = factor;
        this.offset = offset;
    }

    /**
     * {@return an axis whose ticks show the coordinates of the points}
     *
     * @param name the text beside the axis, or an empty one for none
     */
    public static Axis named(String name) {
        return new Axis(name, 1, 0);
    }

    /**
     * {@return this axis for points that were rescaled} A coordinate {@code c} is shown as {@code factor * c + offset}.
     *
     * @param factor the data's units in one unit of the plane; negative if the values fall along the axis
     * @param offset the data's value where the coordinate is zero
     * @throws IllegalArgumentException if the factor is zero, or either number is not finite
     */
    public Axis showing(double factor, double offset) {
        if (factor == 0 || !Double.isFinite(factor) || !Double.isFinite(offset)) {
            throw new IllegalArgumentException(
                    "an axis needs a finite factor other than 0 and a finite offset, not " + factor + " and " + offset);
        }
        return new Axis(name, factor, offset);
    }

    AxisScale scale() {
        return new AxisScale(name, factor, offset);
    }
}
