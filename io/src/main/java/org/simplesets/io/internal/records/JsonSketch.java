package org.simplesets.io.internal.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.text.DecodedText;

/** The structure of a JSON value, as far as the start of the file shows it. */
final class JsonSketch {
    private final JsonToken start;
    private final String text;
    private final Map<String, JsonSketch> members = new LinkedHashMap<>();
    private final List<JsonSketch> items = new ArrayList<>();
    private boolean whole;

    private JsonSketch(JsonParser parser) throws IOException {
        start = parser.currentToken();
        text = parser.getText();
    }

    /** The value that a file is; null if it has none or several, as JSON Lines has. */
    static @Nullable JsonSketch of(DecodedText text) throws IOException {
        JsonParser parser = JsonParsers.parser(new StringReader(text.head()));
        JsonSketch root = null;
        try (parser) {
            if (parser.nextToken() == null) {
                return null;
            }
            root = new JsonSketch(parser);
            root.fill(parser);
            return parser.nextToken() == null ? root : null;
        } catch (JsonProcessingException e) {
            if (!text.continues()) {
                throw JsonParsers.refusal(e, parser);
            }
            // The head ends in mid-air. True damage is met again when the whole text is read.
            return root;
        }
    }

    private void fill(JsonParser parser) throws IOException {
        while (start.isStructStart() && !parser.nextToken().isStructEnd()) {
            if (parser.currentToken() != JsonToken.FIELD_NAME) {
                JsonSketch child = new JsonSketch(parser);
                if (isObject()) {
                    members.put(parser.currentName(), child);
                } else if (child.start != JsonToken.VALUE_NULL || !items.isEmpty()) {
                    items.add(child);
                }
                child.fill(parser);
            }
        }
        whole = true;
    }

    boolean isObject() {
        return start == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return start == JsonToken.START_ARRAY;
    }

    boolean isScalar() {
        return start.isScalarValue();
    }

    /** Whether its end was seen. */
    boolean isWhole() {
        return whole;
    }

    /** Whether this is a list whose first item is of some kind. */
    boolean lists(Predicate<JsonSketch> kind) {
        return !items.isEmpty() && kind.test(items.get(0));
    }

    Map<String, JsonSketch> members() {
        return members;
    }

    List<String> texts() {
        return items.stream().map(item -> DecodedText.trim(item.text)).toList();
    }

    /** The names of the scalars in an object and in the objects within it. */
    List<String> leaves() {
        List<String> names = new ArrayList<>();
        members.forEach((name, member) -> names.addAll(member.isScalar() ? List.of(name) : member.leaves()));
        return names;
    }
}
