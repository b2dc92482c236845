package org.simplesets.notice;

/**
 * An exception that says, as a value, why some data cannot be read or drawn. An argument that would be wrong for any
 * data, such as a negative radius, is a plain {@link IllegalArgumentException} instead.
 */
public interface Refusal {
    /** {@return the cause, and what would help} */
    Notice notice();
}
