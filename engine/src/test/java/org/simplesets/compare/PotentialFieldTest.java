package org.simplesets.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.simplesets.internal.drawing.Drawings.points;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.measure.Measures;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class PotentialFieldTest {
    /** The definition, with nothing left out. */
    private record Definition(Points points, double vertex, double influence) {
        boolean isInside(String category, double x, double y) {
            double floor = 1 / (influence * influence);
            double sum = 0;
            for (int i = 0; i < points.size(); i++) {
                double square = (points.x(i) - x) * (points.x(i) - x) + (points.y(i) - y) * (points.y(i) - y);
                sum += (points.category(i).equals(category) ? 1 : -1) * Math.max(1 / square - floor, 0);
            }
            return sum > 1 / (vertex * vertex) - floor;
        }

        boolean hasContourNear(String category, Vector2D place) {
            long inside = IntStream.range(0, 64)
                    .filter(i -> isInside(
                            category,
                            place.getX() + vertex / 100 * Math.cos(i * Math.PI / 32),
                            place.getY() + vertex / 100 * Math.sin(i * Math.PI / 32)))
                    .count();
            return inside > 0 && inside < 64;
        }
    }

    private static Drawing draw(Sample sample, double vertex) {
        return PotentialField.defaults().withVertexRadius(vertex).draw(points(sample));
    }

    private static List<Edge> edges(Region region) {
        return region.contours().stream()
                .flatMap(contour -> contour.edges().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"MAP, 2.5, 5", "UNIFORM, 1.5, 3", "CROWDED, 2, 40", "CLUSTERS, 3, 6", "GRID, 1, 2", "GRID, 1.3, 1.4"})
    void outlinesFollowTheDefinition(Family family, double vertex, double influence) {
        Points points = points(family.generate(60, 2));
        Definition field = new Definition(points, vertex, influence);
        Drawing drawing = PotentialField.defaults()
                .withVertexRadius(vertex)
                .withInfluenceRadius(influence)
                .draw(points);
        for (Shape shape : drawing.shapes()) {
            for (Edge edge : edges(shape.outline())) {
                for (double share : new double[] {0, 0.3, 0.6}) {
                    assertThat(field.hasContourNear(shape.category(), edge.pointAt(share)))
                            .as("%s", edge)
                            .isTrue();
                }
            }
        }
        Random random = new Random(1);
        for (int probe = 0; probe < 1000; probe++) {
            int near = random.nextInt(points.size());
            String category = points.category(near);
            Vector2D place = Vector2D.of(
                    points.x(near) + vertex * random.nextGaussian(), points.y(near) + vertex * random.nextGaussian());
            boolean drawn = drawing.shapes().stream()
                    .anyMatch(shape ->
                            shape.category().equals(category) && shape.outline().contains(place.getX(), place.getY()));
            assertThat(drawn == field.isInside(category, place.getX(), place.getY())
                            || field.hasContourNear(category, place))
                    .as("%s", place)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("org.simplesets.compare.Inputs#all")
    void eachShapeHoldsItsPointsAndTheVisiblePartsTile(Sample sample) {
        Points points = points(sample);
        Drawing drawing = PotentialField.defaults().draw(points);
        for (Shape shape : drawing.shapes()) {
            assertThat(shape.patterns()).hasSize(1);
            Pattern pattern =
                    drawing.partition().patterns().get(shape.patterns().get(0));
            assertThat(pattern.kind()).isEqualTo(Pattern.Kind.FIELD);
            assertThat(IntStream.of(pattern.points()))
                    .allMatch(i -> points.category(i).equals(shape.category())
                            && shape.outline().contains(points.x(i), points.y(i)));
        }
        double union = Region.unionOf(
                        drawing.shapes().stream().map(Shape::outline).toList())
                .area();
        assertThat(drawing.shapes().stream()
                        .mapToDouble(shape -> shape.visible().area())
                        .sum())
                .isCloseTo(union, withinPercentage(1e-4));
    }

    @Test
    void aLonePointHasADiscOfTheVertexRadius() {
        Drawing drawing = draw(Sample.parse("a 0.3 0.7"), 2);
        Region disc = drawing.shapes().get(0).outline();
        assertThat(disc.area()).isCloseTo(4 * Math.PI, within(1e-9));
        assertThat(Measures.of(drawing).inflections()).isZero();
        assertThat(Measures.of(drawing).coverRadius().max()).isCloseTo(2, within(1e-9));
    }

    @Test
    void duplicatesAddUp() {
        // 2 (1/d² − 1/4) = 3/4
        assertThat(draw(Sample.parse("a 0 0; a 0 0"), 1)
                        .shapes()
                        .get(0)
                        .outline()
                        .area())
                .isCloseTo(1.6 * Math.PI, within(1e-9));
    }

    @Test
    void twoPointsJoinJustWhereTheDefinitionSays() {
        double joining = 2 * Math.sqrt(1.6);
        assertThat(draw(Sample.parse("a 0 0; a " + 1.001 * joining + " 0"), 1).shapes())
                .hasSize(2);
        assertThat(draw(Sample.parse("a 0 0; a " + 0.999 * joining + " 0"), 1).shapes())
                .hasSize(1);
    }

    @Test
    void theFitIsSmoothAndAddsNoInflection() {
        // With both points in reach everywhere, the true contour has no kinks.
        Drawing peanut = PotentialField.defaults()
                .withVertexRadius(1)
                .withInfluenceRadius(9)
                .draw(points(Sample.parse("a 0 0; a 2.4 0.3")));
        List<Edge> edges = edges(peanut.shapes().get(0).outline());
        assertThat(Measures.of(peanut).inflections()).isEqualTo(2);
        assertThat(edges).hasSizeLessThan(32);
        for (int i = 0; i < edges.size(); i++) {
            assertThat(edges.get(i)
                            .endDirection()
                            .distance(edges.get((i + 1) % edges.size()).startDirection()))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void aShapeMayLieInTheHoleOfAnother() {
        Drawing drawing = draw(Sample.parse(Inputs.circle(24, 1) + "0 0 0"), 5);
        assertThat(drawing.partition().patterns()).extracting(Pattern::size).containsExactlyInAnyOrder(24, 1);
        assertThat(drawing.shapes().stream()
                        .flatMap(shape -> shape.outline().contours().stream())
                        .map(Contour::signedArea)
                        .map(Math::signum))
                .containsExactlyInAnyOrder(1.0, -1.0, 1.0);
    }

    @Test
    void anOutweighedPointGetsASpeckOnTop() {
        List<Shape> shapes = draw(Sample.parse("a 0 0; a 0 0; b 0 0"), 1).shapes();
        assertThat(shapes).extracting(Shape::category).containsExactly("a", "b");
        assertThat(shapes.get(0).visible().area()).isCloseTo(Math.PI * (1 - 1e-4), within(1e-9));
        assertThat(shapes.get(1).visible().area()).isCloseTo(Math.PI * 1e-4, within(1e-12));
    }
}
