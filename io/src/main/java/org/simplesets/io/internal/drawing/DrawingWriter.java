package org.simplesets.io.internal.drawing;

import static org.simplesets.io.internal.json.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.io.internal.json.JsonLayout;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;

/** Streams a drawing as JSON, with every number exact. docs/formats.md defines the format. */
public final class DrawingWriter {
    /** The value of the member {@code format}. */
    public static final String FORMAT = "simplesets-drawing";

    /** The value of the member {@code version}. Adding members does not change it. */
    public static final int VERSION = 1;

    private final JsonGenerator json;

    private DrawingWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes a drawing, and leaves the stream open. */
    public static void write(Drawing drawing, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonLayout.generator(out)) {
            new DrawingWriter(json).drawing(drawing);
        }
    }

    private void drawing(Drawing drawing) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("version", VERSION);
        settings(drawing);
        if (drawing.method().isPresent()) {
            json.writeStringField("method", drawing.method().get());
        }
        StoredPlane.write(drawing.points().plane(), json);
        if (drawing.window().isPresent()) {
            window(drawing.window().get());
        }
        content(drawing);
        if (!drawing.insets().isEmpty()) {
            insets(drawing.insets());
        }
        json.writeEndObject();
    }

    private void settings(Drawing drawing) throws IOException {
        number(json, "radius", drawing.radius());
        OptionalDouble time = drawing.partition().time();
        if (time.isPresent()) {
            number(json, "time", time.getAsDouble());
        } else {
            json.writeNullField("time");
        }
        double found = drawing.partition().radius().orElse(drawing.radius());
        if (found != drawing.radius()
                || (time.isEmpty() && drawing.partition().radius().isPresent())) {
            number(json, "partitionRadius", found);
        }
        if (drawing.closing() != Drawing.USUAL_CLOSING) {
            number(json, "closing", drawing.closing());
        }
        if (drawing.overviewPage().isPresent()) {
            json.writeObjectFieldStart("overview");
            number(json, "width", drawing.overviewPage().get().getX());
            number(json, "height", drawing.overviewPage().get().getY());
            json.writeEndObject();
        }
    }

    private void content(Drawing drawing) throws IOException {
        points("points", drawing.points(), 0);
        if (drawing.points().background().isPresent()) {
            points(
                    "background",
                    drawing.points().background().get(),
                    drawing.points().itemCount());
            json.writeArrayFieldStart("noShape");
            for (String category : drawing.points().noShape()) {
                json.writeString(category);
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("patterns");
        for (Pattern pattern : drawing.partition().patterns()) {
            pattern(pattern, drawing.points());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("shapes");
        for (Shape shape : drawing.shapes()) {
            shape(shape);
        }
        json.writeEndArray();
    }

    private void insets(List<Inset> insets) throws IOException {
        json.writeArrayFieldStart("insets");
        for (Inset inset : insets) {
            json.writeStartObject();
            window(inset.window());
            number(json, "magnification", inset.magnification());
            if (inset.drawing().isPresent()) {
                settings(inset.drawing().get());
                content(inset.drawing().get());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void window(Bounds2D box) throws IOException {
        json.writeArrayFieldStart("window");
        for (Vector2D corner : List.of(box.getMin(), box.getMax())) {
            number(json, corner.getX());
            number(json, corner.getY());
        }
        json.writeEndArray();
    }

    private void points(String name, Points points, int firstItem) throws IOException {
        json.writeArrayFieldStart(name);
        for (int point = 0; point < points.size(); point++) {
            json.writeStartObject();
            number(json, "x", points.x(point));
            number(json, "y", points.y(point));
            json.writeStringField("category", points.category(point));
            if (points.row(point) > 0) {
                json.writeNumberField("row", points.row(point));
            }
            if (points.itemCount() < points.size()) {
                json.writeNumberField("item", firstItem + points.item(point));
            }
            if (!Double.isNaN(points.markerSize(point))) {
                number(json, "size", points.markerSize(point));
                if (point == 0) {
                    json.writeStringField("sizeName", points.markerSizeName());
                }
            }
            if (!points.name(point).isEmpty()) {
                json.writeStringField("name", points.name(point));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void pattern(Pattern pattern, Points points) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", pattern.kind().name().toLowerCase(Locale.ROOT));
        json.writeStringField("category", points.category(pattern.pointAt(0)));
        json.writeFieldName("points");
        json.writeArray(pattern.points(), 0, pattern.size());
        if (pattern.kind() == Pattern.Kind.GRAPH) {
            indexLists("edges", pattern.edges());
            if (!pattern.faces().isEmpty()) {
                indexLists("faces", pattern.faces());
            }
        }
        if (pattern.coverRadius().isPresent()) {
            number(json, "coverRadius", pattern.coverRadius().getAsDouble());
        }
        json.writeEndObject();
    }

    private void indexLists(String name, List<int[]> lists) throws IOException {
        json.writeArrayFieldStart(name);
        for (int[] list : lists) {
            json.writeArray(list, 0, list.length);
        }
        json.writeEndArray();
    }

    private void shape(Shape shape) throws IOException {
        json.writeStartObject();
        json.writeStringField("category", shape.category());
        json.writeArrayFieldStart("patterns");
        for (int pattern : shape.patterns()) {
            json.writeNumber(pattern);
        }
        json.writeEndArray();
        if (shape.radius().isPresent()) {
            number(json, "radius", shape.radius().getAsDouble());
        }
        region("outline", shape.outline());
        region("visible", shape.visible());
        List<Chain> whole =
                shape.outline().contours().stream().map(Contour::asChain).toList();
        if (!shape.visible().equals(shape.outline()) || !shape.visibleOutline().equals(whole)) {
            stretches(shape.visibleOutline());
        }
        if (shape.isWoven()) {
            json.writeBooleanField("woven", true);
        }
        json.writeEndObject();
    }

    private void region(String name, Region region) throws IOException {
        json.writeArrayFieldStart(name);
        for (Contour contour : region.contours()) {
            json.writeStartArray();
            vertices(contour.edges());
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void stretches(List<Chain> chains) throws IOException {
        json.writeArrayFieldStart("visibleOutline");
        for (Chain chain : chains) {
            json.writeStartArray();
            vertices(chain.edges());
            Edge last = chain.edges().get(chain.edges().size() - 1);
            vertex(last.x1(), last.y1(), 0);
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void vertices(List<Edge> edges) throws IOException {
        for (Edge edge : edges) {
            vertex(edge.x0(), edge.y0(), edge.bulge());
        }
    }

    private void vertex(double x, double y, double bulge) throws IOException {
        json.writeStartArray();
        number(json, x);
        number(json, y);
        number(json, bulge);
        json.writeEndArray();
    }
}
