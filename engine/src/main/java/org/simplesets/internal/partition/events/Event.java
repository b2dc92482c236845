package org.simplesets.internal.partition.events;

/** Something that waits in the queue, at its time or at a lower bound of the times that it will lead to. */
public abstract class Event {
    // Changed only while the event is out of the queue.
    double ticks;
    double gap;

    /** The distance between the nearest sites of the sources, or a lower bound of it. It breaks ties in time. */
    public final double gap() {
        return gap;
    }

    /** Sets its place in the order. It must not be in the queue. */
    protected final void setOrder(double ticks, double gap) {
        this.ticks = ticks;
        this.gap = gap;
    }

    /** Whether it goes before another event of the same time and gap. */
    protected abstract boolean winsTie(Event other);

    /** The order among events of one time. */
    final boolean precedes(Event other) {
        return gap != other.gap ? gap < other.gap : winsTie(other);
    }
}
