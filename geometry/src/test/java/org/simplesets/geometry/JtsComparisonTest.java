package org.simplesets.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.testdata.Seeds;

/** The same operations on fine polygons in JTS give the same shapes, up to the flattening. */
class JtsComparisonTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final int STEPS = 32;

    private record Both(Region ours, Geometry theirs) {}

    @Test
    void booleansOffsetsAndHulls() {
        Seeds.forEach(12, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Both a = dilatedPath(random);
            Both b = dilatedPath(random);
            assertSame(a.ours, a.theirs);
            assertSame(a.ours.union(b.ours), a.theirs.union(b.theirs));
            assertSame(a.ours.intersection(b.ours), a.theirs.intersection(b.theirs));
            assertSame(
                    Region.convexHullOf(List.of(a.ours, b.ours)),
                    a.theirs.union(b.theirs).convexHull());
            Both cut = new Both(a.ours.difference(b.ours), a.theirs.difference(b.theirs));
            assertSame(cut.ours, cut.theirs);
            assertSame(cut.ours.dilated(0.3), buffer(cut.theirs, 0.3));
            assertSame(cut.ours.eroded(0.3), buffer(cut.theirs, -0.3));
            assertSame(cut.ours.opened(0.2), buffer(buffer(cut.theirs, -0.2), 0.2));
            assertSame(cut.ours.closed(0.2), buffer(buffer(cut.theirs, 0.2), -0.2));
        });
    }

    /** In JTS: a copy of each at a point of the other, and the parallelogram that each pair of edges spans. */
    @Test
    void minkowskiSumsOfPolygonsWithHoles() {
        Seeds.forEach(12, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Both a = starWithHole(random, 4);
            Both b = starWithHole(random, random.nextDouble(0.2, 4));
            List<Geometry> pieces = new ArrayList<>(List.of(shifted(a, b), shifted(b, a)));
            for (Edge p : Outlines.edges(a.ours)) {
                for (Edge q : Outlines.edges(b.ours)) {
                    Coordinate[] corners = {
                        new Coordinate(p.x0() + q.x0(), p.y0() + q.y0()),
                                new Coordinate(p.x0() + q.x1(), p.y0() + q.y1()),
                        new Coordinate(p.x1() + q.x0(), p.y1() + q.y0()),
                                new Coordinate(p.x1() + q.x1(), p.y1() + q.y1())
                    };
                    pieces.add(JTS.createMultiPointFromCoords(corners).convexHull());
                }
            }
            assertThat(areaBetween(a.ours.minkowskiSum(b.ours), OverlayNGRobust.union(pieces)))
                    .isLessThan(1e-9);
        });
    }

    private static Geometry shifted(Both moved, Both by) {
        Coordinate shift = by.theirs.getCoordinate();
        return AffineTransformation.translationInstance(shift.x, shift.y).transform(moved.theirs);
    }

    private static Both starWithHole(SplittableRandom random, double size) {
        List<Contour> contours = new ArrayList<>();
        LinearRing[] rings = new LinearRing[2];
        for (int ring = 0; ring < 2; ring++) {
            double[] vertices = new double[3 * 7];
            Coordinate[] corners = new Coordinate[8];
            for (int i = 0; i < 7; i++) {
                double radius = size * (ring == 0 ? random.nextDouble(0.5, 1.5) : random.nextDouble(0.1, 0.44));
                double angle = (1 - 2 * ring) * 2 * Math.PI * i / 7;
                corners[i] = new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
                vertices[3 * i] = corners[i].x;
                vertices[3 * i + 1] = corners[i].y;
            }
            corners[7] = corners[0];
            contours.add(Contour.ofVertices(vertices));
            rings[ring] = JTS.createLinearRing(corners);
        }
        return new Both(Region.of(contours), JTS.createPolygon(rings[0], new LinearRing[] {rings[1]}));
    }

    private static Both dilatedPath(SplittableRandom random) {
        Coordinate[] path = new Coordinate[5];
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < path.length; i++) {
            path[i] = new Coordinate(random.nextDouble(8), random.nextDouble(8));
            if (i > 0) {
                edges.add(new Edge(path[i - 1].x, path[i - 1].y, path[i].x, path[i].y, 0));
            }
        }
        return new Both(Region.around(List.of(new Chain(edges)), 1), buffer(JTS.createLineString(path), 1));
    }

    private static Geometry buffer(Geometry geometry, double distance) {
        BufferParameters parameters = new BufferParameters(STEPS);
        parameters.setSimplifyFactor(0);
        return BufferOp.bufferOp(geometry, distance, parameters);
    }

    private static void assertSame(Region ours, Geometry theirs) {
        assertThat(areaBetween(ours, theirs)).isLessThanOrEqualTo(5e-4 * (1 + ours.perimeter()));
    }

    private static double areaBetween(Region ours, Geometry theirs) {
        Geometry difference = theirs;
        for (Contour contour : ours.contours()) {
            List<Coordinate> ring = new ArrayList<>();
            for (Edge edge : contour.edges()) {
                for (int step = 0; step < (edge.isStraight() ? 1 : 2 * STEPS); step++) {
                    Vector2D point = edge.pointAt(step / (2.0 * STEPS));
                    ring.add(new Coordinate(point.getX(), point.getY()));
                }
            }
            ring.add(ring.get(0));
            Geometry inside = JTS.createPolygon(ring.toArray(new Coordinate[0])).buffer(0);
            difference = OverlayNGRobust.overlay(difference, inside, OverlayNG.SYMDIFFERENCE)
                    .buffer(0);
        }
        return difference.getArea();
    }
}
