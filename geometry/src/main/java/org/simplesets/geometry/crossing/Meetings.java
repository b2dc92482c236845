package org.simplesets.geometry.crossing;

import java.util.List;
import org.simplesets.geometry.curve.Edge;

/** Finds all that two edges have in common. */
public final class Meetings {
    // A direction made from a chord and a bulge is off by 5u of the chord's 1-norm in each component, and its dot
    // product with any vector adds 2u of twice that norm. 32u leaves room.
    private static final double CONE_ERROR = 0x1p-48;

    /** Hears what the edges have in common. */
    public interface Listener {
        /** They cross or touch here, or a common stretch ends here. A point may be reported twice. */
        void meet(Place onFirst, Place onSecond);

        /** They lie on one line or circle. */
        void shareCarrier();
    }

    private Meetings() {}

    /** Notes whether there is a meeting, and whether there is one that is not the end of one edge and of the other. */
    private static final class Tally implements Listener {
        private boolean any;
        private boolean beyondJoints;

        @Override
        public void meet(Place onFirst, Place onSecond) {
            any = true;
            beyondJoints |= !(onFirst.isEnd() && onSecond.isStart()) && !(onFirst.isStart() && onSecond.isEnd());
        }

        @Override
        public void shareCarrier() {}
    }

    /** Whether two edges have no point in common. */
    public static boolean areApart(Edge first, Edge second) {
        Tally tally = new Tally();
        find(first, second, tally);
        return !tally.any;
    }

    /** Whether an edge and the one after it meet only where one ends and the other starts. */
    public static boolean onlyAtJoints(Edge before, Edge after) {
        if (before.x0() == after.x1() && before.y0() == after.y1()) {
            return before.bulge() != -after.bulge();
        }
        if (clearlyJoin(before, after)) {
            return true;
        }
        Tally tally = new Tally();
        find(before, after, tally);
        return !tally.beyondJoints;
    }

    public static void find(Edge first, Edge second, Listener listener) {
        if (meetOnlyAtEnds(first, second, listener)) {
            return;
        }
        Profile alongFirst = new Profile(first, second);
        if (alongFirst.clearlyMisses()) {
            return;
        }
        Profile alongSecond = new Profile(second, first);
        if (alongSecond.clearlyMisses()) {
            return;
        }
        if (alongFirst.vanishes()) {
            overlap(first, second, listener);
            return;
        }
        List<Place> onFirst = alongFirst.roots();
        List<Place> onSecond = onFirst.isEmpty() ? List.of() : alongSecond.roots();
        // Two carriers cross once in each sense, or touch once, so the slope tells which roots are the same point.
        for (Place here : onFirst) {
            for (Place there : onSecond) {
                if (here.slope() == -there.slope()) {
                    listener.meet(here, there);
                }
            }
        }
    }

    private static void overlap(Edge first, Edge second, Listener listener) {
        listener.shareCarrier();
        for (Place end : List.of(Place.start(), Place.end())) {
            Place onFirst = Place.ofPoint(first, x(second, end.isStart()), y(second, end.isStart()));
            if (onFirst != null) {
                listener.meet(onFirst, end);
            }
            Place onSecond = Place.ofPoint(second, x(first, end.isStart()), y(first, end.isStart()));
            if (onSecond != null) {
                listener.meet(end, onSecond);
            }
        }
    }

    /**
     * Settles neighbours in a contour. They are mostly tangent up to rounding, which no filter on a profile decides.
     */
    private static boolean meetOnlyAtEnds(Edge first, Edge second, Listener listener) {
        boolean atStart = Carrier.endsAt(second, first.x0(), first.y0());
        boolean atEnd = Carrier.endsAt(second, first.x1(), first.y1());
        if (!atStart && !atEnd) {
            return false;
        }
        boolean atOtherStart = x(first, atStart) == second.x0() && y(first, atStart) == second.y0();
        if (atStart && atEnd) {
            // Two different carriers have at most two points in common.
            listener.meet(Place.start(), endOf(atOtherStart));
            listener.meet(Place.end(), endOf(!atOtherStart));
            if (first.bulge() == (atOtherStart ? second.bulge() : -second.bulge())) {
                listener.shareCarrier();
            }
            return true;
        }
        if (clearlyPart(atStart ? first : first.reversed(), atOtherStart ? second : second.reversed())) {
            listener.meet(endOf(atStart), endOf(atOtherStart));
            return true;
        }
        return false;
    }

    /**
     * Whether an edge and the one after it are seen to advance along one direction, and so to share only their joint.
     */
    public static boolean clearlyJoin(Edge before, Edge after) {
        double dx = after.x1() - after.x0();
        double dy = after.y1() - after.y0();
        double weight = (Math.abs(dx) + Math.abs(dy))
                / (Math.abs(before.x1() - before.x0()) + Math.abs(before.y1() - before.y0()));
        double aheadX = dx + weight * (before.x1() - before.x0());
        double aheadY = dy + weight * (before.y1() - before.y0());
        return clearlyAhead(after, aheadX, aheadY)
                && clearlyAhead(
                        before.x0() - before.x1(), before.y0() - before.y1(), -before.bulge(), -aheadX, -aheadY);
    }

    /** Whether a line through their common start is seen to separate two edges. Any line will do as a witness. */
    static boolean clearlyPart(Edge first, Edge second) {
        double firstChord = first.chord();
        double secondChord = second.chord();
        double normalX = (first.x1() - first.x0()) / firstChord - (second.x1() - second.x0()) / secondChord;
        double normalY = (first.y1() - first.y0()) / firstChord - (second.y1() - second.y0()) / secondChord;
        return clearlyAhead(first, normalX, normalY) && clearlyAhead(second, -normalX, -normalY);
    }

    /** An edge stays in the cone between its chord and its first direction. */
    private static boolean clearlyAhead(Edge edge, double normalX, double normalY) {
        return clearlyAhead(edge.x1() - edge.x0(), edge.y1() - edge.y0(), edge.bulge(), normalX, normalY);
    }

    private static boolean clearlyAhead(double dx, double dy, double bulge, double normalX, double normalY) {
        double cos = 1 - bulge * bulge;
        double sin = 2 * bulge;
        double error = CONE_ERROR * (Math.abs(normalX) + Math.abs(normalY)) * (Math.abs(dx) + Math.abs(dy))
                + Double.MIN_NORMAL;
        return dx * normalX + dy * normalY > error
                && (dx * cos + dy * sin) * normalX + (dy * cos - dx * sin) * normalY > error;
    }

    private static Place endOf(boolean start) {
        return start ? Place.start() : Place.end();
    }

    private static double x(Edge edge, boolean start) {
        return start ? edge.x0() : edge.x1();
    }

    private static double y(Edge edge, boolean start) {
        return start ? edge.y0() : edge.y1();
    }
}
