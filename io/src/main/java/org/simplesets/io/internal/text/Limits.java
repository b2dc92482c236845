package org.simplesets.io.internal.text;

import java.util.Locale;

/** How large an input may be. docs/input.md states the same figures. */
public final class Limits {
    /** Rows in one input; each position of a MultiPoint counts as one. */
    public static final int ROWS = 5_000_000;

    /** Characters in one field, and in one row of a text table. */
    public static final int FIELD_LENGTH = 1_000_000;

    /** Levels of JSON arrays and objects. */
    public static final int NESTING = 100;

    /** Bytes in a workbook, once unpacked. */
    public static final long WORKBOOK_BYTES = 1_000_000_000;

    private Limits() {}

    /** The cause to give for input past a limit. */
    public static String exceeded(long limit, String what) {
        return String.format(Locale.ROOT, "past the limit of %,d %s", limit, what);
    }
}
