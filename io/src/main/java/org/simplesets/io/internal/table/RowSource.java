package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows as a format gives them, with blank ones left out and titles and headers still among them. */
@FunctionalInterface
public interface RowSource {
    int SAMPLE_ROWS = 1000;
    int SAMPLE_SIZE = 500_000;

    /** The next row, or null after the last. */
    @Nullable
    Row next() throws IOException;

    /** The column for a name that only later rows may bring; -1 in a format whose columns are fixed. */
    default int expect(String name) {
        return -1;
    }

    /** What the coordinates of features are. A file may state it as late as after its last row. */
    default CoordinateSystem system() {
        return CoordinateSystem.WGS84;
    }

    /** Takes enough rows to judge the columns by, and few enough for a small heap. */
    default List<Row> takeSample() throws IOException {
        List<Row> sample = new ArrayList<>();
        long size = 0;
        while (sample.size() < SAMPLE_ROWS && (size < SAMPLE_SIZE || sample.size() < 2)) {
            Row row = next();
            if (row == null) {
                break;
            }
            sample.add(row);
            for (String cell : row.cells()) {
                size += 1 + cell.length();
            }
        }
        return sample;
    }
}
