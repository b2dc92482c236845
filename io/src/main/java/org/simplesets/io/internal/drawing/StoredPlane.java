package org.simplesets.io.internal.drawing;

import static org.simplesets.io.internal.text.Refusals.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Projection;
import org.simplesets.geo.Scale;
import org.simplesets.io.internal.json.JsonLayout;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.io.internal.proj.Proj4jProjection;
import org.simplesets.pattern.Points;

/** The members of a drawing that state its plane. */
final class StoredPlane {
    /** In metres. A point that moves farther has gone to another turn of the map. */
    private static final double EARTH_RADIUS = 6.4e6;

    private @Nullable Projection projection;
    private @Nullable Vector2D centre;
    private double aspect = 1;
    private String system = "";
    private Scale xScale = Scale.LINEAR;
    private Scale yScale = Scale.LINEAR;
    private @Nullable List<String> axes;

    static void write(Plane plane, JsonGenerator json) throws IOException {
        if (plane instanceof MapPlane map) {
            json.writeStringField("projection", map.projection().definition());
            json.writeArrayFieldStart("centre");
            JsonLayout.number(json, map.centre().getX());
            JsonLayout.number(json, map.centre().getY());
            json.writeEndArray();
        } else if (plane instanceof ChartPlane chart && !chart.equals(ChartPlane.plain())) {
            if (chart.aspect() != 1) {
                JsonLayout.number(json, "aspect", chart.aspect());
            }
            json.writeObjectFieldStart("axes");
            json.writeStringField("x", chart.xName());
            json.writeStringField("y", chart.yName());
            if (chart.xScale() != Scale.LINEAR || chart.yScale() != Scale.LINEAR) {
                json.writeStringField("xScale", chart.xScale().toString());
                json.writeStringField("yScale", chart.yScale().toString());
            }
            json.writeEndObject();
            if (!chart.system().isEmpty()) {
                json.writeStringField("system", chart.system());
            }
        }
    }

    void read(String member, JsonParser parser) throws IOException {
        switch (member) {
            case "projection" -> projection = Proj4jProjection.stored(JsonValues.text(parser));
            case "centre" -> centre = Vector2D.of(JsonValues.numbers(parser, 2, "a longitude and a latitude"));
            case "aspect" -> aspect = JsonValues.number(parser);
            case "system" -> system = JsonValues.text(parser);
            default -> axes = readAxes(parser);
        }
    }

    private List<String> readAxes(JsonParser parser) throws IOException {
        JsonValues.expect(
                parser, JsonToken.START_OBJECT, "the names of the axes, such as {\"x\": \"a\", \"y\": \"b\"}");
        String x = "";
        String y = "";
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            switch (name) {
                case "x" -> x = JsonValues.text(parser);
                case "y" -> y = JsonValues.text(parser);
                case "xScale" -> xScale = Scale.named(JsonValues.text(parser));
                case "yScale" -> yScale = Scale.named(JsonValues.text(parser));
                default -> parser.skipChildren();
            }
        }
        return List.of(x, y);
    }

    /** The plane, with what the file lacks worked out from its points. */
    Plane around(Points points) {
        if (projection != null) {
            return centre != null ? MapPlane.of(projection, centre) : aroundGround(projection, points);
        }
        // A chart that was stretched had axes, whatever their names.
        List<String> names = axes != null ? axes : aspect != 1 ? List.of("x", "y") : List.of("", "");
        return ChartPlane.of(names.get(0), names.get(1), aspect)
                .withSystem(system)
                .withScales(xScale, yScale);
    }

    private static MapPlane aroundGround(Projection projection, Points points) {
        List<Vector2D> places = IntStream.range(0, points.size())
                .mapToObj(point -> projection.inverse(points.x(point), points.y(point)))
                .filter(place -> place.isFinite() && Math.abs(place.getY()) <= 90)
                .toList();
        if (places.isEmpty()) {
            throw new IllegalArgumentException("no point lies on the map " + quote(projection.definition()));
        }
        MapPlane fitted = MapPlane.of(
                projection,
                places.stream().mapToDouble(Vector2D::getX).toArray(),
                places.stream().mapToDouble(Vector2D::getY).toArray());
        // Web Mercator's definition has no meridian. Its longitudes run on past 180°, and so tell where the map was
        // cut.
        boolean keepsPlaces = IntStream.range(0, points.size()).noneMatch(point -> {
            Vector2D place = fitted.toData(points.x(point), points.y(point));
            return Math.abs(fitted.toPlane(place.getX(), place.getY()).getX() - points.x(point)) > EARTH_RADIUS;
        });
        return keepsPlaces
                ? fitted
                : MapPlane.of(projection, Bounds2D.from(places).getCentroid());
    }
}
