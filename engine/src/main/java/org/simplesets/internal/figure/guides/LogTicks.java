package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.simplesets.internal.figure.guides.Ticks.Tick;

/** Chooses ticks along an axis that is measured in decades. */
final class LogTicks {
    /** The digits that get a label in each decade, from the most to the fewest. */
    private static final List<List<Integer>> DIGITS = List.of(
            List.of(1, 2, 3, 4, 5, 6, 7, 8, 9), List.of(1, 2, 3, 5), List.of(1, 2, 5), List.of(1, 3), List.of(1));

    /** Doubles end here. */
    private static final int MOST_DECADES = 300;

    private LogTicks() {}

    static List<Tick> of(Ticks.Span span, Function<List<BigDecimal>, List<String>> labels) {
        double least = Math.max(-MOST_DECADES, Math.min(MOST_DECADES, span.least()));
        double most = Math.max(-MOST_DECADES, Math.min(MOST_DECADES, span.most()));
        if (most - least < 0.7) {
            // Too short for its digits: the values are spaced evenly, and stand where their logarithms lie.
            return withinDecade(span, StrictMath.pow(10, least), StrictMath.pow(10, most), labels);
        }
        for (int tried = most - least > 3 ? DIGITS.size() - 1 : 0; ; tried++) {
            int every = Math.max(1, tried - DIGITS.size() + 2);
            List<BigDecimal> values = values(span, least, most, DIGITS.get(Math.min(tried, DIGITS.size() - 1)), every);
            List<Tick> ticks = new ArrayList<>(ticks(span, values, labels.apply(values)));
            if (span.fits(ticks)) {
                List<BigDecimal> minor = values(span, least, most, DIGITS.get(0), 1);
                minor.removeAll(values);
                if (every == 1 && most - least <= span.wanted()) {
                    ticks.addAll(ticks(span, minor, Collections.nCopies(minor.size(), "")));
                }
                return ticks;
            }
        }
    }

    private static List<Tick> withinDecade(
            Ticks.Span span, double least, double most, Function<List<BigDecimal>, List<String>> labels) {
        for (BigDecimal step = Ticks.atMost((most - least) / Math.max(5, span.wanted())); ; step = Ticks.after(step)) {
            List<BigDecimal> values =
                    most > least ? Ticks.multiples(new BigDecimal(least), new BigDecimal(most), step) : List.of();
            List<Tick> ticks = ticks(span, values, labels.apply(values));
            if (span.fits(ticks)) {
                return ticks;
            }
        }
    }

    private static List<BigDecimal> values(
            Ticks.Span span, double least, double most, List<Integer> digits, int every) {
        List<BigDecimal> values = new ArrayList<>();
        for (int decade = (int) Math.floor(least); decade <= most; decade++) {
            for (int digit : digits) {
                if (decade % every == 0 && span.holds(decade + StrictMath.log10(digit))) {
                    values.add(BigDecimal.valueOf(digit, -decade));
                }
            }
        }
        return values;
    }

    private static List<Tick> ticks(Ticks.Span span, List<BigDecimal> values, List<String> labels) {
        return span.ticks(
                values.stream()
                        .mapToDouble(value -> StrictMath.log10(value.doubleValue()))
                        .toArray(),
                labels);
    }
}
