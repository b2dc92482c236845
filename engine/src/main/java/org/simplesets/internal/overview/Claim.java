package org.simplesets.internal.overview;

import java.util.Arrays;

/** The cells in which a category prevails, in rising order, and the evidence that each gives. */
final class Claim {
    final int category;
    final int[] cells;

    private final double[] evidence;
    private final double[] ink;

    Claim(int category, int[] cells, double[] evidence, double[] ink) {
        this.ink = ink;
        this.category = category;
        this.cells = cells;
        this.evidence = evidence;
    }

    boolean has(int cell) {
        return Arrays.binarySearch(cells, cell) >= 0;
    }

    /** In nats; 0 for a cell that is not claimed. */
    double evidence(int cell) {
        int place = Arrays.binarySearch(cells, cell);
        return place < 0 ? 0 : evidence[place];
    }

    /** How much of the category shows there beyond the least that prevails, in rows. */
    double ink(int cell) {
        int place = Arrays.binarySearch(cells, cell);
        return place < 0 ? 0 : ink[place];
    }
}
