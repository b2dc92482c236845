package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Named columns, and rows that can be taken once. */
public final class Table {
    /** What a format says about its cells. */
    public enum Layout {
        /** Each cell has its place, even an empty one. */
        GRID,
        /** A grid whose rows may be wider than its header, with notes beside the table. */
        SHEET,
        /** A grid with semicolons, which is what spreadsheets save where the decimal mark is a comma. */
        SEMICOLONS,
        /** Cells are parted by blanks, so none can be left out. */
        WORDS,
        /** Records whose first two columns are the coordinates of a geometry. */
        FEATURES
    }

    /** In place of the header's line: the columns have no names, or each record names them. */
    static final long NO_HEADER = 0;

    public static final long IN_RECORDS = -1;

    private final Layout layout;
    private final List<String> columns;
    private final long headerLine;
    private final List<Row> sample;
    private final RowSource rest;
    private int taken;

    public Table(Layout layout, List<String> columns, long headerLine, List<Row> sample, RowSource rest) {
        this.layout = layout;
        this.columns = List.copyOf(columns);
        this.headerLine = headerLine;
        this.sample = sample;
        this.rest = rest;
    }

    /** This table with more columns, which a function adds to each row. */
    public Table widened(List<String> more, UnaryOperator<Row> widen) throws IOException {
        RowSource wider = new RowSource() {
            @Override
            public @Nullable Row next() throws IOException {
                Row row = Table.this.next();
                return row == null ? null : widen.apply(row);
            }

            @Override
            public CoordinateSystem system() {
                return rest.system();
            }
        };
        List<String> names = Stream.concat(columns.stream(), more.stream()).toList();
        return new Table(layout, names, headerLine, wider.takeSample(), wider);
    }

    /** What the coordinates of features are, as far as the file has been read. */
    public CoordinateSystem system() {
        return rest.system();
    }

    /** The kind of format. */
    public Layout layout() {
        return layout;
    }

    /** The names of the columns; without a header, their numbers from 1. */
    public List<String> columns() {
        return columns;
    }

    /** The column for a member that the sample lacks and later records may have; -1 if there can be none. */
    public int expect(String name) {
        return rest.expect(name);
    }

    /** Whether the file names its columns. */
    public boolean hasHeader() {
        return headerLine != NO_HEADER;
    }

    /** The columns in a sentence, for a message. */
    public Notice describeColumns() {
        String where = headerLine > 0 ? " on line " + headerLine : hasHeader() ? "" : ", without a header,";
        Notice columnList =
                Notice.of(Notice.Kind.READING_ASSUMED, "the columns" + where + " are " + Refusals.quote(columns));
        boolean delimited = headerLine != IN_RECORDS && layout != Layout.SHEET;
        return delimited && columns.size() == 1
                ? Notice.of(columnList.kind(), columnList, " (", Setting.DELIMITER, " names another separator)")
                : columnList;
    }

    /** The first rows. {@link #next()} gives them too. */
    public List<Row> sample() {
        return sample;
    }

    /** The next row, or null after the last. */
    public @Nullable Row next() throws IOException {
        Tasks.stopIfInterrupted();
        Row row = taken < sample.size() ? sample.get(taken) : rest.next();
        if (row != null && ++taken > Limits.ROWS) {
            throw row.refusal(Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.ROWS, "rows"));
        }
        return row;
    }
}
