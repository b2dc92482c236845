package org.simplesets.io.internal.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.io.internal.json.JsonNumbers;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;

/** The rows of a JDBC result set. A failure of the database is the cause of an {@link IOException}. */
public final class ResultRows implements RowSource {
    private final ResultSet results;
    private final List<String> names = new ArrayList<>();
    private long number;
    private boolean ended;

    private ResultRows(ResultSet results) throws SQLException {
        this.results = results;
        ResultSetMetaData columns = results.getMetaData();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            names.add(DecodedText.trim(columns.getColumnLabel(column)));
        }
    }

    public static Table read(ResultSet results) throws IOException {
        try {
            ResultRows rows = new ResultRows(results);
            return new Table(Table.Layout.GRID, rows.names, Table.IN_RECORDS, rows.takeSample(), rows);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            // Some drivers throw if they are asked again after the last row.
            ended = ended || !results.next();
            return ended ? null : row();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private Row row() throws SQLException {
        List<String> cells = new ArrayList<>(names.size());
        BitSet numbers = new BitSet();
        for (int column = 0; column < names.size(); column++) {
            Object value = results.getObject(column + 1);
            cells.add(DecodedText.trim(text(value)));
            numbers.set(column, value instanceof Number);
        }
        return new Row(Row.NO_LINE, ++number, cells, numbers);
    }

    /** A number reads as it would in an export, so that the double 3.0 is the category 3, and the float 0.1 is 0.1. */
    private static String text(@Nullable Object value) throws SQLException {
        if (value instanceof Double number && Double.isFinite(number)) {
            return JsonNumbers.shortest(number);
        }
        if (value instanceof Float number && Float.isFinite(number)) {
            return Decimals.spelled(new BigDecimal(NumberOutput.toString(number, true)));
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof Clob text) {
            return text.getSubString(1, (int) Math.min(text.length(), Limits.FIELD_LENGTH));
        }
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        return value == null || value instanceof Blob ? "" : value.toString();
    }
}
