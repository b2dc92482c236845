package org.simplesets.internal.partition.events;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A heap with four children to a node, and the times in an array of their own. With millions of events the cost of a
 * queue is its cache misses, and this one reads an event only to break a tie.
 */
final class EventHeap {
    private static final int CHILDREN = 4;

    private double[] times = new double[64];
    private @Nullable Event[] events = new Event[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(Event event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        riseFrom(size++, event);
    }

    Event remove() {
        Event first = at(0);
        Event last = at(--size);
        events[size] = null;
        if (size > 0) {
            // The last event belongs near the bottom, so the vacancy sinks all the way before it is filled.
            int vacancy = 0;
            for (int child = 1; child < size; child = CHILDREN * vacancy + 1) {
                int earliest = earliestOf(child, Math.min(child + CHILDREN, size));
                move(earliest, vacancy);
                vacancy = earliest;
            }
            riseFrom(vacancy, last);
        }
        return first;
    }

    private int earliestOf(int from, int to) {
        int earliest = from;
        for (int i = from + 1; i < to; i++) {
            if (times[i] < times[earliest] || (times[i] == times[earliest] && at(i).precedes(at(earliest)))) {
                earliest = i;
            }
        }
        return earliest;
    }

    private void riseFrom(int start, Event event) {
        int vacancy = start;
        while (vacancy > 0) {
            int parent = (vacancy - 1) / CHILDREN;
            if (times[parent] < event.ticks || (times[parent] == event.ticks && !event.precedes(at(parent)))) {
                break;
            }
            move(parent, vacancy);
            vacancy = parent;
        }
        times[vacancy] = event.ticks;
        events[vacancy] = event;
    }

    private void move(int from, int to) {
        times[to] = times[from];
        events[to] = events[from];
    }

    private Event at(int index) {
        return Objects.requireNonNull(events[index]);
    }
}
