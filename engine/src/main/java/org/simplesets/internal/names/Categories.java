package org.simplesets.internal.names;

import java.text.Normalizer;

/** The one spelling of a category's name, whatever source it comes from. */
public final class Categories {
    /** The name of the rows that have none. */
    public static final String BLANK = "(none)";

    private Categories() {}

    /**
     * Blanks around a name do not count. macOS stores an accent as a character of its own, and the name is the same.
     */
    public static String spelled(String name) {
        return name.isBlank() ? BLANK : Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }
}
