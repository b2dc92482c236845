package org.simplesets.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** JSON parsers that keep to the limits, and forgive what hand editing and Python leave in a file. */
public final class JsonParsers {
    private JsonParsers() {}

    /** A parser that allows comments, a comma after the last item, and NaN. */
    public static JsonParser parser(Reader reader) throws IOException {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxStringLength(Limits.FIELD_LENGTH)
                        .maxNameLength(Limits.FIELD_LENGTH)
                        .maxNumberLength(Limits.FIELD_LENGTH)
                        .build())
                .build()
                .createParser(reader);
    }

    /** Reads on to the end, so that damage after the rows is noticed too. */
    public static void skipRest(JsonParser parser) throws IOException {
        while (parser.nextToken() != null) {
            parser.skipChildren();
        }
    }

    /** The line on which the parser's current token starts. */
    public static long line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    /** The parser's complaint, without its talk of Java classes. */
    public static InputException refusal(JsonProcessingException failure, JsonParser parser) {
        JsonLocation where = failure.getLocation() != null ? failure.getLocation() : parser.currentLocation();
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof StreamConstraintsException) {
            return Refusals.onLine(
                    where.getLineNr(),
                    Notice.Kind.PAST_LIMIT,
                    message.contains("nesting")
                            ? Limits.exceeded(Limits.NESTING, "levels of JSON nesting")
                            : Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field"));
        }
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return Refusals.onLine(
                    where.getLineNr(), Notice.Kind.MALFORMED_INPUT, "the JSON ends too soon; the file may be cut off");
        }
        return Refusals.onLine(
                where.getLineNr(),
                Notice.Kind.MALFORMED_INPUT,
                "not valid JSON at column " + where.getColumnNr() + ": "
                        + message.replaceFirst("(?s)( \\((for \\w+ starting|start marker)|: enable `).*", ""));
    }
}
