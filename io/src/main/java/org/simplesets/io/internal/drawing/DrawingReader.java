package org.simplesets.io.internal.drawing;

import static org.simplesets.io.internal.text.Refusals.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.Plane;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.stored.StackRecovery;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/**
 * Reads a drawing, or one of its insets. The members may come in any order, and those that are not known are passed
 * over.
 */
public final class DrawingReader {
    private final JsonParser parser;
    private final StoredPlane plane = new StoredPlane();
    private @Nullable Double radius;
    private @Nullable Double partitionRadius;
    private @Nullable Double time;
    private @Nullable String method;
    private boolean hasPoints;

    /** Null if there are none, as in an overview without shapes. */
    private @Nullable Points points;

    private @Nullable List<String> noShape;
    private @Nullable Vector2D page;
    private @Nullable List<PatternParser.Entry> patterns;
    private @Nullable List<Shape> shapes;
    private double closing = Drawing.USUAL_CLOSING;
    private @Nullable Points background;
    private @Nullable Bounds2D window;
    private @Nullable Double magnification;
    private final List<DrawingReader> insets = new ArrayList<>();
    private boolean statesFormat;
    private boolean statesStacking = true;

    private DrawingReader(JsonParser parser) {
        this.parser = parser;
    }

    public static Drawing read(InputStream in) throws IOException {
        DecodedText text = DecodedText.decode(in);
        if (!text.head().matches("(?s)\\s*([{/].*)?")) {
            throw noDrawing("it is no JSON object");
        }
        return JsonValues.readObject(
                text, "a drawing, which is a JSON object", parser -> new DrawingReader(parser).drawing());
    }

