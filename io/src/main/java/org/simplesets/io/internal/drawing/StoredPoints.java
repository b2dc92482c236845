package org.simplesets.io.internal.drawing;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.pattern.Points;

/** Reads a drawing's list of points. The entries of one item follow one another. */
final class StoredPoints {
    private record Entry(
            double x,
            double y,
            String category,
            String name,
            @Nullable Double item,
            int row,
            @Nullable Double size) {}

    private final JsonParser parser;
    private final Points.Builder points = Points.builder();
    private final List<Entry> ofItem = new ArrayList<>();
    private final Set<Double> items = new HashSet<>();

    private boolean isEmpty = true;
    private String sizeName = "";

    private StoredPoints(JsonParser parser) {
        this.parser = parser;
    }

    /** Nothing for an empty list. */
    static Optional<Points> read(JsonParser parser) throws IOException {
        StoredPoints stored = new StoredPoints(parser);
        JsonValues.forEachItem(parser, "a list of points", () -> stored.add(stored.entry()));
        stored.endItem();
        return stored.isEmpty ? Optional.empty() : Optional.of(stored.points.build());
    }

    private Entry entry() throws IOException {
        JsonValues.expect(parser, JsonToken.START_OBJECT, "a point such as {\"x\": 1, \"y\": 2, \"category\": \"a\"}");
        Double x = null;
        Double y = null;
        Double item = null;
        Double size = null;
        int row = 0;
        String label = "";
        String category = null;
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            switch (name) {
                case "x" -> x = JsonValues.number(parser);
                case "y" -> y = JsonValues.number(parser);
                case "item" -> item = JsonValues.number(parser);
                case "size" -> size = JsonValues.number(parser);
                case "sizeName" -> sizeName = JsonValues.text(parser);
                case "row" -> row = row(parser);
                case "name" -> label = JsonValues.text(parser);
                case "category" -> category = JsonValues.text(parser);
                default -> parser.skipChildren();
            }
        }
        if (x == null || y == null || category == null) {
            throw JsonValues.fault(parser, "a point needs x, y and category");
        }
        return new Entry(x, y, category, label, item, row, size);
    }

    private static int row(JsonParser parser) throws IOException {
        double row = JsonValues.number(parser);
        if (row < 1 || row != (int) row) {
            throw JsonValues.fault(parser, "a row is a whole number from 1, but this is " + parser.getText());
        }
        return (int) row;
    }

    private void add(Entry entry) throws IOException {
        if (entry.item == null || items.add(entry.item)) {
            endItem();
        } else if (!ofItem.stream()
                .allMatch(other -> entry.item.equals(other.item)
                        && other.x == entry.x
                        && other.y == entry.y
                        && !other.category.equals(entry.category))) {
            throw JsonValues.fault(
                    parser, "the points of an item must follow one another, at one place and in different categories");
        }
        ofItem.add(entry);
    }

    private void endItem() {
        if (!ofItem.isEmpty()) {
            Entry first = ofItem.get(0);
            isEmpty = false;
            if (first.size != null) {
                points.markerSize(sizeName, first.size);
            }
            points.row(first.row)
                    .add(first.x, first.y, ofItem.stream().map(Entry::category).toList(), first.name);
            ofItem.clear();
        }
    }
}
