package org.simplesets.internal.figure.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Hatch;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Path;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** The categories in columns, each with a small shape in its look. Lengths in constants are ems. */
public final class Legend {
    private static final int MOST_ENTRIES = 72;
    private static final int MOST_LINES = 8;
    private static final double SWATCH_WIDTH = 1.9;
    private static final double SWATCH_RADIUS = 0.52;
    private static final double INDENT = SWATCH_WIDTH + 0.45;
    private static final double COLUMN_GAP = 1.3;
    private static final double ROW_GAP = 0.2;

    /** A category, or without a look, the count of those left out. */
    private record Entry(@Nullable Look look, List<String> lines, double width, double height) {}

    private final double size;
    private final int omitted;
    private final List<List<Entry>> columns = new ArrayList<>();
    private double width;
    private double height;

    private final List<String> title;

    /** Where the entries start, beside the title or under it. */
    private double indent;

    private double drop;

    /** What is written beside the names. */
    record Wording(Lettering lettering, String title, boolean counts) {
        String of(Look look) {
            String count = "\u00A0(" + lettering.number(Integer.toString(look.size()), true) + ")";
            return lettering.line(look.name()) + (counts ? Lettering.upright(count) : "");
        }
    }

    private Legend(List<Entry> entries, int perColumn, double size, int omitted, List<String> title) {
        this.title = title;
        this.size = size;
        this.omitted = omitted;
        for (int from = 0; from < entries.size(); from += perColumn) {
            List<Entry> column = entries.subList(from, Math.min(entries.size(), from + perColumn));
            columns.add(column);
            width += widthOf(column) + (from > 0 ? COLUMN_GAP * size : 0);
            double columnHeight = 0;
            for (Entry entry : column) {
                columnHeight += entry.height;
            }
            height = Math.max(height, columnHeight);
        }
    }

    /** Makes room for the title: before a single row if both fit, and otherwise above the entries. */
    private Legend headed(Lettering lettering, double room, boolean isOneRow) {
        double own = lettering.width(title, size);
        if (isOneRow && title.size() == 1 && own + COLUMN_GAP * size + width <= room) {
            indent = own + COLUMN_GAP * size;
        } else if (!title.isEmpty()) {
            drop = (title.size() * Lettering.LEADING + ROW_GAP) * size;
        }
        width = Math.max(own, width + indent);
        height += drop;
        return this;
    }

    private static double widthOf(List<Entry> column) {
        double width = 0;
        for (Entry entry : column) {
            width = Math.max(width, entry.width);
        }
        return width;
    }

    /**
     * The legend that fits in some room: with smaller text if it must, and failing that, with only the largest
     * categories.
     *
     * @param upright whether it has as few columns as it can, rather than as few rows
     */
    static Legend fit(List<Look> looks, Wording wording, double fontSize, PageBox room, boolean upright) {
        Lettering lettering = wording.lettering;
        double size = fontSize;
        int count = looks.size() <= MOST_ENTRIES ? looks.size() : MOST_ENTRIES / 2;
        List<Look> largestFirst = looks.stream()
                .sorted(Comparator.comparingInt(look -> look.isBackground() ? Integer.MIN_VALUE : -look.size()))
                .toList();
        while (count > 0) {
            int omitted = looks.size() - count;
            List<Look> kept = largestFirst.stream()
                    .limit(count)
                    .sorted(Comparator.comparingInt(Look::rank))
                    .toList();
            List<Entry> entries = entries(kept, omitted, wording, size, room.width());
            List<String> title = lettering.wrapParagraphs(wording.title, size, room.width(), MOST_LINES);
            for (int step = 1; step <= entries.size(); step++) {
                int perColumn = upright ? (entries.size() + step - 1) / step : step;
                Legend legend = new Legend(entries, perColumn, size, omitted, title)
                        .headed(lettering, room.width(), perColumn == 1 && !upright);
                if (legend.width <= room.width() && legend.height <= room.height()) {
                    return legend;
                }
            }
            if (size > lettering.paper().smallestText()) {
                size = Math.max(lettering.paper().smallestText(), 0.875 * size);
            } else {
                count -= 1 + count / 16;
            }
        }
        return new Legend(List.of(), 1, size, looks.size(), List.of());
    }

