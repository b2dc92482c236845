package org.simplesets.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.simplesets.io.internal.table.Row;
import org.simplesets.notice.Notice;

/** Counts the rows that one notice is about, and remembers where the first are. */
final class Tally {
    private static final int MOST_LISTED = 20;

    private final List<Row> first = new ArrayList<>();
    private int count;

    void add(Row row) {
        if (count++ < MOST_LISTED) {
            first.add(row);
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** As in "skipped 2 rows without coordinates: lines 4, 7", where the trait is "without coordinates". */
    Notice notice(Notice.Kind kind, String before, String trait, String after) {
        String plural = count == 1 ? "" : "s";
        String places = first.stream().map(Row::place).collect(Collectors.joining(", "))
                + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
        return Notice.of(
                        kind,
                        before,
                        count + " row" + plural + " " + trait + ": ",
                        first.get(0).unit() + plural + " " + places,
                        after)
                .about(count, first.stream().map(Row::number).toList());
    }
}
