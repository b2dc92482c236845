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
import java.util.stream.Stream;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.names.Characters;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** Measures, wraps and sets a figure's text, and notes what the font cannot show. */
public final class Lettering {
    /** From one baseline to the next, in ems. */
    public static final double LEADING = 1.2;

    private static final String ELLIPSIS = "...";
    private static final int MOST_NAMED = 20;

    private final Family family;
    private final TrueType typeface;
    private final Language language;
    private final boolean readsMarkup;
    private final boolean asOutlines;
    private final boolean isForcedToOutlines;
    private final Paper paper;
    private final SortedSet<Integer> missing = new TreeSet<>();
    private final SortedSet<Integer> borrowed = new TreeSet<>();
    /** Lines that end in an ellipsis. A layout that was only tried leaves some that are never set. */
    private final Set<String> shortened = new HashSet<>();

    private final SortedSet<String> shortenedOnPage = new TreeSet<>();
    private boolean needsShaping;
    private boolean borrowsFace;
    private double smallest = Double.POSITIVE_INFINITY;

    public Lettering(Family family, Language language, boolean readsMarkup, boolean asOutlines, Paper paper) {
        this.family = family;
        this.language = language;
        this.readsMarkup = readsMarkup;
        this.paper = paper;
        typeface = family.regular();
        this.asOutlines = asOutlines || !family.permitsEmbedding();
        isForcedToOutlines = this.asOutlines && !asOutlines;
    }

    public Paper paper() {
        return paper;
    }

    public Language language() {
        return language;
    }

    /** Any text as one line, in the styles of its markup if that is asked for. The other methods take such lines. */
    public String line(String text) {
        return line(text, 0);
    }

    private String line(String text, int firstStyle) {
        String printable = Characters.printable(text);
        return readsMarkup ? Markup.parse(printable, firstStyle) : printable;
    }

    /** Any text as one line with no markup, for a description or a notice. */
    public String plain(String text) {
        return Markup.plain(line(text));
    }

    /** A line that ends the styles of what stands before it. */
    public static String upright(String line) {
        return Markup.switchTo(0) + line;
    }

    /** A line as a superscript. */
    public static String raised(String line) {
        return Markup.switchTo(Markup.RAISED) + line + Markup.switchTo(0);
    }

    /** A number that is spelled as in Java, as the figure writes it. */
    public String number(String plain, boolean isGrouped) {
        return Characters.printable(language.number(plain, isGrouped)).replace('-', typeface.minus());
    }

    /** One of the figure's own words as a line. */
    public String word(String key, String... texts) {
        return line(language.word(key, texts));
    }

    public double width(String line, double size) {
        return family.width(line) * size;
    }

    public double width(List<String> lines, double size) {
        double width = 0;
        for (String line : lines) {
            width = Math.max(width, width(line, size));
        }
        return width;
    }

    /** The words of a line, each in its style. */
    public List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int from = 0, to; from < line.length(); from = to + 1) {
            to = line.indexOf(' ', from) < 0 ? line.length() : line.indexOf(' ', from);
            words.add(Markup.part(line, from, to));
        }
        return words;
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
                lines.add(Markup.part(text, from, fit(text, from, width / size - width(ELLIPSIS, 1))) + ELLIPSIS);
                shortened.add(lines.get(lines.size() - 1));
                break;
            }
            int space = to < text.length() ? text.lastIndexOf(' ', to) : -1;
            lines.add(Markup.part(text, from, space > from ? space : to));
            from = space > from ? space + 1 : to;
        }
        return lines;
    }

    /** The same for any text, in which a line feed ends a line. */
    public List<String> wrapParagraphs(String text, double size, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        int style = 0;
        for (String paragraph : text.strip().replace("\r\n", "\n").split("\n", mostLines)) {
            String line = line(paragraph, style);
            style = Markup.styleAt(line, line.length());
            lines.addAll(wrap(line, size, width, Math.max(1, mostLines - lines.size())));
        }
        return lines;
    }

    /** The same in as many lines, but of even lengths, so that no word stands alone under a long line. */
    public List<String> wrapEvenly(String text, double size, double width, int mostLines) {
        List<String> best = wrapParagraphs(text, size, width, mostLines);
        double least = Math.max(width / 2, width(words(line(text)), size) + size);
        boolean isWhole = best.stream().noneMatch(shortened::contains);
        for (double tried = width - size;
                isWhole && best.size() > 1 && tried > least;
                tried -= Math.max(size, width / 50)) {
            List<String> lines = wrapParagraphs(text, size, tried, mostLines + 1);
            if (lines.size() > best.size()) {
                break;
            }
            best = lines;
        }
        return best;
    }

    /** The end of the longest stretch that fits in some ems, which has at least one character. */
    private int fit(String text, int from, double ems) {
        int to = from;
        int style = Markup.styleAt(text, from);
        for (double used = 0; to < text.length(); to = text.offsetByCodePoints(to, 1)) {
            int character = text.codePointAt(to);
            style = Markup.isSwitch(character) ? Markup.styleOf(character) : style;
            used += Markup.isSwitch(character) ? 0 : family.advance(character, style);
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
        smallest = Math.min(smallest, text.size());
        if (shortened.contains(text.string())) {
            shortenedOnPage.add(Markup.plain(text.string()));
        }
        List<Family.Span> spans = family.spans(text.string());
        if (spans.size() == 1) {
            return setSpan(text.shifted(spans.get(0), 0, text.anchor()));
        }
        List<Mark> marks = new ArrayList<>();
        double along = -text.anchorShare() * width(text.string(), text.size());
        for (Family.Span span : spans) {
            marks.add(setSpan(text.shifted(span, along, Text.Anchor.START)));
            along += span.width() * text.size();
        }
        return new Mark.Group("line", marks);
    }

    private Mark setSpan(TextMark text) {
        String string = text.string();
        TrueType face = text.typeface();
        borrowsFace |= face.isBuiltIn() && !typeface.isBuiltIn();
        needsShaping |=
                text.needsShaping() && text.runs().stream().anyMatch(run -> run.hasGlyphs() && run.needsShaping());
        for (int at = 0; at < string.length(); at = string.offsetByCodePoints(at, 1)) {
            int character = string.codePointAt(at);
            if (!face.has(character) && !Characters.isInvisible(character)) {
                (face.showing(character).has(character) ? borrowed : missing).add(character);
            }
        }
        return asOutlines ? new Mark.Outline(text.outline(), Style.filled(text.colour())) : text;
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
        if (borrowsFace) {
            notices.accept(Notice.of(
                    Notice.Kind.TEXT_NOT_SHOWN,
                    "the built-in font stands in for an italic or bold face; give it with ",
                    Setting.FONT_FACE));
        }
        if (language.lacksWords()) {
            notices.accept(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    "the figure's own words are English, since none are built in for '"
                            + language.locale().toLanguageTag() + "'; give them with ",
                    Setting.WORD));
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
        for (Mark span : text.stream()
                .flatMap(line -> line instanceof Mark.Group spans ? spans.children().stream() : Stream.of(line))
                .toList()) {
            Style rim = Style.stroked(ground.halo(), paper.printable(size / 4));
            marks.add(
                    span instanceof TextMark own
                            ? new Halo(own, rim)
                            : new Mark.Outline(((Mark.Outline) span).path(), rim));
        }
        marks.addAll(text);
        return marks;
    }
}
