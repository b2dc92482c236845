package org.simplesets.io.internal.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.io.internal.table.Feature;
import org.simplesets.io.internal.table.FeatureRows;
import org.simplesets.io.internal.table.Header;
import org.simplesets.io.internal.table.Hints;
import org.simplesets.io.internal.table.RowSource;
import org.simplesets.io.internal.table.ScalarQueue;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;

/** Opens JSON as a table. */
public final class JsonTable {
    private static final Pattern DRAWING_FORMAT = Pattern.compile("\"format\"\\s*:\\s*\"simplesets-drawing\"");

    private JsonTable() {}

    public static Table read(DecodedText text, Hints hints, Consumer<Notice> notices) throws IOException {
        boolean isDrawing = DRAWING_FORMAT.matcher(text.head()).find();
        if (isDrawing) {
            notices.accept(Notice.of(
                    Notice.Kind.STORED_DRAWING,
                    "this is a stored drawing, of which only the points are read, as plain x and y"));
        }
        if (isDrawing && hints.sheet() == null) {
            // Most of an overview's points, or all, may be in its background.
            JsonRecords records =
                    new JsonRecords(JsonParsers.parser(text.reader()), List.of("points", "background"), false);
            return FeatureRows.read(new StoredItems(new JsonFeatures(records)), notices);
        }
        JsonOutline outline = JsonOutline.of(text, hints, notices);
        JsonParser parser = JsonParsers.parser(text.reader());
        try {
            ScalarQueue labels =
                    outline.form() == JsonOutline.Form.RECORDS ? new ScalarQueue() : seek(parser, outline.path());
            return switch (outline.form()) {
                case RECORDS, KEYED_RECORDS -> {
                    boolean keyed = outline.form() == JsonOutline.Form.KEYED_RECORDS;
                    Feature.Source records = new JsonFeatures(new JsonRecords(parser, List.of(outline.path()), keyed));
                    yield FeatureRows.read(isDrawing ? new StoredItems(records) : records, notices);
                }
                case COLUMNS -> JsonColumns.read(parser, notices);
                case LISTS -> {
                    List<String> columns = new ArrayList<>(outline.columns());
                    boolean labelled = labels.size() > 0 && !columns.isEmpty() && !columns.contains("index");
                    RowSource rows = new JsonLists(parser, labelled ? labels : new ScalarQueue(), columns.size());
                    if (labelled) {
                        columns.add("index");
                    }
                    yield columns.isEmpty()
                            ? Header.find(Layout.GRID, rows, hints.knownNames(), notices)
                            : new Table(Layout.GRID, columns, Table.IN_RECORDS, rows.takeSample(), rows);
                }
            };
        } catch (JsonProcessingException e) {
            throw JsonParsers.refusal(e, parser);
        }
    }

    /**
     * Moves to the start of the value at a path, which the outline has seen. Gives pandas' index, if one is on the way.
     */
    private static ScalarQueue seek(JsonParser parser, String path) throws IOException {
        ScalarQueue labels = new ScalarQueue();
        parser.nextToken();
        for (String rest = path; !rest.isEmpty(); ) {
            String name = JsonValues.nextMember(parser);
            if (name == null) {
                throw JsonValues.fault(parser, "there is no member " + Refusals.quote(path));
            } else if (rest.equals(name)) {
                rest = "";
            } else if (rest.startsWith(name + ".") && parser.currentToken() == JsonToken.START_OBJECT) {
                rest = rest.substring(name.length() + 1);
            } else if (rest.equals("data") && name.equals("index") && parser.currentToken() == JsonToken.START_ARRAY) {
                JsonColumns.readColumn(parser, labels, null);
            } else {
                parser.skipChildren();
            }
        }
        return labels;
    }
}
