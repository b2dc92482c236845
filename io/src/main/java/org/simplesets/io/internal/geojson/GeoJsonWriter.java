package org.simplesets.io.internal.geojson;

import static org.simplesets.io.internal.json.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.io.internal.json.JsonLayout;
import org.simplesets.io.internal.json.JsonNumbers;
import org.simplesets.io.internal.table.CoordinateSystem;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;

/** Streams the shapes of a drawing as RFC 7946 GeoJSON, in the input's coordinates. See docs/formats.md. */
public final class GeoJsonWriter {
    /** A finer tolerance would give each disc more than 3,000 vertices. */
    private static final double FINEST_IN_RADII = 1e-6;

    /** A coarser tolerance would save no vertices. */
    private static final double COARSEST_IN_RADII = 0.5;

    /** In metres: well above the rounding of a projection's inverse. */
    private static final double FINEST_ON_MAP = 1e-6;

    private static final double METRES_PER_DEGREE = 111_700;

    private final Drawing drawing;
    private final Plane plane;
    private final double tolerance;
    private final boolean visibleParts;

    /**
     * Prepares to write a drawing.
     *
     * @param tolerance how far a polygon may stray from its shape, in units of the plane
     * @param visibleParts whether to leave out what other shapes cover
     */
    public GeoJsonWriter(Drawing drawing, double tolerance, boolean visibleParts) {
        if (tolerance < FINEST_IN_RADII * drawing.radius()) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.TOO_FINE,
                    Setting.TOLERANCE,
                    " is " + JsonNumbers.shortest(tolerance) + ", but must be at least a millionth of the radius "
                            + JsonNumbers.shortest(drawing.radius())));
        }
        this.drawing = drawing;
        plane = drawing.points().plane();
        this.tolerance = Math.min(tolerance, COARSEST_IN_RADII * drawing.radius());
        this.visibleParts = visibleParts;
    }

    /** Writes a feature for each shape, from bottom to top. */
    public void write(OutputStream out) throws IOException {
        try (JsonGenerator json = JsonLayout.generator(out)) {
            json.writeStartObject();
            members(json);
            if (!drawing.insets().isEmpty()) {
                json.writeArrayFieldStart("insets");
                for (Inset inset : drawing.insets()) {
                    inset(json, inset);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
    }

    /** Its shapes would overlap those of the main view, so they are a collection of their own, in a foreign member. */
    private void inset(JsonGenerator json, Inset inset) throws IOException {
        json.writeStartObject();
        number(json, "magnification", inset.magnification());
        Vector2D from = inset.window().getMin();
        Vector2D to = inset.window().getMax();
        json.writeArrayFieldStart("corners");
        for (Vector2D corner :
                List.of(from, Vector2D.of(to.getX(), from.getY()), to, Vector2D.of(from.getX(), to.getY()))) {
            Vector2D place = plane.toData(corner.getX(), corner.getY());
            if (place.isFinite()) {
                json.writeStartArray();
                number(json, plane instanceof MapPlane ? Math.IEEEremainder(place.getX(), 360) : place.getX());
                number(json, place.getY());
                json.writeEndArray();
            }
        }
        json.writeEndArray();
        if (inset.drawing().isPresent()) {
            Drawing own = inset.drawing().get();
            new GeoJsonWriter(
                            own,
                            Math.max(FINEST_IN_RADII * own.radius(), tolerance * own.radius() / drawing.radius()),
                            visibleParts)
                    .members(json);
        }
        json.writeEndObject();
    }

    private void members(JsonGenerator json) throws IOException {
        json.writeStringField("type", "FeatureCollection");
        if (plane instanceof ChartPlane chart) {
            system(json, CoordinateSystem.nameForGis(chart.system()));
        }
        number(json, "radius", drawing.radius());
        number(json, "tolerance", tolerance);
        json.writeArrayFieldStart("features");
        for (int index = 0; index < drawing.shapes().size(); index++) {
            feature(json, index);
        }
        json.writeEndArray();
    }

    /** Without this member of the 2008 specification, a GIS takes any coordinates for degrees. */
    private static void system(JsonGenerator json, String name) throws IOException {
        json.writeObjectFieldStart("crs");
        json.writeStringField("type", "name");
        json.writeObjectFieldStart("properties");
        json.writeStringField("name", name);
        json.writeEndObject();
        json.writeEndObject();
    }

    private void feature(JsonGenerator json, int index) throws IOException {
        Shape shape = drawing.shapes().get(index);
        int points = 0;
        for (int pattern : shape.patterns()) {
            points += drawing.partition().patterns().get(pattern).size();
        }
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeNumberField("id", index);
        json.writeObjectFieldStart("properties");
        json.writeStringField("category", shape.category());
        json.writeNumberField("points", points);
        json.writeNumberField("order", index);
        json.writeEndObject();
        json.writeFieldName("geometry");
        geometry(json, polygons(visibleParts ? shape.visible() : shape.outline()));
        json.writeEndObject();
    }

    /** A region too small for the precision of the file's coordinates becomes a speck within the tolerance. */
    private List<List<Contour>> polygons(Region region) {
        List<List<Contour>> polygons = flattened(region);
        if (polygons.isEmpty() && !region.contours().isEmpty()) {
            Edge edge = region.contours().get(0).edges().get(0);
            polygons = flattened(Region.disc(edge.x0(), edge.y0(), tolerance / 2));
            if (polygons.isEmpty()) {
                throw new RefusedException(Notice.of(
                        Notice.Kind.TOO_FINE,
                        "a shape is too small for the precision of its coordinates, so it "
                                + "cannot be written as GeoJSON; choose a larger ",
                        Setting.RADIUS,
                        " or ",
                        Setting.TOLERANCE));
            }
        }
        return polygons;
    }

    private List<List<Contour>> flattened(Region region) {
        if (plane instanceof MapPlane map) {
            return Polygons.of(onGlobe(region, map));
        }
        boolean mirrored = ((ChartPlane) plane).aspect() < 0;
        // Chords may cross where arcs only came close; making a region of them sorts that out.
        return Polygons.of(Polygons.region(region.contours().stream()
                .map(contour -> ring(mirrored ? contour.reversed() : contour))
                .toList()));
    }

    private Region onGlobe(Region region, MapPlane map) {
        if (holds(region, map.toPlane(0, 90)) && holds(region, map.toPlane(0, -90))) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.OFF_THE_MAP,
                    "a shape holds both poles, so it cannot be written as GeoJSON; " + "choose an earlier ",
                    Setting.TIME,
                    ", or ",
                    Setting.PLANAR));
        }
        boolean mirrored = isMirrored(map);
        List<List<Vector2D>> rings = new ArrayList<>();
        for (Contour contour : region.contours()) {
            rings.addAll(Globe.layOut(ring(mirrored ? contour.reversed() : contour), contour.signedArea() > 0));
        }
        Region flat = Polygons.region(rings);
        boolean cut = rings.size() > region.contours().size();
        return cut ? flat.intersection(Polygons.region(List.of(Globe.WORLD))) : flat;
    }

    /** Whether a map shows the ground as in a mirror, which a PROJ string can ask for with {@code +axis}. */
    private static boolean isMirrored(MapPlane map) {
        double step = 1e-4;
        double longitude = map.centre().getX();
        double latitude = Math.max(-89.9, Math.min(89.9, map.centre().getY()));
        Vector2D here = map.toPlane(longitude, latitude);
        // One of the two steps may cross the map's cut.
        Vector2D east = map.toPlane(longitude + step, latitude).subtract(here);
        Vector2D west = here.subtract(map.toPlane(longitude - step, latitude));
        Vector2D north = map.toPlane(longitude, latitude + step).subtract(here);
        return (east.norm() < west.norm() ? east : west).signedArea(north) < 0;
    }

    private static boolean holds(Region region, Vector2D place) {
        return place.isFinite() && region.contains(place.getX(), place.getY());
    }

    private List<Vector2D> ring(Contour contour) {
        double own = toleranceFor(contour);
        return rounded(new Flattening(plane, own).follow(contour), own);
    }

    /** A contour that is small or thin beside the tolerance is followed more closely, so that it does not collapse. */
    private double toleranceFor(Contour contour) {
        double length = contour.length();
        double finest = Math.max(FINEST_IN_RADII * length, plane instanceof MapPlane ? FINEST_ON_MAP : 0);
        return Math.min(tolerance, Math.max(finest, Math.abs(contour.signedArea()) / length / 2));
    }

    /** A ring with no more decimals than the tolerance calls for. */
    private List<Vector2D> rounded(List<Vector2D> ring, double within) {
        double xUnit = 1;
        double yUnit = 1;
        if (plane instanceof MapPlane map) {
            // The stretch of a map changes along a large ring, so take it where it is greatest.
            Vector2D extreme = Collections.max(ring, (a, b) -> Double.compare(Math.abs(a.getY()), Math.abs(b.getY())));
            xUnit = Math.min(map.metresPerUnit(extreme), map.metresPerUnit(ring.get(0))) / METRES_PER_DEGREE;
            yUnit = xUnit;
        } else if (plane instanceof ChartPlane chart) {
            Vector2D least = Bounds2D.from(ring).getMin();
            xUnit = unit(chart.xScale(), least.getX());
            yUnit = unit(chart.yScale(), least.getY()) / Math.abs(chart.aspect());
        }
        double xSteps = stepsPerUnit(xUnit * within);
        double ySteps = stepsPerUnit(yUnit * within);
        boolean onMap = plane instanceof MapPlane;
        return ring.stream()
                .map(vertex -> Vector2D.of(
                        round(onMap ? Math.IEEEremainder(vertex.getX(), 360) : vertex.getX(), xSteps),
                        round(vertex.getY(), ySteps)))
                .toList();
    }

    /** The power of ten that rounds to a twentieth of a tolerance in the data's units. */
    private static double stepsPerUnit(double within) {
        return StrictMath.pow(10, Math.max(0, Math.ceil(-StrictMath.log10(within / 20))));
    }

    private static double round(double value, double stepsPerUnit) {
        // Beyond 2^53 steps, or with no scale to go by, a number is left as it is.
        return (Math.abs(value * stepsPerUnit) < 0x1p53 ? Math.rint(value * stepsPerUnit) / stepsPerUnit : value) + 0.0;
    }

    private static void geometry(JsonGenerator json, List<List<Contour>> polygons) throws IOException {
        if (polygons.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", polygons.size() == 1 ? "Polygon" : "MultiPolygon");
        json.writeFieldName("coordinates");
        if (polygons.size() == 1) {
            polygon(json, polygons.get(0));
        } else {
            json.writeStartArray();
            for (List<Contour> polygon : polygons) {
                polygon(json, polygon);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void polygon(JsonGenerator json, List<Contour> rings) throws IOException {
        json.writeStartArray();
        for (Contour ring : rings) {
            json.writeStartArray();
            for (int i = 0; i <= ring.edges().size(); i++) {
                Edge edge = ring.edges().get(i % ring.edges().size());
                json.writeStartArray();
                number(json, edge.x0());
                number(json, edge.y0());
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** How much a value changes over one unit of length, at the least. */
    private static double unit(Scale scale, double least) {
        return scale == Scale.LOG ? least : scale.toValue(1) - scale.toValue(0);
    }
}
