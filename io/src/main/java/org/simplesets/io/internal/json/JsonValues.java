package org.simplesets.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** Reads JSON of a known structure, and refuses anything else by its line. */
public final class JsonValues {
    private JsonValues() {}

    /** Reads a value from a parser that stands at its first token. */
    @FunctionalInterface
    public interface ValueReader<T> {
        T read(JsonParser parser) throws IOException;
    }

    /** Reads one item of a list, likewise. */
    @FunctionalInterface
    public interface ItemReader {
        void read() throws IOException;
    }

    /** Reads a stream that is one object, which is described for a refusal. */
    public static <T> T readObject(InputStream in, String what, ValueReader<T> reader) throws IOException {
        return readObject(DecodedText.decode(in), what, reader);
    }

    /** The same for text that is decoded already. */
    public static <T> T readObject(DecodedText text, String what, ValueReader<T> reader) throws IOException {
        JsonParser parser = JsonParsers.parser(text.reader());
        try {
            parser.nextToken();
            expect(parser, JsonToken.START_OBJECT, what);
            T value = reader.read(parser);
            if (parser.nextToken() != null) {
                throw fault(parser, "more text follows the JSON object");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw JsonParsers.refusal(e, parser);
        }
    }

    /** Moves on to the value of an object's next member, and gives its name; null at the end. A null is no member. */
    public static @Nullable String nextMember(JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                return name;
            }
        }
        return null;
    }

    public static void forEachItem(JsonParser parser, String what, ItemReader item) throws IOException {
        expect(parser, JsonToken.START_ARRAY, what);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            item.read();
        }
    }

    public static String text(JsonParser parser) throws IOException {
        expect(parser, JsonToken.VALUE_STRING, "a text");
        return parser.getText();
    }

    public static double number(JsonParser parser) throws IOException {
        if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
            throw unexpected(parser, "a finite number");
        }
        return parser.getDoubleValue();
    }

    /** A list of just so many numbers. */
    public static double[] numbers(JsonParser parser, int count, String what) throws IOException {
        expect(parser, JsonToken.START_ARRAY, what);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            parser.nextToken();
            numbers[i] = number(parser);
        }
        parser.nextToken();
        expect(parser, JsonToken.END_ARRAY, "the end of " + what);
        return numbers;
    }

    public static <T> T required(@Nullable T value, String member) throws InputException {
        if (value == null) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "there is no member \"" + member + "\"");
        }
        return value;
    }

    public static void expect(JsonParser parser, JsonToken token, String what) throws IOException {
        if (parser.currentToken() != token) {
            throw unexpected(parser, what);
        }
    }

    private static InputException unexpected(JsonParser parser, String what) throws IOException {
        String found = parser.currentToken() == null ? "nothing" : Refusals.quote(parser.getText());
        return fault(parser, "expected " + what + ", but found " + found);
    }

    /** A refusal of the token at which a parser stands. */
    public static InputException fault(JsonParser parser, String cause) {
        return Refusals.onLine(Math.max(1, JsonParsers.line(parser)), Notice.Kind.MALFORMED_INPUT, cause);
    }
}
