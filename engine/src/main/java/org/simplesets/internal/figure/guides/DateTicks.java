package org.simplesets.internal.figure.guides;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simplesets.internal.figure.guides.Ticks.Tick;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Dates;

/** Chooses ticks along an axis that is measured in days: at whole years, months, days or times of day. */
final class DateTicks {
    private record Step(int count, ChronoUnit unit) {
        double days() {
            return count * (double) unit.getDuration().toSeconds() / Dates.SECONDS_A_DAY;
        }

        /** A round moment that is not after another. */
        LocalDateTime before(LocalDateTime moment) {
            LocalDate date = moment.toLocalDate();
            return switch (unit) {
                case YEARS -> LocalDate.of(date.getYear() / count * count, 1, 1).atStartOfDay();
                case MONTHS -> date.withDayOfYear(1).atStartOfDay();
                case WEEKS -> date.with(DayOfWeek.MONDAY).atStartOfDay();
                case SECONDS -> moment.withSecond(0);
                default -> date.atStartOfDay();
            };
        }
    }

    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, 1, 5, 15, 30),
                    steps(ChronoUnit.MINUTES, 1, 5, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2),
                    steps(ChronoUnit.WEEKS, 1, 2),
                    steps(ChronoUnit.MONTHS, 1, 2, 3, 4, 6),
                    steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000))
            .flatMap(steps -> steps)
            .toList();

    private DateTicks() {}

    private static Stream<Step> steps(ChronoUnit unit, int... counts) {
        return IntStream.of(counts).mapToObj(count -> new Step(count, unit));
    }

    static List<Tick> of(Ticks.Span span, TickFormat format, Lettering lettering) {
        return STEPS.stream()
                .filter(step -> span.most() - span.least() <= step.days() * 2 * Math.max(5, span.wanted()))
                .map(step -> ticks(span, step, format, lettering))
                .filter(span::fits)
                .findFirst()
                .orElse(List.of());
    }

    private static List<Tick> ticks(Ticks.Span span, Step step, TickFormat format, Lettering lettering) {
        List<LocalDateTime> moments = Stream.iterate(
                        step.before(Dates.moment(span.least())),
                        moment -> Dates.day(moment) <= span.most(),
                        moment -> moment.plus(step.count, step.unit))
                .filter(moment -> span.holds(Dates.day(moment)))
                .toList();
        return span.ticks(moments.stream().mapToDouble(Dates::day).toArray(), format.dates(moments, lettering));
    }
}
