package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geometry.Region;
import org.simplesets.io.GeoJson;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Example;

class GeoJsonOutputTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final String GEOJSON = "--format=geojson";

    /** The geometry of each feature, once it is seen to be valid and wound as RFC 7946 asks. */
    private static List<Geometry> shapes(Run run) {
        return run.json().get("features").items().stream()
                .map(feature -> geometry(feature.get("geometry")))
                .toList();
    }

    private static Geometry geometry(Tree tree) {
        Tree coordinates = tree.get("coordinates");
        List<Tree> parts = tree.get("type").text().equals("Polygon") ? List.of(coordinates) : coordinates.items();
        Geometry geometry = JTS.createMultiPolygon(
                parts.stream().map(GeoJsonOutputTest::polygon).toArray(Polygon[]::new));
        assertThat(new IsValidOp(geometry).getValidationError()).isNull();
        return geometry;
    }

    private static Polygon polygon(Tree tree) {
        List<LinearRing> rings = tree.items().stream()
                .map(ring -> JTS.createLinearRing(ring.items().stream()
                        .map(at -> new Coordinate(at.get(0).number(), at.get(1).number()))
                        .toArray(Coordinate[]::new)))
                .toList();
        for (int i = 0; i < rings.size(); i++) {
            assertThat(Orientation.isCCW(rings.get(i).getCoordinates())).isEqualTo(i == 0);
        }
        return JTS.createPolygon(rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    private static Geometry point(double x, double y) {
        return JTS.createPoint(new Coordinate(x, y));
    }

    @ParameterizedTest
    @CsvSource({"0.3", "0.002", "0.00001"})
    void aDiscKeepsToTheToleranceInTheInputsUnits(double tolerance) {
        Run run =
                Run.drawing("x,y,label\n10,500,a\n", "--radius=2", "--aspect=0.01", "--tolerance", tolerance, GEOJSON);
        assertThat(run.json().get("tolerance").number()).isEqualTo(tolerance);
        Coordinate[] ring = shapes(run).get(0).getCoordinates();
        for (int i = 1; i < ring.length; i++) {
            double x = (ring[i - 1].x + ring[i].x) / 2;
            double y = (ring[i - 1].y + ring[i].y) / 2;
            assertThat(Math.hypot(x - 10, (y - 500) / 100)).isCloseTo(2, within(tolerance));
            assertThat(Math.hypot(ring[i].x - 10, (ring[i].y - 500) / 100)).isCloseTo(2, within(tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1e-3", "false, 1e-7", "false, 1e-13", "true, 1e-3", "true, 1e-7", "true, 1e-13"})
    void aShapeFarSmallerThanTheToleranceIsKept(boolean onMap, double size) throws IOException {
        Plane plane = onMap
                ? FittedProjection.CONFORMAL.fit(new double[] {100}, new double[] {50}, null)
                : ChartPlane.plain();
        Partition lone = Partition.of(Points.builder().add(7, 14, "a").build().withPlane(plane), List.of());
        Drawing drawing = Drawing.of(lone, 100, List.of(Shape.of("a", List.of(0), Region.disc(7, 14, size))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoJson.write(drawing, GeoJson.Options.defaults().withTolerance(0.1), out);
        Vector2D place = plane.toData(7, 14);
        assertThat(shapes(new Run(0, out.toByteArray(), "")))
                .singleElement()
                .matches(shape -> shape.contains(point(place.getX(), place.getY())));
    }

    @Test
    void aLongEdgeFollowsTheMapAndNotTheGraticule() {
        String bank = "lon,lat,label\n-20,60,a\n20,60,a\n";
        Run run = Run.drawing(bank, "--radius=10000", "--time=1000", GEOJSON);
        MapPlane map = FittedProjection.CONFORMAL.fit(new double[] {-20, 20}, new double[] {60, 60}, null);
        Vector2D west = map.toPlane(-20, 60);
        Vector2D east = map.toPlane(20, 60);
        Geometry axis = JTS.createLineString(
                new Coordinate[] {new Coordinate(west.getX(), west.getY()), new Coordinate(east.getX(), east.getY())});
        Coordinate[] ring = shapes(run).get(0).getCoordinates();
        for (int i = 1; i < ring.length; i++) {
            Vector2D middle = map.toPlane((ring[i - 1].x + ring[i].x) / 2, (ring[i - 1].y + ring[i].y) / 2);
            assertThat(axis.distance(point(middle.getX(), middle.getY()))).isCloseTo(10_000, within(10.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"auto", "web-mercator", "+proj=merc +lon_0=180", "+proj=tmerc +lon_0=180 +axis=wnu"})
    void aShapeAcrossTheAntimeridianIsCutThere(String projection) {
        String fiji = "lon,lat,label\n179.5,-17,a\n-179.5,-17,a\n";
        List<Geometry> shapes =
                shapes(Run.drawing(fiji, "--radius=20000", "--time=9", "--projection", projection, GEOJSON));
        assertThat(shapes).hasSize(1);
        Geometry shape = shapes.get(0);
        assertThat(shape.getNumGeometries()).isEqualTo(2);
        assertThat(shape.getEnvelopeInternal().getWidth()).isEqualTo(360);
        assertThat(shape.getArea()).isBetween(0.4, 0.5);
        assertThat(shape.contains(point(179.9, -17)) && shape.contains(point(-179.5, -17)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"90, 90", "-90, -90", "89.5, 90", "-89.5, -90"})
    void aShapeAroundAPoleIsOneCap(double latitude, double pole) {
        Run run = Run.drawing("lon,lat,label\n30," + latitude + ",a\n", "--radius=200000", GEOJSON);
        Geometry cap = shapes(run).get(0);
        assertThat(cap.getNumGeometries()).isOne();
        assertThat(cap.covers(JTS.toGeometry(new Envelope(-180, 180, pole, 0.99 * pole))))
                .isTrue();
        assertThat(cap.getEnvelopeInternal().getHeight()).isCloseTo(1.79 + Math.abs(pole - latitude), within(0.01));
    }

    @Test
    void aWorldWithBothPolesHasEachPointInItsShape() {
        String world = "lon,lat,label\n0,90,a\n0,-90,b\n-120,0,c\n120,0,d\n180,10,e\n";
        List<Geometry> shapes = shapes(Run.drawing(world, "--radius=500000", GEOJSON));
        for (Geometry place : List.of(point(0, 90), point(0, -90), point(-120, 0), point(120, 0), point(180, 10))) {
            assertThat(shapes).filteredOn(shape -> shape.covers(place)).hasSize(1);
        }
    }

    @Test
    void aCapMayReachAcrossTheEquatorButNotToTheOtherPole() {
        Geometry cap = shapes(Run.drawing("lon,lat,label\n0,90,a\n", "--radius=2e7", GEOJSON))
                .get(0);
        assertThat(cap.getEnvelopeInternal().getMaxY()).isEqualTo(90);
        assertThat(cap.getEnvelopeInternal().getMinY()).isBetween(-26.0, -24.0);
        Run.drawing("lon,lat,label\n0,90,a\n0,-90,a\n", "--radius=1e6", "--time=99", "--quiet", GEOJSON)
                .refused("both poles");
    }

    @Test
    void eachHoleLiesInItsOwnPolygon(@TempDir Path folder) throws IOException {
        String squares = "a 0 0\na 30 0\na 30 30\na 0 30\na 10 10\na 20 10\na 20 20\na 10 20\n";
        Path patterns = Files.writeString(
                folder.resolve("rings.json"),
                "{\"patterns\":[{\"kind\":\"graph\",\"points\":[0,1,2,3,4,5,6,7],"
                        + "\"edges\":[[0,1],[1,2],[2,3],[3,0],[4,5],[5,6],[6,7],[7,4]]}]}");
        Geometry shape = shapes(Run.drawing(squares, "--radius=1", "--patterns", patterns, GEOJSON))
                .get(0);
        assertThat(shape.getNumGeometries()).isEqualTo(2);
        assertThat(shape.getArea()).isCloseTo(2 * 160 + 2 * (Math.PI - 4), within(0.01));
    }

    @Test
    void visiblePartsCoverTheSameGroundWithoutOverlapping() throws IOException {
        List<Geometry> whole = shapes(Run.drawing(Example.TOWN.bytes(), "--radius=2", GEOJSON));
        List<Geometry> visible = shapes(Run.drawing(Example.TOWN.bytes(), "--radius=2", "--visible-parts", GEOJSON));
        double covered = JTS.buildGeometry(whole).union().getArea();
        assertThat(whole.stream().mapToDouble(Geometry::getArea).sum()).isGreaterThan(covered + 5);
        assertThat(visible.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(covered, within(0.5));
    }

    @Test
    void everyEarthquakeLiesInAShapeOfItsNetwork() throws IOException {
        Run run = Run.drawing(
                Example.EARTHQUAKES.bytes(), "--category=network", "--no-overview", "--inset=none", GEOJSON);
        List<Geometry> shapes = shapes(run);
        List<Tree> features = run.json().get("features").items();
        for (String line :
                new String(Example.EARTHQUAKES.bytes()).lines().skip(1).toList()) {
            String[] cells = line.split(",");
            Geometry quake = point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]));
            assertThat(features)
                    .as(line)
                    .anyMatch(feature ->
                            feature.get("properties").get("category").text().equals(cells[5])
                                    && shapes.get((int) feature.get("id").number())
                                            .intersects(quake));
        }
    }
}
