package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Lines;
import org.simplesets.notice.Notice;

/** The rows of a CSV, TSV or whitespace table. */
final class TextRows implements RowSource {
    private static final int LINES_TO_JUDGE_BY = 100;

    private final Lines lines;
    private final Delimiter delimiter;
    private @Nullable QuotedRecords quoted;

    private TextRows(Lines lines, Delimiter delimiter) {
        this.lines = lines;
        this.delimiter = delimiter;
    }

    static Table read(DecodedText text, Hints hints, Consumer<Notice> notices) throws IOException {
        List<String> first = text.head()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .limit(LINES_TO_JUDGE_BY)
                .toList();
        Lines lines = new Lines(text);
        Delimiter declared = declaredBy(text.head().lines().findFirst().orElse(""));
        if (declared != null) {
            lines.next();
        }
        Delimiter delimiter = hints.delimiter() != null ? hints.delimiter() : declared;
        if (delimiter == null) {
            delimiter = Delimiter.detect(first, hints.knownNames());
        }
        Layout layout = switch (delimiter.symbol()) {
            case ' ' -> Layout.WORDS;
            case ';' -> Layout.SEMICOLONS;
            default -> Layout.GRID;
        };
        return Header.find(layout, new TextRows(lines, delimiter), hints.knownNames(), notices);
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
            // The fences are left over from copying out of Markdown.
            if (row.width() > 0 && !line.startsWith("```")) {
                return row;
            }
        }
        return null;
    }

    private List<String> cells(String line) throws IOException {
        if (delimiter.symbol() == ' ' || line.indexOf('"') < 0 || line.startsWith("#")) {
            return delimiter.split(line);
        }
        if (quoted == null) {
            quoted = new QuotedRecords(lines, delimiter.symbol());
        }
        return quoted.parse(line);
    }
}
