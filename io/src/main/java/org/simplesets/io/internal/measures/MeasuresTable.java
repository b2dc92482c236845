package org.simplesets.io.internal.measures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.simplesets.io.internal.json.JsonNumbers;
import org.simplesets.measure.Measures;
import org.simplesets.measure.Summary;

/** Writes measures as a table for people, with the columns of the paper's. */
public final class MeasuresTable {
    private static final String NONE = "-";
    private static final int HEADER_LINES = 2;
    private static final int MOST_PLACES = 6;
    private static final MathContext DIGITS = new MathContext(3);

    private final List<MeasuredRow> rows;
    private final List<StringBuilder> lines = new ArrayList<>();

    private MeasuresTable(List<MeasuredRow> rows) {
        this.rows = rows;
        for (int line = 0; line < HEADER_LINES + rows.size(); line++) {
            lines.add(new StringBuilder());
        }
    }

    /** Writes some rows. */
    public static void write(List<MeasuredRow> rows, OutputStream out) throws IOException {
        MeasuresTable table = new MeasuresTable(rows);
        if (rows.stream().anyMatch(row -> row.input() != null)) {
            table.addNames("input", row -> Objects.requireNonNullElse(row.input(), NONE));
        }
        if (rows.stream().anyMatch(row -> row.group() != null)) {
            table.addNames("group", row -> Objects.requireNonNullElse(row.group(), NONE));
        }
        table.addNames("method", MeasuredRow::method);
        table.addNumbers("", "radius", row -> JsonNumbers.shortest(row.radius()));
        table.addNumbers("", "time", row -> orNone(row.time(), JsonNumbers::shortest));
        table.addMeasures();
        for (StringBuilder line : table.lines) {
            out.write((line.toString().stripTrailing() + "\n").getBytes(UTF_8));
        }
    }

    private void addMeasures() {
        addNumbers("", "shapes", row -> String.valueOf(row.measures().shapes()));
        if (rows.stream().anyMatch(row -> row.measures().loose() > 0)) {
            addNumbers("", "loose", row -> String.valueOf(row.measures().loose()));
        }
        addNumbers("", "inflections", row -> String.valueOf(row.measures().inflections()));
        addPairs("perimeter ratio", Measures::perimeterRatio, value -> fixed(value, 2));
        addPairs("area ratio", Measures::areaRatio, value -> fixed(value, 2));
        addPairs("curvature", Measures::curvature, value -> fixed(value, value < 10 ? 2 : 1));
        addNumbers("covered", "area", row -> orNone(row.measures().coveredArea(), value -> fixed(value, 1) + "%"));
        addPairs("density distortion", Measures::densityDistortion, value -> fixed(value, 2) + "%");
        addPairs("cover radius", Measures::coverRadius, MeasuresTable::length);
    }

    private void addPairs(String name, Function<Measures, Summary> measure, DoubleFunction<String> format) {
        List<String> means = cells(
                "", "mean", row -> format.apply(measure.apply(row.measures()).mean()));
        List<String> maxima = cells(
                "", "max", row -> format.apply(measure.apply(row.measures()).max()));
        List<String> pairs = new ArrayList<>(List.of(name));
        for (int line = 1; line < lines.size(); line++) {
            pairs.add(means.get(line) + " / " + padding(maxima, line) + maxima.get(line));
        }
        addRightAligned(pairs);
    }

    private void addNames(String header, Function<MeasuredRow, String> cell) {
        List<String> cells = cells("", header, cell);
        for (int line = 0; line < lines.size(); line++) {
            lines.get(line).append(cells.get(line)).append(padding(cells, line)).append("  ");
        }
    }

    private void addNumbers(String upper, String lower, Function<MeasuredRow, String> cell) {
        addRightAligned(cells(upper, lower, cell));
    }

    private void addRightAligned(List<String> cells) {
        for (int line = 0; line < lines.size(); line++) {
            lines.get(line).append(padding(cells, line)).append(cells.get(line)).append("  ");
        }
    }

    private List<String> cells(String upper, String lower, Function<MeasuredRow, String> cell) {
        List<String> cells = new ArrayList<>(List.of(upper, lower));
        rows.forEach(row -> cells.add(cell.apply(row)));
        return cells;
    }

    private static String padding(List<String> cells, int line) {
        return " "
                .repeat(cells.stream().mapToInt(String::length).max().orElseThrow()
                        - cells.get(line).length());
    }

    private static String orNone(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? format.apply(value.getAsDouble()) : NONE;
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Three digits of a length, which may be of any size. */
    private static String length(double value) {
        BigDecimal rounded = new BigDecimal(value).round(DIGITS);
        int decimals = DIGITS.getPrecision() - rounded.precision() + rounded.scale();
        return Math.abs(decimals) <= MOST_PLACES
                ? fixed(rounded.doubleValue(), Math.max(0, decimals))
                : JsonNumbers.shortest(rounded.doubleValue());
    }
}
