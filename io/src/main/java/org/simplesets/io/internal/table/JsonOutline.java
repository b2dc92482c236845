package org.simplesets.io.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Tells from the start of a JSON file whether its records are wrapped in an object, and in which member. */
final class JsonOutline {
    private static final List<String> USUAL_MEMBERS =
            List.of("features", "points", "data", "records", "rows", "items", "results", "values");

    private JsonOutline() {}

    /** The member of a top-level object that lists the records. Other top-level objects are records themselves. */
    static String memberWithRecords(DecodedText text, @Nullable String asked, Consumer<Notice> notices)
            throws IOException {
        if (asked != null) {
            return asked;
        }
        List<String> lists = listsOfObjects(text);
        for (String usual : USUAL_MEMBERS) {
            if (lists.contains(usual)) {
                return usual;
            }
        }
        if (lists.size() > 1) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "the JSON has several lists of records, " + Refusals.quote(lists) + "; choose one with ",
                    Setting.SHEET);
        }
        if (lists.isEmpty()) {
            return USUAL_MEMBERS.get(0);
        }
        notices.accept(Notice.of(
                Notice.Kind.READING_ASSUMED,
                "the records are read from " + Refusals.quote(lists) + "; ",
                Setting.SHEET,
                " names another member"));
        return lists.get(0);
    }

    private static List<String> listsOfObjects(DecodedText text) throws IOException {
        List<String> lists = new ArrayList<>();
        JsonParser parser = JsonParsers.parser(new StringReader(text.head()));
        try (parser) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return lists;
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    if (parser.nextToken() == JsonToken.START_OBJECT) {
                        lists.add(name);
                    }
                    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                        parser.skipChildren();
                    }
                }
                parser.skipChildren();
            }
            // In JSON Lines, a list belongs to its record.
            return parser.nextToken() == null ? lists : List.of();
        } catch (JsonProcessingException e) {
            if (!text.continues()) {
                throw JsonParsers.refusal(e, parser);
            }
            // The head ends in mid-air. True damage is met again when the whole text is read.
            return lists;
        }
    }
}
