package org.simplesets.internal.partition;

/** Something that waits in the queue. All but a timed candidate wait at a lower bound of what they will lead to. */
abstract sealed class Event implements Comparable<Event> permits Candidate, Search {
    /** Changed only while the event is out of the queue. */
    double ticks;

    double gap;

    @Override
    public final int compareTo(Event other) {
        if (ticks != other.ticks) {
            return ticks < other.ticks ? -1 : 1;
        }
        if (gap != other.gap) {
            return gap < other.gap ? -1 : 1;
        }
        if (this instanceof Candidate candidate) {
            return other instanceof Candidate rival ? candidate.breakTie(rival) : 1;
        }
        return other instanceof Search search ? Integer.compare(((Search) this).piece.id, search.piece.id) : -1;
    }
}
