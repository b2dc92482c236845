package org.simplesets.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import org.simplesets.internal.parallel.Interruptible;

/** Compact JSON with a line for each item of the top-level lists, so that it can be read, searched and compared. */
public final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private JsonLayout() {}

    /** A generator whose closing leaves the stream alone, and never makes a failed document look whole. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                .build()
                .createGenerator(Interruptible.output(out))
                .setPrettyPrinter(new JsonLayout());
    }

    public static void number(JsonGenerator json, double value) throws IOException {
        json.writeNumber(JsonNumbers.shortest(value));
    }

    public static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        number(json, value);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        breakLineAtDepth(json, 2);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        breakLineAtDepth(json, 2);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int items) throws IOException {
        breakLineAtDepth(json, 2);
        json.writeRaw(']');
    }

    @Override
    public void writeEndObject(JsonGenerator json, int members) throws IOException {
        json.writeRaw('}');
        breakLineAtDepth(json, 1);
    }

    private static void breakLineAtDepth(JsonGenerator json, int depth) throws IOException {
        if (json.getOutputContext().getNestingDepth() == depth) {
            json.writeRaw('\n');
        }
    }
}
