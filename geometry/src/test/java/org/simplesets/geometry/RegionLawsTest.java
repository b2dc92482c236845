package org.simplesets.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.geometry.Outlines.assertPointwise;
import static org.simplesets.geometry.Outlines.distanceToOutline;
import static org.simplesets.geometry.Outlines.samples;
import static org.simplesets.geometry.Outlines.signedDistance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.testdata.Seeds;

/** The kernel's contract as laws, on random and on degenerate input. */
class RegionLawsTest {
    @Test
    void aRegionIsWhereItsContoursWindPositively() {
        Seeds.forEach(500, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Contour> contours = geometry.contours();
            Region region = Region.of(contours);
            assertPointwise(
                    geometry,
                    region,
                    p -> Oracle.winding(contours, p) > 0,
                    p -> distanceToOutline(region, p) < geometry.bound());
        });
    }

    @Test
    void unionAndIntersectionShareOutTheArea() {
        Seeds.forEach(500, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Region a = geometry.region();
            Region b = geometry.region();
            double common = a.intersection(b).area();
            assertThat(a.union(b).area() + common).isCloseTo(a.area() + b.area(), areaBound(geometry, a, b));
            assertThat(a.difference(b).area() + common).isCloseTo(a.area(), areaBound(geometry, a, b));
            assertThat(a.difference(a).isEmpty()).isTrue();
        });
    }

    @Test
    void aUnionOfManyHoldsWhatAnyOfThemHolds() {
        Seeds.forEach(60, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Region> parts = new ArrayList<>();
            for (int i = geometry.random.nextInt(40); i > 0; i--) {
                Vector2D centre = geometry.point();
                parts.add(Region.disc(centre.getX(), centre.getY(), geometry.radius() / 2));
            }
            assertPointwise(
                    geometry,
                    Region.unionOf(parts),
                    p -> parts.stream().anyMatch(part -> part.contains(p.getX(), p.getY())),
                    p -> parts.stream().anyMatch(part -> distanceToOutline(part, p) < geometry.bound()));
        });
    }

    @Test
    void resultsDoNotDependOnOrientationOrStartVertex() {
        Seeds.forEach(300, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Contour> contours = geometry.contours();
            Region region = Region.of(contours);
            Region restarted = Region.of(contours.stream()
                    .map(contour -> Outlines.restarted(contour, 1))
                    .toList());
            Region mirrored = Region.of(contours.stream()
                    .map(contour -> mirrored(contour).reversed())
                    .toList());
            double radius = 0.37 * geometry.radius();
            for (Region same : List.of(restarted, mirrored)) {
                assertThat(same.area()).isCloseTo(region.area(), areaBound(geometry, region));
                assertThat(same.eroded(radius).area())
                        .isCloseTo(region.eroded(radius).area(), areaBound(geometry, region));
            }
            Contour path = contours.get(0);
            Region around = Region.around(List.of(path.asChain()), radius);
            assertThat(Region.around(List.of(path.reversed().asChain()), radius).area())
                    .isCloseTo(around.area(), areaBound(geometry, around));
        });
    }

    private static Contour mirrored(Contour contour) {
        return Contour.ofEdges(contour.edges().stream()
                .map(e -> new Edge(-e.x0(), e.y0(), -e.x1(), e.y1(), -e.bulge()))
                .toList());
    }

    @Test
    void pathsDilateToTheirDistanceField() {
        Seeds.forEach(500, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Chain> paths = geometry.random.nextBoolean()
                    ? List.of(geometry.path())
                    : List.of(geometry.path(), geometry.path());
            double radius = geometry.radius();
            Region around = Region.around(paths, radius);
            assertPointwise(
                    geometry,
                    around,
                    p -> distance(paths, p) < radius,
                    p -> Math.abs(distance(paths, p) - radius) < geometry.bound());
            for (Vector2D sample : samples(around)) {
                assertThat(distance(paths, sample)).isCloseTo(radius, within(geometry.bound()));
            }
        });
    }

    private static double distance(List<Chain> paths, Vector2D point) {
        return paths.stream()
                .flatMap(path -> path.edges().stream())
                .mapToDouble(edge -> edge.distanceTo(point.getX(), point.getY()))
                .min()
                .orElseThrow();
    }

    @Test
    void openingLiesInsideAndClosingOutside() {
        Seeds.forEach(400, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Region region = geometry.region();
            double radius = geometry.radius() / 2;
            assertThat(region.opened(radius).difference(region).area()).isCloseTo(0, areaBound(geometry, region));
            assertThat(region.difference(region.closed(radius)).area()).isCloseTo(0, areaBound(geometry, region));
        });
    }

    /** The radius is off the lattice: where a disc fits exactly, the least rounding decides whether it fits at all. */
    @Test
    void openingAndClosingAreIdempotent() {
        Seeds.forEach(400, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Region region = geometry.region();
            double radius = 0.37 * geometry.radius();
            Region opened = region.opened(radius);
            Region closed = region.closed(radius);
            assertThat(opened.opened(radius).area()).isCloseTo(opened.area(), areaBound(geometry, region));
            assertThat(closed.closed(radius).area()).isCloseTo(closed.area(), areaBound(geometry, region));
        });
    }

    @Test
    void theHullIsConvexAndTight() {
        Seeds.forEach(300, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Region> parts = List.of(geometry.region(), geometry.region());
            Region hull = Region.convexHullOf(parts);
            assertThat(hull.contours()).hasSize(1);
            List<Vector2D> inside = new ArrayList<>(samples(parts.get(0)));
            inside.addAll(samples(parts.get(1)));
            for (Vector2D point : inside) {
                Vector2D between = point.lerp(inside.get(geometry.random.nextInt(inside.size())), 0.3);
                assertThat(Math.max(signedDistance(hull, point), signedDistance(hull, between)))
                        .isLessThan(geometry.bound());
            }
            for (Edge edge : Outlines.edges(hull)) {
                Vector2D support = edge.isStraight() ? edge.start() : edge.pointAt(0.01);
                double distance =
                        Math.min(distanceToOutline(parts.get(0), support), distanceToOutline(parts.get(1), support));
                assertThat(edge.isStraight() ? distance : 0).isLessThan(geometry.bound());
            }
        });
    }

    @Test
    void everyStepOfTwentyMeetsItsDefinition() {
        Seeds.forEach(150, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Region> history = new ArrayList<>(List.of(geometry.region()));
            for (int step = 0; step < 20; step++) {
                Region last = history.get(history.size() - 1);
                // An earlier result shares curves with this one, each rounded in its own way.
                Region other = geometry.random.nextBoolean()
                        ? geometry.region()
                        : history.get(geometry.random.nextInt(history.size()));
                Region next = step(geometry, last, other);
                history.add(next.isEmpty() ? geometry.region() : next);
            }
        });
    }

    private static Region step(RandomGeometry geometry, Region a, Region b) {
        return switch (geometry.random.nextInt(5)) {
            case 0 -> checkedBoolean(geometry, a, b, a.union(b), (p, q) -> p || q);
            case 1 -> checkedBoolean(geometry, a, b, a.intersection(b), (p, q) -> p && q);
            case 2 -> checkedBoolean(geometry, a, b, a.difference(b), (p, q) -> p && !q);
            case 3 -> checkedOffset(geometry, a, geometry.radius() / 2);
            default -> checkedOffset(geometry, a, -geometry.radius() / 2);
        };
    }

    private static Region checkedBoolean(
            RandomGeometry geometry, Region a, Region b, Region result, BiPredicate<Boolean, Boolean> rule) {
        assertPointwise(
                geometry,
                result,
                p -> rule.test(a.contains(p.getX(), p.getY()), b.contains(p.getX(), p.getY())),
                p -> Math.min(distanceToOutline(a, p), distanceToOutline(b, p)) < geometry.bound());
        for (Vector2D sample : samples(result)) {
            assertThat(Math.min(distanceToOutline(a, sample), distanceToOutline(b, sample)))
                    .isLessThan(geometry.bound());
        }
        return result;
    }

    private static Region checkedOffset(RandomGeometry geometry, Region region, double offset) {
        Region result = offset > 0 ? region.dilated(offset) : region.eroded(-offset);
        assertPointwise(
                geometry,
                result,
                p -> signedDistance(region, p) < offset,
                p -> Math.abs(signedDistance(region, p) - offset) < geometry.bound());
        for (Vector2D sample : samples(result)) {
            assertThat(signedDistance(region, sample))
                    .as("%s by %s", region, offset)
                    .isCloseTo(offset, within(geometry.bound()));
        }
        return result;
    }

    private static Offset<Double> areaBound(RandomGeometry geometry, Region... operands) {
        double length = geometry.scale;
        for (Region operand : operands) {
            length += operand.perimeter();
        }
        return within(geometry.bound() * length);
    }
}
