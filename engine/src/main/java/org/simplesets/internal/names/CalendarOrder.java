package org.simplesets.internal.names;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders names as a calendar does, if all of them are months or all are days of the week. */
public final class CalendarOrder {
    private static final List<String> CYCLES = List.of(
            Stream.of(Month.values()).map(Month::name).collect(Collectors.joining(" ")),
            Stream.of(DayOfWeek.values()).map(DayOfWeek::name).collect(Collectors.joining(" ")),
            "januar februar märz april mai juni juli august september oktober november dezember",
            "montag dienstag mittwoch donnerstag freitag samstag sonntag",
            "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
            "lundi mardi mercredi jeudi vendredi samedi dimanche",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
            "lunes martes miércoles jueves viernes sábado domingo");

    private CalendarOrder() {}

    /** The order for some names: the calendar's, or else the usual one. */
    public static Comparator<String> of(Collection<String> names) {
        Comparator<String> usual = Comparator.comparing(SortedName::of);
        for (String cycle : CYCLES) {
            List<String> own = List.of(cycle.toLowerCase(Locale.ROOT).split(" "));
            if (names.stream().allMatch(name -> rank(name, own) < own.size())) {
                return Comparator.<String>comparingInt(name -> rank(name, own)).thenComparing(usual);
            }
        }
        return usual;
    }

    /** A name may be cut short, to three letters. One that is not in the cycle comes last. */
    private static int rank(String name, List<String> cycle) {
        String start = name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        return IntStream.range(0, cycle.size())
                .filter(i -> start.length() >= 3 && cycle.get(i).startsWith(start))
                .findFirst()
                .orElse(cycle.size());
    }
}
