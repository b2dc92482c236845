package org.simplesets.io.internal.table;

import java.util.ArrayDeque;
import java.util.Deque;

/** Values that wait to become rows. They are packed into blocks of text, so that millions fit in a small heap. */
public final class ScalarQueue {
    private static final int BLOCK = 1 << 14;

    /** A value's length takes two characters of this many bits, and one more bit tells a number. */
    private static final int BITS = 8;

    private final Deque<String> blocks = new ArrayDeque<>(1);
    private final StringBuilder open = new StringBuilder();
    private int position;
    private int size;

    public void add(Scalar value) {
        int header = value.text().length() << 1 | (value.number() ? 1 : 0);
        open.append((char) (header >> BITS)).append((char) (header & 0xFF)).append(value.text());
        size++;
        if (open.length() >= BLOCK) {
            closeBlock();
        }
    }

    private void closeBlock() {
        blocks.add(open.toString());
        open.setLength(0);
    }

    /** Takes out the oldest value. */
    public Scalar remove() {
        if (blocks.isEmpty()) {
            closeBlock();
        }
        String block = blocks.element();
        int header = block.charAt(position) << BITS | block.charAt(position + 1);
        int start = position + 2;
        position = start + (header >> 1);
        Scalar value = new Scalar(block.substring(start, position), (header & 1) == 1);
        if (position == block.length()) {
            blocks.remove();
            position = 0;
        }
        size--;
        return value;
    }

    public int size() {
        return size;
    }
}
