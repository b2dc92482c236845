package org.simplesets.internal.partition.state;

/**
 * Some patterns of one partition, numbered in the order in which they were added. A query keeps its notes by these
 * numbers, and so writes nothing that another query could see.
 */
public final class PatternSet {
    /** The number of a pattern that is not in the set. */
    public static final int ABSENT = -1;

    private static final long[] EMPTY = new long[1];
    private static final int FIRST_CAPACITY = 16;

    /** Open addressing, at most half full. An entry is a pattern's slot in the high half, and its number plus one. */
    private long[] table = EMPTY;

    private int size;

    public int size() {
        return size;
    }

    public int numberOf(LivePattern pattern) {
        return numberOfSlot(pattern.slot);
    }

    int numberOfSlot(int slot) {
        return (int) table[find(slot)] - 1;
    }

    /** Adds a pattern, and answers whether it was new. */
    public boolean add(LivePattern pattern) {
        if (2 * (size + 1) > table.length) {
            grow();
        }
        int index = find(pattern.slot);
        if (table[index] != 0) {
            return false;
        }
        table[index] = (long) pattern.slot << Integer.SIZE | ++size;
        return true;
    }

    private int find(int slot) {
        int mask = table.length - 1;
        int index = (int) ((slot * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (table[index] != 0 && table[index] >>> Integer.SIZE != slot) {
            index = (index + 1) & mask;
        }
        return index;
    }

    private void grow() {
        long[] old = table;
        table = new long[Math.max(FIRST_CAPACITY, 4 * old.length)];
        for (long entry : old) {
            if (entry != 0) {
                table[find((int) (entry >>> Integer.SIZE))] = entry;
            }
        }
    }
}
