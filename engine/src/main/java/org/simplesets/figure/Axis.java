package org.simplesets.figure;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.simplesets.geo.Scale;
import org.simplesets.internal.figure.guides.AxisScale;
import org.simplesets.internal.figure.guides.TickFormat;

/** What a direction of the plane means in the data: a name, and the values that its ticks show. */
public final class Axis {
    private final AxisScale own;

    private Axis(AxisScale own) {
        this.own = own;
    }

    /**
     * {@return an axis whose ticks show the data's values, on the scale that the data has}
     *
     * @param name the text beside the axis, or an empty one for none
     */
    public static Axis named(String name) {
        return new Axis(AxisScale.named(Objects.requireNonNull(name, "an axis's name is null")));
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
        return new Axis(new AxisScale(own.name(), Scale.LINEAR, factor, offset, own.ticks(), own.format()));
    }

    /**
     * {@return this axis with ticks at just some values} There is a notice for those that lie beyond it.
     *
     * @param values as the data has them; none to have them chosen
     */
    public Axis withTicks(double... values) {
        return new Axis(new AxisScale(
                own.name(),
                own.scale(),
                own.factor(),
                own.offset(),
                DoubleStream.of(values).boxed().toList(),
                own.format()));
    }

    /**
     * {@return this axis with its values in some format}
     *
     * @param format a text with braces where the value stands, as in "{} kg". In them, a comma groups thousands, ".1"
     *     gives one decimal, a per
     *     cent sign shows 0.25 as 25%, and a {@link java.time.format.DateTimeFormatter} pattern writes dates.
     * @throws IllegalArgumentException if it has no braces, or something else in them
     */
    public Axis withFormat(String format) {
        return new Axis(new AxisScale(
                own.name(), own.scale(), own.factor(), own.offset(), own.ticks(), TickFormat.parse(format)));
    }

    AxisScale scale() {
        return own;
    }
}
