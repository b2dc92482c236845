package org.simplesets.internal.partition.state;

/** A number for each of some live patterns. A query keeps its notes here, where no other query can see them. */
public final class PatternNotes {
    /** The answer for a pattern that has no note. Notes are never negative. */
    public static final int NONE = -1;

    private static final long[] EMPTY = new long[1];
    private static final int FIRST_CAPACITY = 16;

    /** Open addressing, at most half full. An entry is a pattern's slot in the high half, and its note plus one. */
    private long[] table = EMPTY;

    private int size;

    public int get(LivePattern pattern) {
        return getBySlot(pattern.slot);
    }

    int getBySlot(int slot) {
        return (int) table[find(slot)] - 1;
    }

    /** Sets a pattern's note, and answers whether it had none. */
    public boolean put(LivePattern pattern, int note) {
        if (2 * (size + 1) > table.length) {
            grow();
        }
        int index = find(pattern.slot);
        boolean isNew = table[index] == 0;
        table[index] = (long) pattern.slot << Integer.SIZE | (note + 1L);
        size += isNew ? 1 : 0;
        return isNew;
    }

    /** The same where it matters only that there is a note. */
    public boolean mark(LivePattern pattern) {
        return put(pattern, 0);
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
