package org.simplesets.svg;

import org.simplesets.render.Text;

/** Escapes users' text. JFreeSVG's own escaping lets entities and control characters through. */
final class Xml {
    private Xml() {}

    /** Appends text that is safe between tags and in an attribute, in XML and in HTML. */
    static StringBuilder append(StringBuilder out, String text) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            switch (character) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\'', '\t', '\n', '\r' ->
                    out.append("&#").append(character).append(';');
                default -> {
                    if (character >= ' ' && character <= '~') {
                        out.append((char) character);
                    } else {
                        out.append(Text.printable(Character.toString(character)));
                    }
                }
            }
        }
        return out;
    }
}
