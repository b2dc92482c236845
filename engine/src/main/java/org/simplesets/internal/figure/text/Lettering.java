package org.simplesets.internal.figure.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.names.Characters;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.render.Path;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** Measures, wraps and sets a figure's text, and notes what the font cannot show. */
public final class Lettering {
    /** From one baseline to the next, in ems. */
    public static final double LEADING = 1.2;

    private static final String ELLIPSIS = "...";
    private static final int MOST_NAMED = 20;

    private final TrueType typeface;
    private final boolean asOutlines;
    private final boolean isForcedToOutlines;
    private final Paper paper;
    private final SortedSet<Integer> missing = new TreeSet<>();
    private final SortedSet<Integer> borrowed = new TreeSet<>();
    /** Lines that end in an ellipsis. A layout that was only tried leaves some that are never set. */
    private final Set<String> shortened = new HashSet<>();

    private final SortedSet<String> shortenedOnPage = new TreeSet<>();
    private boolean needsShaping;
    private double smallest = Double.POSITIVE_INFINITY;

    public Lettering(TrueType typeface, boolean asOutlines, Paper paper) {
        this.paper = paper;
        this.typeface = typeface;
        this.asOutlines = asOutlines || !typeface.permitsEmbedding();
        isForcedToOutlines = this.asOutlines && !asOutlines;
    }

    public Paper paper() {
        return paper;
    }

    public TrueType typeface() {
        return typeface;
    }

    public double width(String line, double size) {
        return typeface.width(line, size);
    }

    public double width(List<String> lines, double size) {
        double width = 0;
        for (String line : lines) {
            width = Math.max(width, width(line, size));
        }
        return width;
    }

    /** The baseline that centres capitals and digits on a height. */
    public static double baseline(double centreY, double size) {
        return centreY + TrueType.CAP_HEIGHT * size / 2;
    }

    /** Breaks a printable text into lines, at spaces where it can. What does not fit gives way to an ellipsis. */
    public List<String> wrap(String text, double size, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        while (from < text.length()) {
            int to = fit(text, from, width / size);
            if (to < text.length() && lines.size() == mostLines - 1) {
                lines.add(text.substring(from, fit(text, from, width / size - width(ELLIPSIS, 1))) + ELLIPSIS);
                shortened.add(lines.get(lines.size() - 1));
                break;
            }
            int space = to < text.length() ? text.lastIndexOf(' ', to) : -1;
            lines.add(text.substring(from, space > from ? space : to));
            from = space > from ? space + 1 : to;
        }
        return lines;
    }

