package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses round values along an axis: the multiples of 1, 2 or 5 times a power of ten. */
public final class Ticks {
    private static final int DIGITS_OF_RANGE = 9;

    /**
     * A tick.
     *
     * @param share how far along the axis it lies, from 0 to 1
     * @param label empty for a minor tick
     */
    record Tick(double share, String label) {}

    /**
     * An axis, by the lengths along its scale at both ends.
     *
     * @param wanted the most intervals that look good
     * @param room the share of the axis that a label needs
     */
    record Span(double start, double end, double wanted, ToDoubleFunction<String> room) {
        double least() {
            return Math.min(start, end);
        }

        double most() {
            return Math.max(start, end);
        }

        /** The ends have been to the page and back, so their last digits do not count. */
        boolean holds(double length) {
            double slack = (most() - least()) / StrictMath.pow(10, DIGITS_OF_RANGE);
            return length >= least() - slack && length <= most() + slack;
        }

        List<Tick> ticks(double[] lengths, List<String> labels) {
            return IntStream.range(0, lengths.length)
                    .mapToObj(i -> new Tick(start == end ? 0.5 : (lengths[i] - start) / (end - start), labels.get(i)))
                    .toList();
        }

        /** Whether some ticks are few enough, and their labels keep apart. */
        boolean fits(List<Tick> ticks) {
            return ticks.size() <= Math.max(5, wanted) + 1 && !collide(ticks, room);
        }
    }

    private Ticks() {}

    /** Whether the labels of neighbours overlap, if each needs some share of the axis. */
    static boolean collide(List<Tick> ticks, ToDoubleFunction<String> room) {
        return IntStream.range(1, ticks.size())
                .anyMatch(i -> 2 * Math.abs(ticks.get(i).share - ticks.get(i - 1).share)
                        < room.applyAsDouble(ticks.get(i).label) + room.applyAsDouble(ticks.get(i - 1).label));
    }

    static List<Tick> of(Span span, Function<List<BigDecimal>, List<String>> labels) {
        double start = span.start;
        double end = span.end;
        double wanted = span.wanted;
        double range = Math.abs(end - start);
        if (range == 0) {
            return List.of(new Tick(
                    0.5,
                    labels.apply(List.of(new BigDecimal(start, MathContext.DECIMAL64)))
                            .get(0)));
        }
        // The ends have been to the page and back. Their last digits would decide whether a tick stands on the frame.
        int decimals = atMost(range).scale() + DIGITS_OF_RANGE;
        BigDecimal from = new BigDecimal(start).setScale(decimals, RoundingMode.HALF_EVEN);
        BigDecimal to = new BigDecimal(end).setScale(decimals, RoundingMode.HALF_EVEN);
        range = Math.min(Double.MAX_VALUE, to.subtract(from).abs().doubleValue());
        // Under five intervals, rounding the step up could leave fewer than two ticks.
        BigDecimal step = atMost(range / Math.max(5, wanted));
        for (; ; step = after(step)) {
            List<Tick> ticks = ticks(
                    multiples(from.min(to), from.max(to), step), new BigDecimal(start), new BigDecimal(end), labels);
            double interval = step.doubleValue() / range;
            boolean fits = ticks.stream().allMatch(tick -> span.room.applyAsDouble(tick.label) <= interval);
            if (ticks.size() <= 1 || (fits && interval * Math.max(5, wanted) >= 1)) {
                return ticks;
            }
        }
    }

    /** The largest round number that is not above a positive one. */
    public static BigDecimal atMost(double value) {
        BigDecimal exact = new BigDecimal(Math.max(value, Double.MIN_VALUE));
        int exponent = exact.precision() - exact.scale() - 1;
        int digit = exact.scaleByPowerOfTen(-exponent).intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), -exponent);
    }

    static BigDecimal after(BigDecimal step) {
        return switch (step.unscaledValue().intValue()) {
            case 1 -> BigDecimal.valueOf(2, step.scale());
            case 2 -> BigDecimal.valueOf(5, step.scale());
            default -> BigDecimal.valueOf(1, step.scale() - 1);
        };
    }

    static List<BigDecimal> multiples(BigDecimal least, BigDecimal most, BigDecimal step) {
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal value = least.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.compareTo(most) <= 0; value = value.add(step)) {
            values.add(value);
        }
        return values;
    }

    private static List<Tick> ticks(
            List<BigDecimal> values,
            BigDecimal start,
            BigDecimal end,
            Function<List<BigDecimal>, List<String>> format) {
        List<String> labels = format.apply(values);
        List<Tick> ticks = new ArrayList<>();
        double range = end.subtract(start).doubleValue();
        for (int i = 0; i < values.size(); i++) {
            ticks.add(new Tick(values.get(i).subtract(start).doubleValue() / range, labels.get(i)));
        }
        return ticks;
    }
}
