package org.simplesets.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/** Offsets of one long, ragged outline, beside JTS with its default of 8 segments a quadrant. */
public class CoastBenchmark extends Timed {
    /** A file with a line "x y" for each vertex, counter-clockwise; or "generated-N", for about N vertices. */
    @Param("generated-8000")
    public String coast;

    /** A negative radius erodes. */
    @Param({"0.001", "0.01", "0.1", "2", "50", "-2"})
    public double radius;

    private Region region;
    private Geometry polygon;

    /** Both get the same valid outline: the largest contour of the vertices' region. */
    @Setup
    public void prepare() throws IOException {
        List<Coordinate> given = coast.startsWith("generated-")
                ? generate(Integer.parseInt(coast.substring("generated-".length())))
                : read(Path.of(coast));
        double[] vertices = new double[3 * given.size()];
        for (int i = 0; i < given.size(); i++) {
            vertices[3 * i] = given.get(i).x;
            vertices[3 * i + 1] = given.get(i).y;
        }
        Contour outline = Region.of(List.of(Contour.ofVertices(vertices))).contours().stream()
                .max(Comparator.comparingDouble(Contour::signedArea))
                .orElseThrow();
        region = Region.of(List.of(outline));
        List<Coordinate> ring = new ArrayList<>();
        for (Edge edge : outline.edges()) {
            ring.add(new Coordinate(edge.x0(), edge.y0()));
        }
        ring.add(ring.get(0));
        polygon = new GeometryFactory().createPolygon(ring.toArray(new Coordinate[0]));
    }

    private static List<Coordinate> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split(" "))
                .map(xy -> new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                .toList();
    }

    /** Midpoint displacement of a square 60 units wide, like a continent in degrees. */
    private static List<Coordinate> generate(int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<Coordinate> ring =
                List.of(new Coordinate(0, 0), new Coordinate(60, 0), new Coordinate(60, 60), new Coordinate(0, 60));
        while (ring.size() < count) {
            List<Coordinate> finer = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                Coordinate from = ring.get(i);
                Coordinate to = ring.get((i + 1) % ring.size());
                double aside = random.nextDouble(-0.35, 0.35);
                finer.add(from);
                finer.add(new Coordinate(
                        (from.x + to.x) / 2 + aside * (to.y - from.y), (from.y + to.y) / 2 - aside * (to.x - from.x)));
            }
            ring = finer;
        }
        return ring;
    }

    @Benchmark
    public Region offset() {
        return radius < 0 ? region.eroded(-radius) : region.dilated(radius);
    }

    @Benchmark
    public Geometry offsetInJts() {
        return polygon.buffer(radius);
    }
}