    /** The same for any text, in which a line feed ends a line. */
    public List<String> wrapParagraphs(String text, double size, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.strip().replace("\r\n", "\n").split("\n", mostLines)) {
            lines.addAll(wrap(Characters.printable(paragraph), size, width, Math.max(1, mostLines - lines.size())));
        }
        return lines;
    }

    /** The end of the longest stretch that fits in some ems, which has at least one character. */
    private int fit(String text, int from, double ems) {
        int to = from;
        for (double used = 0; to < text.length(); to = text.offsetByCodePoints(to, 1)) {
            used += typeface.advance(text.codePointAt(to));
            if (used > ems && to > from) {
                break;
            }
        }
        return to;
    }

    /** Sets one line, with its anchor on the baseline. */
    public Mark set(String line, double x, double y, double size, Text.Anchor anchor) {
        return set(new TextMark(line, x, y, size, anchor, false, paper.ink(), typeface));
    }

    /** Sets one line around its middle, to read from bottom to top. */
    public Mark setUpwards(String line, double x, double y, double size) {
        return set(new TextMark(line, x, y, size, Text.Anchor.MIDDLE, true, paper.ink(), typeface));
    }

    /** Any string as one line, which is not yet set. */
    public TextMark literal(String string, double x, double y, double size, Text.Anchor anchor) {
        return new TextMark(Characters.printable(string), x, y, size, anchor, false, paper.ink(), typeface);
    }

    public Mark set(TextMark text) {
        String string = text.string();
        smallest = Math.min(smallest, text.size());
        needsShaping |=
                text.needsShaping() && text.runs().stream().anyMatch(run -> run.hasGlyphs() && run.needsShaping());
        if (shortened.contains(string)) {
            shortenedOnPage.add(string);
        }
        for (int at = 0; at < string.length(); at = string.offsetByCodePoints(at, 1)) {
            int character = string.codePointAt(at);
            if (!typeface.has(character) && !Characters.isInvisible(character)) {
                (typeface.showing(character).has(character) ? borrowed : missing).add(character);
            }
        }
        return asOutlines ? new Mark.Outline(text.outline(), Style.filled(paper.ink())) : text;
    }

    /** Sets lines below one another, from the top of the first. */
    public List<Mark> set(List<String> lines, double x, double top, double size, Text.Anchor anchor) {
        return set(lines, x, top, size, anchor, paper);
    }

    private List<Mark> set(List<String> lines, double x, double top, double size, Text.Anchor anchor, Paper ground) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            double y = baseline(top + (i + 0.5) * LEADING * size, size);
            if (!lines.get(i).isBlank()) {
                marks.add(set(new TextMark(lines.get(i), x, y, size, anchor, false, ground.ink(), typeface)));
            }
        }
        return marks;
    }

    public void report(Consumer<Notice> notices) {
        if (smallest < paper.smallestText()) {
            notices.accept(Notice.of(
                    Notice.Kind.BELOW_PRINT_LIMIT,
                    "the smallest text is ",
                    Decimals.shortest(Math.floor(100 * smallest) / 100),
                    "pt, below the limit of ",
                    Decimals.shortest(Math.rint(100 * paper.smallestText()) / 100),
                    "pt; set a larger ",
                    Setting.FONT_SIZE));
        }
        if (isForcedToOutlines) {
            notices.accept(Notice.of(
                    Notice.Kind.TEXT_NOT_SHOWN,
                    "the licence of the font " + Characters.printable(typeface.family())
                            + " forbids embedding, so the text is outlines"));
        }
        if (!missing.isEmpty()) {
            notices.accept(Notice.of(Notice.Kind.TEXT_NOT_SHOWN, lacks(missing) + "; choose another font"));
        }
        if (!borrowed.isEmpty()) {
            notices.accept(Notice.of(Notice.Kind.TEXT_NOT_SHOWN, lacks(borrowed) + "; the built-in font stands in"));
        }
        if (!shortenedOnPage.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.NO_ROOM,
                    "text is cut short for lack of room, as in '" + shortenedOnPage.first() + "'"));
        }
        if (needsShaping) {
            notices.accept(Notice.of(
                    Notice.Kind.TEXT_NOT_SHOWN, "Arabic and Indic letters are not joined, except as text in SVG"));
        }
    }

    private String lacks(Set<Integer> characters) {
        StringJoiner names = new StringJoiner(", ");
        characters.stream()
                .limit(MOST_NAMED)
                .forEach(c -> names.add(String.format(Locale.ROOT, "'%c' (U+%04X)", c, c)));
        String more = characters.size() > MOST_NAMED ? " and " + (characters.size() - MOST_NAMED) + " more" : "";
        return "the font " + Characters.printable(typeface.family()) + " lacks " + names + more;
    }

    /** Sets lines in the middle of a box, on a rim of some ground's colour that parts them from what lies beneath. */
    public List<Mark> setWithHalo(List<String> lines, PageBox box, double size, Paper ground) {
        List<Mark> text = set(
                lines,
                box.centreX(),
                box.centreY() - lines.size() * LEADING * size / 2,
                size,
                Text.Anchor.MIDDLE,
                ground);
        List<Mark> marks = new ArrayList<>();
        for (Mark line : text) {
            Path glyphs = line instanceof Text own ? own.outline() : ((Mark.Outline) line).path();
            marks.add(new Mark.Outline(glyphs, Style.stroked(ground.halo(), paper.printable(size / 5))));
        }
        marks.addAll(text);
        return marks;
    }
}
