package org.simplesets.io.internal.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.figure.Underlay;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** Reads the lines and polygons of a GeoJSON file, wherever they are nested. */
public final class GeoJsonFeatures {
    /** One array of a geometry's coordinates, which holds positions or further such arrays. */
    private record Nest(List<Vector2D> positions, List<Nest> children) {
        List<List<Vector2D>> lines() {
            return children.stream().map(Nest::positions).toList();
        }

        /** Whether positions lie at this depth only. */
        boolean hasDepth(int depth) {
            return depth == 1
                    ? children.isEmpty()
                    : positions.isEmpty() && children.stream().allMatch(child -> child.hasDepth(depth - 1));
        }
    }

    private final JsonParser parser;
    private final List<List<Vector2D>> lines = new ArrayList<>();
    private final List<List<List<Vector2D>>> polygons = new ArrayList<>();

    private GeoJsonFeatures(JsonParser parser) {
        this.parser = parser;
    }

    public static Underlay read(InputStream in) throws IOException {
        JsonParser parser = JsonParsers.parser(DecodedText.decode(in).reader());
        GeoJsonFeatures shapes = new GeoJsonFeatures(parser);
        try {
            while (parser.nextToken() != null) {
                shapes.readValue();
            }
        } catch (JsonProcessingException e) {
            throw Refusals.within(
                    "an underlay must be PNG, JPEG or GeoJSON; ",
                    JsonParsers.refusal(e, parser).notice());
        }
        if (shapes.lines.isEmpty() && shapes.polygons.isEmpty()) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "there are no GeoJSON lines or polygons");
        }
        try {
            return Underlay.dataFeatures(
                    shapes.polygons.stream().map(GeoJsonFeatures::flat).toList(), flat(shapes.lines));
        } catch (IllegalArgumentException e) {
            throw Refusals.of(Notice.Kind.BAD_VALUE, String.valueOf(e.getMessage()));
        }
    }

    private static List<double[]> flat(List<List<Vector2D>> lines) {
        return lines.stream()
                .map(line -> line.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.toArray()))
                        .toArray())
                .toList();
    }

    private void readValue() throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readValue();
            }
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            readObject();
        }
    }

    private void readObject() throws IOException {
        long line = JsonParsers.line(parser);
        String type = "";
        Nest coordinates = new Nest(List.of(), List.of());
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (name.equals("type") && value == JsonToken.VALUE_STRING) {
                type = parser.getText();
            } else if (name.equals("coordinates") && value == JsonToken.START_ARRAY) {
                coordinates = new Nest(new ArrayList<>(), new ArrayList<>());
                readInto(coordinates);
            } else if (List.of("features", "geometry", "geometries").contains(name)) {
                readValue();
            } else {
                parser.skipChildren();
            }
        }
        for (Nest geometry : coordinates.children) {
            add(type, geometry, line);
        }
    }

    private void add(String type, Nest nest, long line) throws InputException {
        int depth = 0;
        switch (type) {
            case "LineString" -> {
                depth = 1;
                lines.add(nest.positions);
            }
            case "MultiLineString" -> {
                depth = 2;
                lines.addAll(nest.lines());
            }
            case "Polygon" -> {
                depth = 2;
                polygons.add(nest.lines());
            }
            case "MultiPolygon" -> {
                depth = 3;
                nest.children.forEach(polygon -> polygons.add(polygon.lines()));
            }
            default -> {}
        }
        if (depth > 0 && !nest.hasDepth(depth)) {
            throw Refusals.onLine(
                    line, Notice.Kind.MALFORMED_INPUT, "the coordinates are not nested as a " + type + "'s are");
        }
    }

    /** Reads the array at which the parser stands, as a position or a child of its parent. */
    private void readInto(Nest parent) throws IOException {
        if (parser.nextToken().isNumeric()) {
            parent.positions.add(readPosition());
            return;
        }
        Nest nest = new Nest(new ArrayList<>(), new ArrayList<>());
        for (; parser.currentToken() == JsonToken.START_ARRAY; parser.nextToken()) {
            readInto(nest);
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw notAPosition();
        }
        parent.children.add(nest);
    }

    private Vector2D readPosition() throws IOException {
        double x = parser.getDoubleValue();
        Vector2D position = Vector2D.of(x, parser.nextToken().isNumeric() ? parser.getDoubleValue() : Double.NaN);
        if (!position.isFinite()) {
            throw notAPosition();
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            parser.skipChildren();
        }
        return position;
    }

    private InputException notAPosition() {
        return Refusals.onLine(
                JsonParsers.line(parser), Notice.Kind.MALFORMED_INPUT, "a position needs two finite numbers");
    }
}
