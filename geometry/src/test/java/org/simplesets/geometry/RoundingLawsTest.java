package org.simplesets.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.testdata.Seeds;

/** Whatever leaves the kernel is valid and within the bound, on input that strains rounding. */
class RoundingLawsTest {
    /** Ten cases for each seed. Results are fed back, so they meet near copies of their own edges. */
    @Test
    void everyResultIsValidAndWithinTheBound() {
        Seeds.forEach(200, seed -> {
            FragileGeometry geometry = new FragileGeometry(seed);
            List<Region> history = new ArrayList<>();
            for (int step = 0; step < 10; step++) {
                Region next = history.size() < 2 ? resolved(geometry.contours()) : step(geometry, history);
                if (!next.isEmpty() && Outlines.edges(next).size() < 150) {
                    history.add(next);
                }
            }
        });
    }

    private static Region step(FragileGeometry geometry, List<Region> history) {
        Region a = history.get(history.size() - 1);
        Region b = history.get(geometry.random.nextInt(history.size()));
        return switch (geometry.random.nextInt(14)) {
            case 0 -> resolved(geometry.contours());
            case 1 -> overlaid(a.union(b), List.of(a, b), in -> in.contains(true));
            case 2 -> overlaid(a.intersection(b), List.of(a, b), in -> !in.contains(false));
            case 3 -> overlaid(a.difference(b), List.of(a, b), in -> in.get(0) && !in.get(1));
            case 4 -> overlaid(a.symmetricDifference(b), List.of(a, b), in -> in.get(0) ^ in.get(1));
            case 5 -> unionOfMany(geometry);
            case 6, 7, 8 -> offset(a, geometry.radius());
            case 9, 10, 11 -> offset(a, -geometry.radius() / 2);
            case 12 -> around(geometry);
            default -> hull(geometry, a, b);
        };
    }

    static Region resolved(List<Contour> contours) {
        Region result = Region.of(contours);
        Verdict verdict = new Verdict(result, contours, 0);
        verdict.isValid()
                .hasOutlineAt(p -> Oracle.distance(contours, p))
                .agreesWith(0, p -> verdict.side(Oracle.signedDistance(contours, p)));
        return result;
    }

    private static Region unionOfMany(FragileGeometry geometry) {
        List<Region> parts = Stream.generate(() -> Region.of(List.of(geometry.contour())))
                .limit(geometry.random.nextInt(3, 7))
                .toList();
        return overlaid(Region.unionOf(parts), parts, in -> in.contains(true));
    }

    private static List<Contour> contoursOf(List<Region> regions) {
        return regions.stream().flatMap(region -> region.contours().stream()).toList();
    }

    private static Region overlaid(Region result, List<Region> operands, Predicate<List<Boolean>> rule) {
        List<Contour> all = contoursOf(operands);
        ToDoubleFunction<Vector2D> signedDistance = p -> Oracle.distance(all, p)
                * (rule.test(operands.stream()
                                .map(o -> Oracle.winding(o.contours(), p) > 0)
                                .toList())
                        ? -1
                        : 1);
        Verdict verdict = new Verdict(result, all, 0);
        verdict.isValid()
                .hasOutlineAt(p -> Oracle.distance(all, p))
                .agreesWith(0, p -> verdict.side(signedDistance.applyAsDouble(p)));
        return result;
    }

    static Region offset(Region region, double offset) {
        Region result = offset > 0 ? region.dilated(offset) : region.eroded(-offset);
        Verdict verdict = new Verdict(result, region.contours(), Math.max(0, offset));
        verdict.isValid()
                .hasOutlineAt(p -> Oracle.signedDistance(region.contours(), p) - offset)
                .agreesWith(offset, p -> verdict.side(Oracle.signedDistance(region.contours(), p) - offset));
        return result;
    }

    private static Region around(FragileGeometry geometry) {
        Contour contour = geometry.contour();
        List<Edge> path = contour.edges()
                .subList(0, 1 + geometry.random.nextInt(contour.edges().size()));
        double radius = geometry.radius();
        ToDoubleFunction<Vector2D> beyond = p -> path.stream()
                        .mapToDouble(edge -> Oracle.distance(edge, p))
                        .min()
                        .orElseThrow()
                - radius;
        Region result = Region.around(List.of(new Chain(path)), radius);
        Verdict verdict = new Verdict(result, List.of(contour), radius);
        verdict.isValid().hasOutlineAt(beyond).agreesWith(radius, p -> verdict.side(beyond.applyAsDouble(p)));
        return result;
    }

    /** The hull reaches as far as its operands, in random directions and in those of its own outline. */
    private static Region hull(FragileGeometry geometry, Region a, Region b) {
        Region result = Region.convexHullOf(List.of(a, b));
        List<Contour> all = contoursOf(List.of(a, b));
        Verdict verdict = new Verdict(result, all, 0).isValid();
        // The tip of a sliver may vanish for as far as it is thinner than a hundredth of the bound.
        double shortfall = verdict.bound * Math.max(1, Math.pow(Oracle.size(all), 2) / Math.abs(result.area()) / 100);
        for (Edge edge : Outlines.edges(result)) {
            Vector2D on = Oracle.at(edge, 0.3);
            Vector2D outwards =
                    Oracle.beside(edge, 0.3, 1e9 * verdict.bound).subtract(on).normalize();
            double angle = geometry.random.nextDouble(7);
            for (Vector2D direction : List.of(outwards, Vector2D.of(Math.cos(angle), Math.sin(angle)))) {
                double reach = Oracle.reach(all, on, direction);
                assertThat(Oracle.reach(result.contours(), on, direction))
                        .as("towards %s: %s around %s", direction, result, all)
                        .isBetween(reach - shortfall, reach + verdict.bound);
            }
        }
        for (Edge edge : verdict.some(Outlines.edges(a), 8)) {
            Vector2D between =
                    Oracle.at(edge, 0.3).lerp(Oracle.at(Outlines.edges(b).get(0), 0), 0.4);
            double outside = result.isEmpty()
                    ? Oracle.distance(all, between)
                    : Oracle.signedDistance(result.contours(), between);
            assertThat(outside).isLessThanOrEqualTo(verdict.bound);
        }
        return result;
    }
}
