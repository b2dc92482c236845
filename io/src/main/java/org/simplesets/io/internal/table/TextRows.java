package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Lines;
import org.simplesets.notice.Notice;

/** The rows of a CSV, TSV or whitespace table. */
public final class TextRows implements RowSource {
    private static final int LINES_TO_JUDGE_BY = 100;

    private final Lines lines;
    private final Delimiter delimiter;
    private final int usualWidth;
    private final Consumer<Notice> notices;
    private Tally markup = new Tally();
    private Tally broken = new Tally();
    private @Nullable QuotedRecords quoted;

    private TextRows(Lines lines, Delimiter delimiter, int usualWidth, Consumer<Notice> notices) {
        this.usualWidth = usualWidth;
        this.notices = notices;
        this.lines = lines;
        this.delimiter = delimiter;
    }

    public static Table read(DecodedText text, Hints hints, Consumer<Notice> notices) throws IOException {
        List<String> first = text.head()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .limit(LINES_TO_JUDGE_BY)
                .toList();
        Lines lines = new Lines(text);
        Delimiter declared = declaredBy(text.head().lines().findFirst().orElse(""));
        Delimiter delimiter = hints.delimiter() != null ? hints.delimiter() : declared;
        if (delimiter == null) {
            delimiter = Delimiter.detect(first, hints.knownNames());
        }
        Layout layout = switch (delimiter.symbol()) {
            case ' ' -> Layout.WORDS;
            case ';' -> Layout.SEMICOLONS;
            default -> Layout.GRID;
        };
        String symbol = String.valueOf(delimiter.symbol());
        List<String> unquoted = first.stream()
                .filter(line -> line.contains(symbol) && !line.contains("\""))
                .toList();
        TextRows rows =
                new TextRows(lines, delimiter, delimiter.usualWidth(unquoted.isEmpty() ? first : unquoted), notices);
        if (declared != null) {
            lines.next();
            rows.markup.add(new Row(1, List.of()));
        }
        return Header.find(layout, rows, hints.knownNames(), notices);
    }

    /** Excel takes the delimiter from a first line such as {@code sep=;}. */
    private static @Nullable Delimiter declaredBy(String line) {
        String bare = line.replace("\"", "");
        boolean declares = bare.regionMatches(true, 0, "sep=", 0, 4) && bare.length() > 4;
        return declares && bare.substring(4).replace(bare.charAt(4), ' ').isBlank()
                ? new Delimiter(bare.charAt(4))
                : null;
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            Row row = new Row(lines.number(), cells(line));
            if (line.startsWith("```")) {
                // The fences are left over from copying out of Markdown.
                markup.add(row);
            } else if (row.width() > 0) {
                if (lines.number() > row.line()) {
                    broken.add(row);
                }
                return row;
            }
        }
        markup.report(notices, Notice.Kind.LINES_PASSED_OVER, "passed over ", "of markup");
        broken.report(
                notices, Notice.Kind.READING_ASSUMED, "a quoted value runs on to the next line in ", "of the table");
        markup = new Tally();
        broken = new Tally();
        return null;
    }

    private List<String> cells(String line) throws IOException {
        if (delimiter.symbol() == ' ' || line.indexOf('"') < 0 || (line.startsWith("# ") && hasOddQuotes(line))) {
            return delimiter.split(line);
        }
        if (isWholeWithoutQuoting(line)) {
            return unquotedFields(line).stream().map(TextRows::withoutOwnQuotes).toList();
        }
        if (quoted == null) {
            quoted = new QuotedRecords(lines, delimiter.symbol());
        }
        return quoted.parse(line);
    }

    /**
     * Many tables with tabs or bars use no quoting, so a quote in them is just a character. That shows when a line has
     * all its fields as it stands, and, if its last field leaves a quote open, when the next line has too.
     */
    private boolean isWholeWithoutQuoting(String line) throws IOException {
        if (delimiter.symbol() != '\t' && delimiter.symbol() != '|') {
            return false;
        }
        List<String> fields = unquotedFields(line);
        if (fields.size() != usualWidth) {
            return false;
        }
        String last = fields.get(usualWidth - 1);
        String next = last.startsWith("\"") && hasOddQuotes(last) ? lines.peek() : null;
        return next == null || unquotedFields(next).size() == usualWidth;
    }

    private List<String> unquotedFields(String line) {
        return Stream.of(line.split(delimiter.symbol() == '|' ? "\\|" : "\t", -1))
                .map(DecodedText::trim)
                .toList();
    }

    private static String withoutOwnQuotes(String field) {
        if (field.length() < 2 || !field.startsWith("\"") || !field.endsWith("\"")) {
            return field;
        }
        String inner = field.substring(1, field.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? field : DecodedText.trim(inner.replace("\"\"", "\""));
    }

    private static boolean hasOddQuotes(String text) {
        return text.chars().filter(c -> c == '"').count() % 2 == 1;
    }
}