    public static Legend none() {
        return new Legend(List.of(), 1, 0, 0, List.of());
    }

    private static List<Entry> entries(List<Look> looks, int omitted, Wording wording, double size, double width) {
        Lettering lettering = wording.lettering;
        List<Entry> entries = new ArrayList<>();
        for (Look look : looks) {
            entries.add(entry(look, wording.of(look), lettering, size, width));
        }
        if (omitted > 0) {
            entries.add(
                    entry(null, lettering.line(lettering.language().counted("more", omitted)), lettering, size, width));
        }
        return entries;
    }

    private static Entry entry(@Nullable Look look, String text, Lettering lettering, double size, double width) {
        List<String> lines = lettering.wrap(text, size, width - (INDENT + 0.01) * size, MOST_LINES);
        double height = (lines.size() * Lettering.LEADING + ROW_GAP) * size;
        return new Entry(look, lines, INDENT * size + lettering.width(lines, size), height);
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double size() {
        return size;
    }

    /** The number of categories that found no room. */
    public int omitted() {
        return omitted;
    }

    public boolean isWhole() {
        return omitted == 0;
    }

    public boolean isEmpty() {
        return columns.isEmpty();
    }

    public Mark at(double left, double top, Lettering lettering, DataStyle dataStyle) {
        boolean markers = dataStyle.ink().markers();
        List<Mark> marks = new ArrayList<>();
        marks.addAll(lettering.set(title, left, top + ROW_GAP * size / 2, size, Text.Anchor.START));
        double x = left + indent;
        for (List<Entry> column : columns) {
            double y = top + drop + ROW_GAP * size / 2;
            for (Entry entry : column) {
                if (entry.look != null) {
                    addSwatch(entry.look, x, y + Lettering.LEADING * size / 2, dataStyle, markers, marks);
                }
                marks.addAll(lettering.set(entry.lines, x + INDENT * size, y, size, Text.Anchor.START));
                y += entry.height;
            }
            x += widthOf(column) + COLUMN_GAP * size;
        }
        return new Mark.Group("legend", marks);
    }

    /** A swatch has the colours that the data has, at a size that goes with the text. */
    private void addSwatch(Look look, double left, double y, DataStyle dataStyle, boolean markers, List<Mark> marks) {
        double radius = SWATCH_RADIUS * size;
        Paper paper = dataStyle.paper();
        if (look.isBackground()) {
            marks.add(new MarkerRun(
                    null, Symbol.CIRCLE, radius / 2, Style.filled(paper.dot()), left + SWATCH_WIDTH * size / 2, y));
            return;
        }
        Path capsule = capsule(left + radius, left + SWATCH_WIDTH * size - radius, y, radius);
        boolean showsShape = look.hasShapes() || !markers;
        if (showsShape) {
            marks.add(new Mark.Outline(capsule, withWidth(dataStyle.shape(look), paper.printable(radius / 10.5))));
        }
        if (showsShape && look.hatch() != Hatch.NONE) {
            PageBox box = new PageBox(left, y - radius, left + SWATCH_WIDTH * size, y + radius);
            Path lines = look.hatch().lines(capsule, Math.min(dataStyle.hatchSpacing(), 0.6 * radius), box);
            marks.add(
                    new Mark.Outline(lines, withWidth(dataStyle.hatching(look), paper.printable(DataStyle.THINNEST))));
        }
        if (markers) {
            Style style = withWidth(dataStyle.marker(look), paper.printable(radius / 9));
            marks.add(new MarkerRun(null, look.symbol(), radius / 2, style, left + SWATCH_WIDTH * size / 2, y));
        }
    }

    private static Style withWidth(Style style, double width) {
        return new Style(style.fill(), style.opacity(), style.stroke(), width);
    }

    private static Path capsule(double fromX, double toX, double y, double radius) {
        Path.Builder path = Path.builder();
        path.move(fromX, y - radius);
        path.line(toX, y - radius);
        path.arc(toX, y + radius, 1);
        path.line(fromX, y + radius);
        path.arc(fromX, y - radius, 1);
        path.close();
        return path.build();
    }
}
