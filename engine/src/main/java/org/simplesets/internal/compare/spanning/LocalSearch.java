package org.simplesets.internal.compare.spanning;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.parallel.Tasks;

/**
 * Shortens a tour by iterated local search. It exchanges two links (2-opt) or moves up to three stops (Or-opt) until
 * neither helps, then swaps two short stretches and does so again, and keeps the outcome only if it is shorter.
 */
final class LocalSearch {
    private static final int LONGEST_MOVE = 3;
    private static final int LONGEST_SWAP = 30;
    private static final int MOST_NEIGHBOURS = 10;
    /** A smaller saving, as a share of the length removed, could be rounding, and the search could go in circles. */
    private static final double LEAST_SAVING = 1e-12;

    private final Tour tour;
    private final int[][] neighbours;
    private final IntList waiting = new IntList();
    private final boolean[] isWaiting;
    private double saved;

    LocalSearch(Tour tour, int[][] nearestFirst) {
        this.tour = tour;
        neighbours = Arrays.stream(nearestFirst)
                .map(near -> IntStream.concat(
                                IntStream.of(tour.gap), Arrays.stream(near).limit(MOST_NEIGHBOURS))
                        .toArray())
                .toArray(int[][]::new);
        isWaiting = new boolean[tour.gap];
    }

    void run(int swaps) {
        wake(tour.path());
        settle();
        int longest = Math.min(LONGEST_SWAP, (tour.gap - 1) / 2);
        // The sequence of java.util.Random is specified, so the path is the same everywhere.
        Random random = new Random(1);
        for (int i = 0; i < swaps && longest > 0; i++) {
            tour.keep();
            swap(random.nextInt(tour.gap + 1), 1 + random.nextInt(longest), 1 + random.nextInt(longest));
            settle();
            if (saved <= 0) {
                tour.undo();
            }
        }
    }

    private void swap(int before, int firstLength, int secondLength) {
        int first = tour.after(before, 1);
        int last = tour.after(before, firstLength);
        int beyond = tour.after(last, 1);
        int c = tour.after(last, secondLength);
        int d = tour.after(c, 1);
        saved = tour.distance(before, first) + tour.distance(last, beyond) + tour.distance(c, d);
        saved -= tour.distance(before, beyond) + tour.distance(c, first) + tour.distance(last, d);
        tour.move(before, first, last, c, d);
        tour.exchange(c, last, first, d);
        wake(before, first, last, beyond, c, d);
    }

    private void wake(int... stops) {
        for (int stop : stops) {
            if (stop != tour.gap && !isWaiting[stop]) {
                isWaiting[stop] = true;
                waiting.add(stop);
            }
        }
    }

    private void settle() {
        while (!waiting.isEmpty()) {
            Tasks.stopIfInterrupted();
            int stop = waiting.removeLast();
            isWaiting[stop] = false;
            if (!exchanged(stop, 1) && !exchanged(stop, -1)) {
                moveFrom(stop);
            }
        }
    }

    private boolean exchanged(int a, int way) {
        int b = tour.after(a, way);
        double link = tour.distance(a, b);
        for (int c : neighbours[a]) {
            double shortcut = tour.distance(a, c);
            if (shortcut >= link) {
                break;
            }
            int d = tour.after(c, way);
            if (pays(link + tour.distance(c, d), shortcut + tour.distance(b, d))) {
                tour.exchange(a, b, c, d);
                wake(a, b, c, d);
                return true;
            }
        }
        return false;
    }

    private void moveFrom(int first) {
        for (int length = 1; length <= Math.min(LONGEST_MOVE, tour.gap - 3); length++) {
            if (moved(first, length, 1) || moved(first, length, -1)) {
                return;
            }
        }
    }

    /** Tries the stretch that starts at a stop on either side of each of that stop's neighbours. */
    private boolean moved(int first, int length, int way) {
        int before = tour.after(first, -way);
        int last = tour.after(first, way * (length - 1));
        int beyond = tour.after(last, way);
        double removed = tour.distance(before, first) + tour.distance(last, beyond);
        double closed = tour.distance(before, beyond);
        for (int near : neighbours[first]) {
            double link = tour.distance(first, near);
            if (link >= removed - closed) {
                break;
            }
            for (int side = -1; side <= 1; side += 2) {
                int far = tour.after(near, side * way);
                if (isOutside(near, first, length, way)
                        && isOutside(far, first, length, way)
                        && pays(removed + tour.distance(near, far), closed + link + tour.distance(last, far))) {
                    tour.move(before, first, last, side < 0 ? far : near, side < 0 ? near : far);
                    if (side > 0) {
                        tour.exchange(near, last, first, far);
                    }
                    wake(before, first, last, beyond, near, far);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isOutside(int stop, int first, int length, int way) {
        for (int step = 0; step < length; step++) {
            if (tour.after(first, way * step) == stop) {
                return false;
            }
        }
        return true;
    }

    /** Whether a change is worth making. If so, its saving is booked. */
    private boolean pays(double removed, double added) {
        boolean pays = removed - added > LEAST_SAVING * removed;
        saved += pays ? removed - added : 0;
        return pays;
    }
}
