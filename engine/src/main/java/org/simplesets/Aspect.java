package org.simplesets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.numbers.Decimals;

/** How long a unit of y is drawn, in units of x. Shapes are round on the page, so unlike units need a common scale. */
public final class Aspect {
    /** Axes in one unit. */
    public static final Aspect EQUAL = new Aspect(1, 0);

    /** Equal axes where the names and ranges of the coordinates allow it, otherwise a frame of 4:3. */
    public static final Aspect AUTO = new Aspect(0, 0);

    private static final double USUAL_FRAME = 4.0 / 3;

    /** How much longer than wide the data may be before it is stretched, if its units look alike or are unknown. */
    private static final double LONGEST_ALIKE = 20;

    private static final double LONGEST_UNKNOWN = 3;

    private final double factor;
    private final double frame;

    private Aspect(double factor, double frame) {
        this.factor = factor;
        this.frame = frame;
    }

    /**
     * {@return a stated aspect}
     *
     * @param factor how many units of x one unit of y is long
     * @throws IllegalArgumentException unless it is from 1e-150 to 1e150
     */
    public static Aspect of(double factor) {
        return new Aspect(inRange(factor), 0);
    }

    /**
     * {@return the aspect at which the points fill a frame of some shape}
     *
     * @param width the frame's width
     * @param height its height, in the same unit
     * @throws IllegalArgumentException unless both are from 1e-150 to 1e150
     */
    public static Aspect frame(double width, double height) {
        return new Aspect(0, inRange(width) / inRange(height));
    }

    /**
     * {@return the aspect that a text states}
     *
     * @param text {@code equal}, {@code auto}, a number such as {@code 0.01}, or a frame such as {@code 4:3}
     * @throws IllegalArgumentException if it is anything else
     */
    public static Aspect parse(String text) {
        if (text.equalsIgnoreCase("equal") || text.equalsIgnoreCase("auto")) {
            return text.equalsIgnoreCase("auto") ? AUTO : EQUAL;
        }
        try {
            double[] numbers = Stream.of(text.split(":", 2))
                    .mapToDouble(part -> new BigDecimal(part).doubleValue())
                    .toArray();
            return numbers.length == 1 ? of(numbers[0]) : frame(numbers[0], numbers[1]);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no aspect; give equal, auto, a positive number, or a frame such as 4:3", e);
        }
    }

    private static double inRange(double value) {
        if (!(value >= 1e-150 && value <= 1e150)) {
            throw new IllegalArgumentException("an aspect's numbers must be from 1e-150 to 1e150, but one is " + value);
        }
        return value;
    }

    /** The factor for y. One that is derived from the data has three digits, so that it can be stated again. */
    double factorFor(Dataset data) {
        if (factor > 0) {
            return factor;
        }
        Bounds2D bounds = data.rows().includingBackground().bounds();
        Plane scaled = ChartPlane.plain()
                .withScales(data.coordinates().xScale(), data.coordinates().yScale());
        Vector2D min = scaled.toPlane(bounds.getMin().getX(), bounds.getMin().getY());
        Vector2D max = scaled.toPlane(bounds.getMax().getX(), bounds.getMax().getY());
        double shape = range(min.getX(), max.getX()) / range(min.getY(), max.getY());
        if (!(shape > 1e-150 && shape < 1e150) || (frame == 0 && suitsEqualAxes(data, shape))) {
            return 1;
        }
        return new BigDecimal(shape / (frame > 0 ? frame : USUAL_FRAME))
                .round(new MathContext(3))
                .doubleValue();
    }

    private static boolean suitsEqualAxes(Dataset data, double shape) {
        double length = Math.max(shape, 1 / shape);
        return switch (data.coordinates().kind()) {
            case PLAIN, LON_LAT, PROJECTED -> true;
            case ALIKE -> length <= LONGEST_ALIKE;
            case UNKNOWN -> length <= LONGEST_UNKNOWN;
            case UNLIKE -> false;
        };
    }

    /** Zero for values that differ by rounding alone. */
    private static double range(double least, double greatest) {
        return greatest - least > 1e-12 * Math.abs(greatest) ? greatest - least : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Aspect aspect && factor == aspect.factor && frame == aspect.frame;
    }

    @Override
    public int hashCode() {
        return Objects.hash(factor, frame);
    }

    /** {@return the aspect as {@link #parse} reads it} */
    @Override
    public String toString() {
        return factor > 0 ? Decimals.shortest(factor) : frame > 0 ? Decimals.shortest(frame) + ":1" : "auto";
    }
}
