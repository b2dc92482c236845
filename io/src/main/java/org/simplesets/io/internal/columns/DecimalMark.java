package org.simplesets.io.internal.columns;

/** What parts a number's fraction from its whole. The other of the two may set off thousands. */
public enum DecimalMark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
}
