package org.simplesets.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.io.internal.measures.MeasuredRow;
import org.simplesets.io.internal.measures.MeasuresJson;
import org.simplesets.io.internal.measures.MeasuresTable;
import org.simplesets.measure.Measures;

/** Collects the measures of some drawings, and writes them as a table for people or as JSON for programs. */
public final class MeasuresReport {
    private final List<MeasuredRow> rows = new ArrayList<>();

    /** Starts a report without rows. */
    public MeasuresReport() {}

    /**
     * Adds a row, which starts with the drawing's method, radius and time.
     *
     * @param drawing the drawing
     * @param measures its measures
     * @param input the name of its input, or null if that tells no rows apart
     * @param group the name of its group, or null likewise
     * @return this report
     */
    public MeasuresReport add(Drawing drawing, Measures measures, @Nullable String input, @Nullable String group) {
        rows.add(new MeasuredRow(
                input,
                group,
                drawing.method().orElse("given"),
                drawing.radius(),
                drawing.partition().time(),
                measures));
        return this;
    }

    /**
     * Writes the rows as a table in UTF-8, with the columns of the paper's.
     *
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public void writeTable(OutputStream out) throws IOException {
        MeasuresTable.write(rows, out);
        out.flush();
    }

    /**
     * Writes the rows as a JSON list.
     *
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public void writeJson(OutputStream out) throws IOException {
        MeasuresJson.write(rows, out);
        out.flush();
    }

    /**
     * Writes the measures of one drawing as a JSON object.
     *
     * @param measures the measures
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void writeJson(Measures measures, OutputStream out) throws IOException {
        MeasuresJson.write(measures, out);
        out.flush();
    }
}
