package org.simplesets.internal.drawing.stacking;

/** A map from pairs of numbers to numbers, none negative. It is asked billions of times, so it boxes nothing. */
final class PairTable {
    static final int ABSENT = -1;

    private long[] keys = new long[16];
    /** Each value plus one, so that zero marks a free slot. */
    private int[] values = new int[16];

    private int size;

    int size() {
        return size;
    }

    int get(int first, int second) {
        return values[slot(key(first, second))] - 1;
    }

    /** Adds a pair that is absent. */
    void put(int first, int second, int value) {
        if (2 * ++size > keys.length) {
            grow();
        }
        store(key(first, second), value + 1);
    }

    /** The pair's value, which is the number of pairs before it if it is new. */
    int number(int first, int second) {
        if (get(first, second) == ABSENT) {
            put(first, second, size);
        }
        return get(first, second);
    }

    private static long key(int first, int second) {
        return (long) first << 32 | second;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(keys.length - 1));
        while (values[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void store(long key, int stored) {
        int slot = slot(key);
        keys[slot] = key;
        values[slot] = stored;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[2 * oldKeys.length];
        values = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != 0) {
                store(oldKeys[i], oldValues[i]);
            }
        }
    }
}
