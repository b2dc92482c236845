package org.simplesets.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.simplesets.notice.Notice;

/** Numbered lines, ended in any of the three ways. Unlike a BufferedReader, it refuses a line that has no end. */
public final class Lines {
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private long number;
    private boolean afterReturn;
    private @Nullable String ahead;

    /** The lines of some text. */
    public Lines(DecodedText text) {
        this.reader = text.reader();
    }

    /** The number of the line that was given last. */
    public long number() {
        return ahead == null ? number : number - 1;
    }

    /** The line that {@link #next()} will give. */
    public @Nullable String peek() throws IOException {
        ahead = next();
        return ahead;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        if (ahead != null) {
            String line = ahead;
            ahead = null;
            return line;
        }
        if (afterReturn && hasMore() && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!hasMore()) {
            return null;
        }
        number++;
        String piece = untilEnd();
        if (position == limit) {
            piece = continued(piece);
        }
        if (position < limit) {
            afterReturn = buffer[position++] == '\r';
        }
        return piece;
    }

    private String continued(String start) throws IOException {
        StringBuilder line = new StringBuilder(start);
        while (position == limit && hasMore()) {
            if (line.append(untilEnd()).length() > Limits.FIELD_LENGTH) {
                throw Refusals.onLine(
                        number,
                        Notice.Kind.PAST_LIMIT,
                        Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field or row"));
            }
        }
        return line.toString();
    }

    private String untilEnd() {
        int start = position;
        int end = start;
        while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        position = end;
        return new String(buffer, start, end - start);
    }

    private boolean hasMore() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit;
    }
}
