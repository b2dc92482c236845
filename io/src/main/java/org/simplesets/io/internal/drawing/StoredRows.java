package org.simplesets.io.internal.drawing;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.simplesets.internal.names.Categories;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Points;

/** The points that have shapes in a stored drawing, by which they are found again in its input. */
public final class StoredRows {
    /** The row is 0 where it was not stored. */
    private record Entry(int row, String category, double x, double y) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Reads a list. Only the patterns of a file have to be sound, so any item counts as a point. */
    public void read(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int row = 0;
            String category = "";
            double x = Double.NaN;
            double y = Double.NaN;
            boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
            for (String name = isObject ? JsonValues.nextMember(parser) : null;
                    name != null;
                    name = JsonValues.nextMember(parser)) {
                switch (name) {
                    case "row" -> row = parser.getValueAsInt();
                    case "category" -> category = Categories.spelled(parser.getText());
                    case "x" -> x = parser.getValueAsDouble();
                    case "y" -> y = parser.getValueAsDouble();
                    default -> {}
                }
                parser.skipChildren();
            }
            parser.skipChildren();
            entries.add(new Entry(row, category, x, y));
        }
    }

    /** The points of the input, with those loose that are not stored. Both lists are in the order of the rows. */
    public Points among(Points input) {
        if (entries.size() == input.size()) {
            return input;
        }
        BitSet shaped = new BitSet();
        int point = 0;
        for (Entry entry : entries) {
            while (point < input.size() && !matches(entry, input, point)) {
                point++;
            }
            if (point == input.size()) {
                throw new RefusedException(Notice.of(
                        Notice.Kind.STORED_DRAWING,
                        "its patterns count only the " + entries.size()
                                + " points that have shapes in its main view, but "
                                + (entry.row == 0
                                        ? "the input has " + input.size()
                                        : "the input lacks the one of row " + entry.row + ", in '" + entry.category
                                                + "'")));
            }
            shaped.set(point++);
        }
        return input.withLoose(other -> !shaped.get(other));
    }

    /** The plane may differ, so the place counts only where a row has several. */
    private static boolean matches(Entry entry, Points input, int point) {
        if (input.row(point) != entry.row
                || !Categories.spelled(input.category(point)).equals(entry.category)) {
            return false;
        }
        int step = input.itemCategories(point).size();
        boolean hasSeveral = (point >= step && input.row(point - step) == entry.row)
                || (point + step < input.size() && input.row(point + step) == entry.row);
        return !hasSeveral || (input.x(point) == entry.x && input.y(point) == entry.y);
    }
}