    private DrawingReader readMembers() throws IOException {
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            statesFormat |= name.equals("format");
            try {
                readMember(name);
            } catch (IllegalArgumentException e) {
                throw JsonValues.fault(parser, String.valueOf(e.getMessage()));
            }
        }
        return this;
    }

    private Drawing drawing() throws IOException {
        readMembers();
        if (!statesFormat) {
            throw noDrawing("it lacks \"format\": \"" + DrawingWriter.FORMAT + "\"");
        }
        try {
            Plane own = plane.around(allPoints().includingBackground());
            List<Inset> views = new ArrayList<>();
            for (DrawingReader inset : insets) {
                Inset view = Inset.of(
                        JsonValues.required(inset.window, "window"),
                        JsonValues.required(inset.magnification, "magnification"));
                views.add(!inset.hasPoints ? view : view.withDrawing(inset.assemble(own)));
            }
            return assemble(own).withInsets(views, window);
        } catch (IllegalArgumentException e) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, String.valueOf(e.getMessage()));
        }
    }

    private static InputException noDrawing(String cause) {
        return Refusals.of(Notice.Kind.NO_DRAWING, "this is no stored drawing: " + cause);
    }

    private void readMember(String name) throws IOException {
        switch (name) {
            case "radius" -> radius = JsonValues.number(parser);
            case "partitionRadius" -> partitionRadius = JsonValues.number(parser);
            case "time" -> time = JsonValues.number(parser);
            case "method" -> method = JsonValues.text(parser);
            case "projection", "centre", "aspect", "axes", "system" -> plane.read(name, parser);
            case "points" -> {
                points = StoredPoints.read(parser).orElse(null);
                hasPoints = true;
            }
            case "noShape" -> noShape = readNames();
            case "overview" -> page = readPage();
            case "background" -> background = StoredPoints.read(parser).orElse(null);
            case "closing" -> closing = JsonValues.number(parser);
            case "window" -> window = readBox();
            case "magnification" -> magnification = JsonValues.number(parser);
            case "insets" ->
                JsonValues.forEachItem(parser, "a list of insets", () -> {
                    JsonValues.expect(parser, JsonToken.START_OBJECT, "an inset, which is an object");
                    insets.add(new DrawingReader(parser).readMembers());
                });
            case "patterns" -> patterns = PatternParser.read(parser, true);
            case "shapes" -> shapes = readShapes();
            default -> PatternParser.checkOrSkip(name, parser);
        }
    }

    private Drawing assemble(Plane own) throws InputException {
        double dilation = JsonValues.required(radius, "radius");
        if (!(dilation >= 1e-60 && dilation <= 1e60)) {
            throw new IllegalArgumentException("the radius must be from 1e-60 to 1e60, but is " + dilation);
        }
        Partition partition = PatternParser.partition(
                JsonValues.required(patterns, "patterns"), allPoints().withPlane(own));
        if (time != null) {
            partition = partition.withTime(time).withRadius(dilation);
        }
        if (partitionRadius != null) {
            partition = partition.withRadius(partitionRadius);
        }
        Drawing drawing = Drawing.of(partition, dilation, JsonValues.required(shapes, "shapes"));
        requireOwnCategories(drawing);
        if (!statesStacking) {
            drawing = Drawing.of(partition, dilation, StackRecovery.of(drawing.shapes(), dilation));
        }
        drawing = page == null ? drawing : drawing.withOverviewPage(page);
        return (method == null ? drawing : drawing.withMethod(method)).withClosing(closing);
    }

    private Points allPoints() throws InputException {
        if (hasPoints && points == null && background == null) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "there are no points; at least one is needed");
        }
        if (background == null) {
            return JsonValues.required(points, "points");
        }
        Points shaped = hasPoints && points == null
                ? background.withLoose(point -> true)
                : JsonValues.required(points, "points");
        return noShape == null ? shaped.withBackground(background) : shaped.withBackground(background, noShape);
    }

    private List<String> readNames() throws IOException {
        List<String> names = new ArrayList<>();
        JsonValues.forEachItem(parser, "a list of categories", () -> names.add(JsonValues.text(parser)));
        return names;
    }

    private Vector2D readPage() throws IOException {
        JsonValues.expect(parser, JsonToken.START_OBJECT, "a page such as {\"width\": 180, \"height\": 200}");
        Double width = null;
        Double height = null;
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            switch (name) {
                case "width" -> width = JsonValues.number(parser);
                case "height" -> height = JsonValues.number(parser);
                default -> parser.skipChildren();
            }
        }
        return Vector2D.of(JsonValues.required(width, "width"), JsonValues.required(height, "height"));
    }

    private Bounds2D readBox() throws IOException {
        double[] sides = JsonValues.numbers(parser, 4, "a box [left, bottom, right, top]");
        return Bounds2D.from(Vector2D.of(sides[0], sides[1]), Vector2D.of(sides[2], sides[3]));
    }

    private static void requireOwnCategories(Drawing drawing) {
        for (int index = 0; index < drawing.shapes().size(); index++) {
            Shape shape = drawing.shapes().get(index);
            if (shape.patterns().isEmpty()) {
                throw new IllegalArgumentException("shape " + index + " has no pattern");
            }
            for (int pattern : shape.patterns()) {
                String actual = drawing.points()
                        .category(drawing.partition().patterns().get(pattern).pointAt(0));
                if (!actual.equals(shape.category())) {
                    throw new IllegalArgumentException("shape " + index + " has the category " + quote(shape.category())
                            + ", but its points have " + quote(actual));
                }
            }
        }
    }

    private List<Shape> readShapes() throws IOException {
        List<Shape> read = new ArrayList<>();
        JsonValues.forEachItem(parser, "a list of shapes", () -> read.add(readShape()));
        return read;
    }

    private Shape readShape() throws IOException {
        JsonValues.expect(parser, JsonToken.START_OBJECT, "a shape, which is an object");
        String category = null;
        int[] own = null;
        Region outline = null;
        Region visible = null;
        List<Chain> visibleOutline = null;
        Double width = null;
        boolean woven = false;
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            switch (name) {
                case "category" -> category = JsonValues.text(parser);
                case "patterns" -> own = PatternParser.readIndices(parser, "pattern");
                case "outline" -> outline = Region.ofBoundary(readPaths(Contour::ofVertices));
                case "visible" -> visible = Region.ofBoundary(readPaths(Contour::ofVertices));
                case "visibleOutline" -> visibleOutline = readPaths(DrawingReader::chain);
                case "radius" -> width = JsonValues.number(parser);
                case "woven" -> woven = parser.getBooleanValue();
                default -> parser.skipChildren();
            }
        }
        if (category == null || own == null || outline == null || visible == null) {
            throw JsonValues.fault(parser, "a shape needs category, patterns, outline and visible");
        }
        Shape whole = Shape.of(category, IntStream.of(own).boxed().toList(), outline);
        boolean covered = !visible.equals(outline);
        statesStacking &= visibleOutline != null || !covered;
        return (width == null ? whole : whole.withRadius(width))
                .stacked(
                        covered ? visible : outline,
                        visibleOutline != null ? visibleOutline : whole.visibleOutline(),
                        woven);
    }

    private <T> List<T> readPaths(Function<double[], T> path) throws IOException {
        List<T> paths = new ArrayList<>();
        JsonValues.forEachItem(parser, "a list of paths", () -> {
            DoubleStream.Builder vertices = DoubleStream.builder();
            JsonValues.forEachItem(parser, "a list of vertices", () -> {
                for (double number : JsonValues.numbers(parser, 3, "a vertex [x, y, bulge]")) {
                    vertices.add(number);
                }
            });
            paths.add(path.apply(vertices.build().toArray()));
        });
        return paths;
    }

    private static Chain chain(double[] vertices) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i + 3 < vertices.length; i += 3) {
            edges.addAll(Edge.between(vertices[i], vertices[i + 1], vertices[i + 3], vertices[i + 4], vertices[i + 2]));
        }
        return new Chain(edges);
    }
}
