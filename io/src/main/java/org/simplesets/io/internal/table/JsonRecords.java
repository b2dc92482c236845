package org.simplesets.io.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;

/** The objects in a JSON array, in JSON Lines, or in one member of a wrapping object, one at a time. */
final class JsonRecords {
    private static final int MOST_VALUES = 100_000;

    /**
     * One object, flattened.
     *
     * @param values the scalars by their paths, such as {@code properties.name}; null is the empty string
     * @param positions the first two numbers of each position of a GeoJSON geometry, unless they nest deeper than a
     *     MultiPoint's
     */
    record Flat(long line, Map<String, Scalar> values, List<Scalar> positions) {
        /** The text of the value at a path, or a fallback if there is none. */
        String text(String path, String fallback) {
            Scalar value = values.get(path);
            return value == null ? fallback : value.text();
        }
    }

    /** A value, and whether JSON has it as a number. */
    record Scalar(String text, boolean number) {
        static final Scalar EMPTY = new Scalar("", false);
    }

    private final JsonParser parser;
    private final String wrapper;
    private boolean inList;
    private boolean wrapped;

    JsonRecords(DecodedText text, String wrapper) throws IOException {
        this.parser = JsonParsers.parser(text.reader());
        this.wrapper = wrapper;
    }

    @Nullable
    Flat next() throws IOException {
        try {
            return nextRecord();
        } catch (JsonProcessingException e) {
            throw JsonParsers.refusal(e, parser);
        }
    }

    private @Nullable Flat nextRecord() throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                Flat record = new Flat(JsonParsers.line(parser), new LinkedHashMap<>(), new ArrayList<>(2));
                if (readMembers("", record)) {
                    return record;
                }
            } else if (token == JsonToken.START_ARRAY && !inList) {
                inList = true;
            } else if (token == JsonToken.END_ARRAY) {
                leaveList();
            } else if (token != JsonToken.VALUE_NULL) {
                throw Refusals.onLine(
                        JsonParsers.line(parser),
                        Notice.Kind.MALFORMED_INPUT,
                        "expected a record such as {\"x\": 1, \"y\": 2, \"category\": \"a\"}, but found "
                                + Refusals.quote(parser.getText()));
            }
        }
        return null;
    }

    private void leaveList() throws IOException {
        while (wrapped && parser.nextToken() != JsonToken.END_OBJECT) {
            parser.skipChildren();
        }
        inList = false;
        wrapped = false;
    }

    /** Reads to the end of an object; false if it turns out to wrap the records, at the first of which it stops. */
    private boolean readMembers(String prefix, Flat record) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String path = prefix.isEmpty() ? parser.currentName() : prefix + parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && !inList && prefix.isEmpty() && path.equals(wrapper)) {
                inList = true;
                wrapped = true;
                return false;
            }
            readValue(path, record);
        }
        return true;
    }

    private void readValue(String path, Flat record) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            readMembers(path + ".", record);
        } else if (token != JsonToken.START_ARRAY) {
            record.values().put(path, scalar());
            if (record.values().size() > MOST_VALUES) {
                throw Refusals.onLine(
                        JsonParsers.line(parser),
                        Notice.Kind.PAST_LIMIT,
                        Limits.exceeded(MOST_VALUES, "values in a record"));
            }
        } else if (path.equals("geometry.coordinates") || path.equals("coordinates")) {
            readPositions(record.positions(), true);
        } else {
            readFirstItems(path, record);
        }
    }

    /** A short list, such as a position, gives the columns {@code name.0} to {@code name.2}. */
    private void readFirstItems(String path, Flat record) throws IOException {
        for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
            if (index < 3 && parser.currentToken().isScalarValue()) {
                readValue(path + "." + index, record);
            }
            parser.skipChildren();
        }
    }

    private void readPositions(List<Scalar> positions, boolean mayNest) throws IOException {
        int scalars = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isScalarValue()) {
                if (scalars++ < 2) {
                    positions.add(scalar());
                }
            } else if (mayNest && scalars == 0 && parser.currentToken() == JsonToken.START_ARRAY) {
                readPositions(positions, false);
            } else {
                parser.skipChildren();
            }
        }
        if (scalars == 1) {
            positions.add(Scalar.EMPTY);
        }
        if (positions.size() > 2 * Limits.ROWS) {
            throw Refusals.onLine(
                    JsonParsers.line(parser), Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.ROWS, "rows"));
        }
    }

    private Scalar scalar() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return Scalar.EMPTY;
        }
        String text = parser.getText();
        // To JSON, 3.0 and 3 are one number, so they are one category.
        boolean whole = parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT && text.endsWith(".0");
        return new Scalar(
                whole ? text.substring(0, text.length() - 2) : DecodedText.trim(text),
                parser.currentToken().isNumeric());
    }
}
