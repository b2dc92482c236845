package org.simplesets.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
 * @param dates by column, the dates that some of those numbers stand for
 */
public record Row(long line, long record, List<String> cells, BitSet storedNumbers, Map<Integer, String> dates) {
    /** In place of the line, in a source that has none. */
    public static final long NO_LINE = 0;

    /** A row without dates. */
    public Row(long line, long record, List<String> cells, BitSet storedNumbers) {
        this(line, record, cells, storedNumbers, Map.of());
    }

    /** A row of text. */
    public Row(long line, List<String> cells) {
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

    /** The value in a column as a name, for which a date is not its serial number. */
    public String label(int column) {
        return dates.isEmpty() ? cell(column) : dates.getOrDefault(column, cell(column));
    }

    /** This row, cut or padded to some width, and then the cells of another. */
    public Row followedBy(int width, Row other) {
        List<String> joined = new ArrayList<>(width + other.cells.size());
        BitSet numbers = storedNumbers.get(0, width);
        Map<Integer, String> allDates = new TreeMap<>(dates);
        allDates.keySet().removeIf(column -> column >= width);
        for (int column = 0; column < width; column++) {
            joined.add(cell(column));
        }
        joined.addAll(other.cells);
        other.storedNumbers.stream().forEach(column -> numbers.set(width + column));
        other.dates.forEach((column, date) -> allDates.put(width + column, date));
        return new Row(line, record, joined, numbers, allDates);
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
