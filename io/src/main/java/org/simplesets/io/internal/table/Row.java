package org.simplesets.io.internal.table;

import java.util.BitSet;
import java.util.List;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/**
 * One row of a table.
 *
 * @param line the line of the file, or the row of the sheet, on which it starts
 * @param record its number among JSON records, which may all share a line, or in a result set; otherwise 0
 * @param cells its values, without the blanks around them
 * @param storedNumbers the columns whose values the format stores as numbers, and not as text
 */
public record Row(long line, long record, List<String> cells, BitSet storedNumbers) {
    /** In place of the line, in a source that has none. */
    static final long NO_LINE = 0;

    /** A row of text. */
    Row(long line, List<String> cells) {
        this(line, 0, cells, new BitSet(0));
    }

    /** Whether a value is stored as a number, so that its point is a decimal point in any language. */
    public boolean isStoredNumber(int column) {
        return storedNumbers.get(column) && Numerals.isDecimal(cell(column), '.');
    }

    /** The value in a column; empty if the row ends before it. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether the row starts with a # that stands alone, as a comment does. */
    public boolean isComment() {
        return record == 0 && (cell(0).equals("#") || cell(0).startsWith("# "));
    }

    /** What {@link #place} counts. */
    public String unit() {
        return line == NO_LINE ? "row" : "line";
    }

    /** The row's number in that unit. */
    public long number() {
        return line == NO_LINE ? record : line;
    }

    /** Where to find the row, for a message that has already named the unit. */
    public String place() {
        return record == 0 || line == NO_LINE ? Long.toString(number()) : line + " (record " + record + ")";
    }

    /** A notice that starts with this row's place. */
    public Notice notice(Notice.Kind kind, Object... rest) {
        return Notice.of(kind, unit() + " " + place(), Notice.of(kind, rest)).about(1, List.of(number()));
    }

    /** A refusal of this row. */
    public InputException refusal(Notice.Kind kind, Object... cause) {
        return new InputException(notice(kind, ": ", Notice.of(kind, cause)));
    }
}
