package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.partition.events.Event;
import org.simplesets.internal.partition.events.EventQueue;
import org.simplesets.internal.partition.events.MergeEvent;
import org.simplesets.internal.partition.events.MergeEvent.Step;
import org.simplesets.internal.partition.search.NeighbourSearch;
import org.simplesets.internal.partition.state.BankJoin;

class EventQueueTest {
    private final Staged staged = new Staged(
            Staged.rules(true, 0), "bank a 0 0, 0 1; point a 2 0; point a 2 1; point b 0 0; point b 2 0; point b 0 5");
    private final EventQueue queue = new EventQueue(staged.view.rules, 4);

    private MergeEvent pair(int first, int second, double gap) {
        return new MergeEvent(staged.view.sites, staged.get(first), staged.get(second), gap);
    }

    private MergeEvent bank(int end, double length) {
        BankJoin join = new BankJoin(staged.get(0), staged.get(0).site(end), staged.get(2), staged.get(2).lowest);
        return pair(0, 2, 2).bank(join, length);
    }

    private List<Event> drained() {
        List<Event> events = new ArrayList<>();
        while (!queue.isEmpty()) {
            events.add(queue.next());
        }
        return events;
    }

    @Test
    void tiesGoByGapKindLengthCoordinatesAndCategory() {
        MergeEvent unopened = pair(1, 2, 2);
        List<MergeEvent> order = List.of(
                pair(1, 2, 1),
                unopened,
                bank(1, 3),
                bank(0, 4),
                bank(1, 4),
                pair(3, 5, 2),
                pair(1, 0, 2),
                pair(3, 4, 2),
                pair(0, 2, 2),
                pair(4, 5, 2));
        for (int seed = 0; seed < 10; seed++) {
            List<MergeEvent> shuffled = new ArrayList<>(order);
            Collections.shuffle(shuffled, new Random(seed));
            for (MergeEvent merge : shuffled) {
                // Less than half a tick apart.
                queue.add(merge, merge == unopened ? Step.PAIR : Step.COVERED, 5 + 1e-10 * shuffled.indexOf(merge));
            }
            assertThat(drained()).isEqualTo(order);
        }
    }

    @Test
    void aSearchThatStartsAfterATimeFollowsItsMerges() {
        NeighbourSearch older = new NeighbourSearch(staged.view, staged.get(1), 0);
        NeighbourSearch newer = new NeighbourSearch(staged.view, staged.get(0), 0);
        for (NeighbourSearch search : List.of(newer, older)) {
            search.startAfter(2e9);
            queue.add(search);
        }
        MergeEvent merge = pair(1, 2, 99);
        queue.add(merge, Step.TIMED, 5);
        assertThat(drained()).containsExactly(merge, older, newer);
    }

    @Test
    void eventsComeInOrderUpToTheLastTimeAndTheClockNeverFalls() {
        List<Double> times = new Random(1).doubles(300, 0, 12).boxed().collect(Collectors.toList());
        times.add(10.0);
        times.forEach(time -> queue.add(pair(1, 2, 1), Step.TIMED, time));
        assertThat(drained())
                .extracting(event -> ((MergeEvent) event).time())
                .isEqualTo(times.stream().filter(time -> time <= 10).sorted().toList());
        queue.add(pair(1, 2, 1), Step.TIMED, 1);
        queue.next();
        assertThat(queue.now()).isEqualTo(4e9);
        assertThat(queue.progress()).isCloseTo(1, within(1e-6));
    }
}
