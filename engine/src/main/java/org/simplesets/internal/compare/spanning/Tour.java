package org.simplesets.internal.compare.spanning;

import java.util.Arrays;
import org.simplesets.geometry.index.IntList;

/**
 * A path through all places, closed into a round trip by one more stop, the gap, which is no distance from any. That
 * way its ends need no rules of their own. Changes can be taken back.
 */
final class Tour {
    /** The stop between the path's ends. Its number is the number of places. */
    final int gap;

    private final DelaunayGraph delaunay;
    private final int[] stops;
    private final int[] positions;
    private final IntList reversals = new IntList();

    Tour(DelaunayGraph delaunay, int[] order) {
        this.delaunay = delaunay;
        gap = order.length;
        stops = Arrays.copyOf(order, gap + 1);
        stops[gap] = gap;
        positions = new int[stops.length];
        for (int position = 0; position < stops.length; position++) {
            positions[stops[position]] = position;
        }
    }

    double distance(int a, int b) {
        return a == gap || b == gap ? 0 : delaunay.distance(a, b);
    }

    /** The stop some steps further on; negative steps go back. */
    int after(int stop, int steps) {
        return stops[Math.floorMod(positions[stop] + steps, stops.length)];
    }

    boolean links(int a, int b) {
        return after(a, 1) == b || after(a, -1) == b;
    }

    /** Replaces the links a to b and c to d, which run the same way round, by a to c and b to d. */
    void exchange(int a, int b, int c, int d) {
        int from = positions[after(a, 1) == b ? b : a];
        int to = positions[after(a, 1) == b ? c : d];
        int length = Math.floorMod(to - from + 1, stops.length);
        // Reversing all the other stops gives the same round trip.
        boolean others = 2 * length > stops.length;
        reversals.add(others ? to + 1 : from);
        reversals.add(others ? stops.length - length : length);
        reverse(reversals.get(reversals.size() - 2), reversals.get(reversals.size() - 1));
    }

    /**
     * Moves the stops from first to last into the link c to d, with the last beside c. The stretch follows
     * {@code before}, runs the same way round as that link, and holds neither c nor d.
     */
    void move(int before, int first, int last, int c, int d) {
        int beyond = after(last, after(before, 1) == first ? 1 : -1);
        exchange(before, first, c, d);
        exchange(before, c, beyond, last);
    }

    private void reverse(int from, int length) {
        int i = from % stops.length;
        int j = Math.floorMod(from + length - 1, stops.length);
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int stop = stops[i];
            stops[i] = stops[j];
            stops[j] = stop;
            positions[stops[i]] = i;
            positions[stop] = j;
            i = i == gap ? 0 : i + 1;
            j = j == 0 ? gap : j - 1;
        }
    }

    /** Makes the changes so far final. */
    void keep() {
        reversals.clear();
    }

    /** Takes back the changes since the last {@link #keep()}. */
    void undo() {
        while (!reversals.isEmpty()) {
            int length = reversals.removeLast();
            reverse(reversals.removeLast(), length);
        }
    }

    /** The places from one end of the path to the other. */
    int[] path() {
        int[] path = new int[gap];
        Arrays.setAll(path, i -> after(gap, i + 1));
        return path;
    }

    /** Two places for each link of the path, in its order. */
    int[] ends() {
        int[] ends = new int[2 * (gap - 1)];
        Arrays.setAll(ends, i -> after(gap, (i + 1) / 2 + 1));
        return ends;
    }
}
