package org.simplesets.geometry.index;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] values = new int[8];
    private int size;

    /** So many empty lists. */
    public static IntList[] array(int count) {
        IntList[] lists = new IntList[count];
        Arrays.setAll(lists, i -> new IntList());
        return lists;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
