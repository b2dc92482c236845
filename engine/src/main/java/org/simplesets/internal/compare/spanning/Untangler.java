package org.simplesets.internal.compare.spanning;

import org.simplesets.geometry.exact.Orientation;
import org.simplesets.geometry.proximity.SegmentIndex;
import org.simplesets.internal.parallel.Tasks;

/**
 * Changes a path until it neither crosses nor touches itself. Its decisions are exact, and each change makes the path
 * strictly shorter by the triangle inequality, so it comes to an end without ever comparing rounded lengths.
 */
final class Untangler {
    private final DelaunayGraph delaunay;
    private final Tour tour;
    private boolean changed;

    Untangler(DelaunayGraph delaunay, Tour tour) {
        this.delaunay = delaunay;
        this.tour = tour;
    }

    void run() {
        do {
            changed = false;
            SegmentIndex links = new SegmentIndex(delaunay.xs, delaunay.ys, tour.ends());
            for (int link = 0; link < links.count(); link++) {
                Tasks.stopIfInterrupted();
                int own = link;
                links.forEachNear(link, 0, other -> part(links, own, other));
                tour.keep();
            }
        } while (changed);
    }

    /** Parts two links if the first crosses the second, or has one of its ends inside. */
    private void part(SegmentIndex links, int first, int second) {
        int a = links.from(first);
        int b = links.to(first);
        if (!tour.links(a, b) || !tour.links(links.from(second), links.to(second))) {
            return;
        }
        int way = tour.after(a, 1) == b ? 1 : -1;
        boolean alike = tour.after(links.from(second), way) == links.to(second);
        int c = alike ? links.from(second) : links.to(second);
        int d = tour.after(c, way);
        boolean inLine = links.side(first, c) == 0 && links.side(first, d) == 0;
        if (links.cross(first, second) || (!inLine && (isBetween(c, a, b) || isBetween(d, a, b)))) {
            tour.exchange(a, b, c, d);
            changed = true;
        } else if (inLine) {
            // Of two straight runs that overlap, one has an end inside the other, and there the path turns or ends.
            int inside = isBetween(c, a, b) && !runsThrough(c) ? c : d;
            if (isBetween(inside, a, b) && !runsThrough(inside)) {
                tour.move(tour.after(inside, -way), inside, inside, a, b);
                changed = true;
            }
        }
    }

    private boolean runsThrough(int stop) {
        int before = tour.after(stop, -1);
        int after = tour.after(stop, 1);
        return before != tour.gap && after != tour.gap && isBetween(stop, before, after);
    }

    /** Places are numbered by x and then y, which is their order along any line. */
    private boolean isBetween(int place, int a, int b) {
        double[] xs = delaunay.xs;
        double[] ys = delaunay.ys;
        return Math.min(a, b) < place
                && place < Math.max(a, b)
                && Orientation.of(xs[a], ys[a], xs[b], ys[b], xs[place], ys[place]) == 0;
    }
}
