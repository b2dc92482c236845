package org.simplesets.internal.names;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.HexFormat;

/** What the characters of a name need before they can stand on a page, whatever the font. */
public final class Characters {
    private Characters() {}

    /** Whether a character only steers its neighbours, as joiners and variation selectors do. */
    public static boolean isInvisible(int character) {
        return Character.getType(character) == Character.FORMAT || (character >= 0xFE00 && character <= 0xFE0F);
    }

    /** The characters in the order in which they stand on the page, which differs for scripts such as Hebrew. */
    public static int[] leftToRight(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        Integer[] characters = text.codePoints().boxed().toArray(Integer[]::new);
        byte[] levels = new byte[characters.length];
        for (int i = 0, at = 0; i < characters.length; at += Character.charCount(characters[i++])) {
            levels[i] = (byte) bidi.getLevelAt(at);
            int bracket = "()[]{}<>".indexOf(characters[i]);
            if (bracket >= 0 && levels[i] % 2 == 1) {
                characters[i] = (int) ")(][}{><".charAt(bracket);
            }
        }
        if (characters.length > 0) {
            Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        }
        int[] ordered = new int[characters.length];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = characters[i];
        }
        return ordered;
    }

    /** A text as one line that every format can hold: breaks become spaces, and control characters are spelled out. */
    public static String printable(String text) {
        StringBuilder line = new StringBuilder(text.length());
        boolean hasAccents = false;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if ("\t\n\r\u2028\u2029".indexOf(character) >= 0) {
                line.append(' ');
            } else if (isUnprintable(character)) {
                line.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) character));
            } else {
                line.appendCodePoint(character);
                hasAccents |= Character.getType(character) == Character.NON_SPACING_MARK;
            }
        }
        // A composed letter has a glyph of its own, whereas a loose accent would need positioning.
        return hasAccents ? Normalizer.normalize(line, Normalizer.Form.NFC) : line.toString();
    }

    private static boolean isUnprintable(int character) {
        return Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || (character >= 0xFDD0 && character <= 0xFDEF)
                || character == 0xFFFE
                || character == 0xFFFF;
    }
}
