package org.simplesets.io.internal.measures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import org.simplesets.io.internal.json.JsonLayout;
import org.simplesets.measure.Measures;
import org.simplesets.measure.Summary;

/** Writes measures as JSON, with one line for each drawing. docs/methods.md defines the format. */
public final class MeasuresJson {
    /** Further digits would only show rounding, as in a ratio of 1.0000000000000002. */
    private static final MathContext DIGITS = new MathContext(10);

    private final JsonGenerator json;

    private MeasuresJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one object. */
    public static void write(Measures measures, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonLayout.generator(out)) {
            json.writeStartObject();
            new MeasuresJson(json).members(measures);
            json.writeEndObject();
        }
    }

    /** Writes a list of such objects, each of which starts with what it measures. */
    public static void write(List<MeasuredRow> rows, OutputStream out) throws IOException {
        out.write('[');
        for (int i = 0; i < rows.size(); i++) {
            try (JsonGenerator json = JsonLayout.generator(out).setPrettyPrinter(null)) {
                json.writeRaw(i == 0 ? "\n" : ",\n");
                new MeasuresJson(json).row(rows.get(i));
            }
        }
        out.write("\n]\n".getBytes(UTF_8));
    }

    private void row(MeasuredRow row) throws IOException {
        json.writeStartObject();
        if (row.input() != null) {
            json.writeStringField("input", row.input());
        }
        if (row.group() != null) {
            json.writeStringField("group", row.group());
        }
        json.writeStringField("method", row.method());
        JsonLayout.number(json, "radius", row.radius());
        numberOrNull("time", row.time());
        members(row.measures());
        json.writeEndObject();
    }

    private void members(Measures measures) throws IOException {
        json.writeNumberField("shapes", measures.shapes());
        if (measures.loose() > 0) {
            json.writeNumberField("loose", measures.loose());
        }
        json.writeNumberField("inflections", measures.inflections());
        numberOrNull(
                "coveredArea",
                measures.coveredArea().stream().map(MeasuresJson::rounded).findAny());
        summary("perimeterRatio", measures.perimeterRatio());
        summary("areaRatio", measures.areaRatio());
        summary("curvature", measures.curvature());
        summary("densityDistortion", measures.densityDistortion());
        summary("coverRadius", measures.coverRadius());
    }

    private void summary(String name, Summary summary) throws IOException {
        json.writeObjectFieldStart(name);
        JsonLayout.number(json, "mean", rounded(summary.mean()));
        JsonLayout.number(json, "max", rounded(summary.max()));
        json.writeEndObject();
    }

    private void numberOrNull(String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            JsonLayout.number(json, name, value.getAsDouble());
        } else {
            json.writeNullField(name);
        }
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(DIGITS).doubleValue();
    }
}
