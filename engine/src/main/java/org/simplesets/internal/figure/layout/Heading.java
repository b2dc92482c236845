package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Text;

/** A panel's letter and title, above a frame of some width. Lengths in constants are ems. */
record Heading(int panel, String title, double width, Lettering lettering, double em) {
    private static final double AFTER_LETTER = 0.3;
    private static final double SHORTEST_LINE = 2;
    private static final int MOST_LINES = 4;

    private String letter() {
        return "(" + Panel.letter(panel) + ")";
    }

    private double afterLetter() {
        return lettering.width(letter(), em) + AFTER_LETTER * em;
    }

    private double longestWord() {
        return lettering.width(lettering.words(lettering.line(title)), em);
    }

    /** A title stands under its letter if only that keeps its words whole, or leaves it any room. */
    private boolean isUnderLetter() {
        double beside = width - afterLetter();
        double word = longestWord();
        return word > Math.max(0, beside) && (word <= width || beside < SHORTEST_LINE * em);
    }

    /** From that of the letter on. */
    List<String> lines() {
        if (!isUnderLetter()) {
            return lettering.wrapParagraphs(title, em, width - afterLetter(), MOST_LINES);
        }
        List<String> lines = new ArrayList<>();
        if (width >= Math.min(SHORTEST_LINE * em, longestWord())) {
            lines.add("");
            lines.addAll(lettering.wrapParagraphs(title, em, width, MOST_LINES - 1));
        }
        return lines;
    }

    /** It starts at a place, or as far before it as keeps it from running past an end. */
    Mark at(double start, double end, double top) {
        List<String> lines = lines();
        double indent = isUnderLetter() ? 0 : afterLetter();
        double left = Math.min(start, end - indent - lettering.width(lines, em));
        List<Mark> marks = new ArrayList<>(lettering.set(List.of(letter()), left, top, em, Text.Anchor.START));
        marks.addAll(lettering.set(lines, left + indent, top, em, Text.Anchor.START));
        return new Mark.Group("panel-title", marks);
    }
}
