package org.simplesets.internal.figure.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Styles within a line. Tags become switches, which are characters that a printable text never has. Each states the
 * whole style from there on, so a line can be measured, cut and joined like any string.
 */
final class Markup {
    static final int ITALIC = 1;
    static final int BOLD = 2;
    static final int RAISED = 4;
    static final int LOWERED = 8;

    private static final char FIRST_SWITCH = 0xFDD0;
    private static final List<String> TAGS = List.of("i", "b", "sup", "sub");
    private static final Pattern TOKEN = Pattern.compile("<(/?)(i|b|sup|sub)>|&(lt|gt|amp);");

    private Markup() {}

    static boolean isSwitch(int character) {
        return character >= FIRST_SWITCH && character < FIRST_SWITCH + 16;
    }

    static String switchTo(int style) {
        return String.valueOf((char) (FIRST_SWITCH + style));
    }

    static int styleOf(int character) {
        return character - FIRST_SWITCH;
    }

    /** The style that holds at a place in a text. */
    static int styleAt(String text, int end) {
        int at = end - 1;
        while (at >= 0 && !isSwitch(text.charAt(at))) {
            at--;
        }
        return at < 0 ? 0 : styleOf(text.charAt(at));
    }

    /** A part of a text, in the style that holds at its start. */
    static String part(String text, int from, int to) {
        int style = styleAt(text, from);
        return (style == 0 ? "" : switchTo(style)) + text.substring(from, to);
    }

    /** A printable text with switches for its tags. Any other tag, and an end with no start, stays text. */
    static String parse(String text, int firstStyle) {
        StringBuilder line = new StringBuilder(firstStyle == 0 ? "" : switchTo(firstStyle));
        Matcher token = TOKEN.matcher(text);
        int style = firstStyle;
        int from = 0;
        for (; token.find(); from = token.end()) {
            line.append(text, from, token.start());
            if (token.group(3) != null) {
                line.append("<>&".charAt("lga".indexOf(token.group(3).charAt(0))));
                continue;
            }
            int bit = 1 << TAGS.indexOf(token.group(2));
            int next = token.group(1).isEmpty() ? style | bit : style & ~bit;
            line.append(next == style ? token.group() : switchTo(next));
            style = next;
        }
        return line.append(text, from, text.length()).toString();
    }

    static String plain(String line) {
        StringBuilder plain = new StringBuilder();
        line.codePoints().filter(character -> !isSwitch(character)).forEach(plain::appendCodePoint);
        return plain.toString();
    }
}
