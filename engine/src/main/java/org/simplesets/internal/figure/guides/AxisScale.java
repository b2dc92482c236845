package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Scale;
import org.simplesets.internal.figure.guides.Ticks.Tick;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.internal.numbers.Decimals;

/**
 * An axis's name, and what its ticks show. A coordinate {@code c} lies at {@code factor * c + offset} along the scale.
 *
 * @param scale null until it is known, for an axis that shows the data's own values
 * @param ticks the values at which they stand; none to choose them
 */
public record AxisScale(
        String name, @Nullable Scale scale, double factor, double offset, List<Double> ticks, TickFormat format) {
    public static AxisScale named(String name) {
        return new AxisScale(name, null, 1, 0, List.of(), TickFormat.USUAL);
    }

    double lengthAt(double coordinate) {
        return factor * coordinate + offset + daysBefore(scale);
    }

    /** Where a value lies along the scale, which for dates is its day. */
    public static double lengthOf(double value, Scale scale) {
        return scale.toLength(value) + daysBefore(scale);
    }

    private static double daysBefore(@Nullable Scale scale) {
        return scale == Scale.DATE_1904 ? Dates.MAC_EPOCH : 0;
    }

    AxisScale renamed(@Nullable String other) {
        return other == null ? this : new AxisScale(other, scale, factor, offset, ticks, format);
    }

    AxisScale unnamed() {
        return new AxisScale("", scale, factor, offset, List.of(), format);
    }

    /** This axis on the data's scale, unless it has one of its own. */
    AxisScale orElse(Scale own, double ownFactor) {
        return scale != null ? this : new AxisScale(name, own, ownFactor, 0, ticks, format);
    }

    /**
     * The ticks between two coordinates.
     *
     * @param wanted the most intervals that look good
     * @param room the share of the axis that a label needs
     */
    List<Tick> between(double from, double to, double wanted, Lettering lettering, ToDoubleFunction<String> room) {
        double start = lengthAt(from);
        double end = lengthAt(to);
        if (!Double.isFinite(end - start)) {
            throw new IllegalArgumentException("an axis runs from " + start + " to " + end + ", which is not finite");
        }
        Ticks.Span span = new Ticks.Span(start, end, wanted, room);
        boolean isDate = scale != null && scale.isDate() && Dates.isDay(start) && Dates.isDay(end);
        if (!ticks.isEmpty()) {
            return stated(span, isDate, lettering);
        }
        if (isDate) {
            return DateTicks.of(span, format, lettering);
        }
        return scale == Scale.LOG
                ? LogTicks.of(span, values -> format.numbers(values, true, lettering))
                : Ticks.of(span, values -> format.numbers(values, false, lettering));
    }

    private List<Tick> stated(Ticks.Span span, boolean isDate, Lettering lettering) {
        Scale own = Objects.requireNonNullElse(scale, Scale.LINEAR);
        List<Double> shown = ticks.stream()
                .filter(value -> span.holds(lengthOf(value, own)))
                .distinct()
                .sorted()
                .toList();
        List<String> labels = isDate
                ? format.dates(
                        shown.stream()
                                .map(value -> Dates.moment(lengthOf(value, own)))
                                .toList(),
                        lettering)
                : format.numbers(
                        shown.stream()
                                .map(value -> new BigDecimal(Decimals.shortest(value)))
                                .toList(),
                        own == Scale.LOG,
                        lettering);
        return span.ticks(
                shown.stream().mapToDouble(value -> lengthOf(value, own)).toArray(), labels);
    }

    /** How many of the stated ticks lie beyond two coordinates. */
    long ticksOutside(double from, double to) {
        Ticks.Span span = new Ticks.Span(lengthAt(from), lengthAt(to), 1, label -> 0);
        return ticks.stream()
                .filter(value -> !span.holds(lengthOf(value, Objects.requireNonNullElse(scale, Scale.LINEAR))))
                .count();
    }
}
