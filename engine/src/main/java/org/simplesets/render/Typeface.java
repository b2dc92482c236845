package org.simplesets.render;

/** The font of some text. Two are equal only if they are the same object. */
public interface Typeface {
    /** {@return the name of the font's family} */
    String family();

    /** {@return a copy of the font's file} */
    byte[] bytes();
}
