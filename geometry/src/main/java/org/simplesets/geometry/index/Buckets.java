package org.simplesets.geometry.index;

/** Sorts the numbers from 0 up into buckets. */
public final class Buckets {
    private static final int[] NONE = {};

    private Buckets() {}

    /** For each bucket, the indices whose key names it, ascending. An index with a negative key is left out. */
    public static int[][] of(int[] keys, int bucketCount) {
        int[] sizes = new int[bucketCount];
        for (int key : keys) {
            if (key >= 0) {
                sizes[key]++;
            }
        }
        int[][] buckets = new int[bucketCount][];
        for (int bucket = 0; bucket < bucketCount; bucket++) {
            buckets[bucket] = sizes[bucket] == 0 ? NONE : new int[sizes[bucket]];
        }
        for (int index = keys.length - 1; index >= 0; index--) {
            if (keys[index] >= 0) {
                buckets[keys[index]][--sizes[keys[index]]] = index;
            }
        }
        return buckets;
    }
}
