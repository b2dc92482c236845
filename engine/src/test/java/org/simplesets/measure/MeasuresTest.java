package org.simplesets.measure;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.points;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.SimpleSets;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Sample;

/** Each measure on shapes whose value is known by hand. The radius is 1 throughout. */
class MeasuresTest {
    private static final String SQUARE = "a 0 0; a 10 0; a 10 10; a 0 10";
    private static final List<int[]> SIDES =
            List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 0});

    private static Measures measure(String rows, Pattern... patterns) {
        return measure(points(Sample.parse(rows)), patterns);
    }

    private static Measures measure(Points points, Pattern... patterns) {
        return Measures.of(SimpleSets.builder().radius(1).build().draw(Partition.of(points, List.of(patterns))));
    }

    /** The measures of a region that stands for all of some points. */
    private static Measures measure(String rows, Region region) {
        Points points = points(Sample.parse(rows));
        Partition all = Partition.of(
                points, List.of(Pattern.field(IntStream.range(0, points.size()).toArray())));
        return Measures.of(Drawing.of(all, 1, List.of(Shape.of("a", List.of(0), region))));
    }

    private static void assertIs(Summary summary, double mean, double max) {
        assertThat(summary.mean()).isCloseTo(mean, within(1e-9));
        assertThat(summary.max()).isCloseTo(max, within(1e-9));
    }

    private static void assertIs(Summary summary, double both) {
        assertIs(summary, both, both);
    }

    private static void assertOneConvexShape(Measures measures) {
        assertThat(measures.shapes()).isOne();
        assertThat(measures.inflections()).isZero();
        assertIs(measures.perimeterRatio(), 1);
        assertIs(measures.areaRatio(), 1);
        assertIs(measures.curvature(), 0);
        assertIs(measures.densityDistortion(), 0);
    }

    @Test
    void disc() {
        Measures measures = measure("a 3 4");
        assertOneConvexShape(measures);
        assertIs(measures.coverRadius(), 0);
        assertThat(measures.coveredArea()).as("a box without area").isEmpty();
    }

    @Test
    void capsule() {
        Measures measures = measure("a 0 0; a 3 4", Pattern.bank(0, 1));
        assertOneConvexShape(measures);
        assertIs(measures.coverRadius(), 2.5);
        assertThat(measures.coveredArea().orElseThrow()).isCloseTo(100 * (10 + PI) / 12, within(1e-9));
    }

    @Test
    void lShapedBank() {
        Measures measures = measure("a 0 6; a 0 0; a 8 0", Pattern.bank(0, 1, 2));
        double area = 2 * 14 + PI + PI / 4 - 1;
        assertThat(measures.shapes()).isOne();
        assertThat(measures.inflections()).isOne();
        assertIs(measures.perimeterRatio(), (2 * 14 - 2 + 2.5 * PI) / (24 + 2 * PI));
        assertIs(measures.areaRatio(), (24 + 24 + PI) / area);
        assertIs(measures.curvature(), PI);
        assertThat(measures.coveredArea().orElseThrow()).isCloseTo(100 * area / 48, within(1e-9));
        assertIs(measures.densityDistortion(), 0);
        assertIs(measures.coverRadius(), 4);
    }

    @Test
    void squareRing() {
        Measures measures = measure(SQUARE, Pattern.graph(new int[] {0, 1, 2, 3}, SIDES, List.of()));
        assertThat(measures.shapes()).isOne();
        assertThat(measures.inflections()).isZero();
        assertIs(measures.perimeterRatio(), (72 + 2 * PI) / (40 + 2 * PI));
        assertIs(measures.areaRatio(), (140 + PI) / (76 + PI));
        assertIs(measures.curvature(), 2 * PI);
        assertThat(measures.coveredArea().orElseThrow()).isCloseTo(76 + PI, within(1e-9));
        assertIs(measures.densityDistortion(), 0);
        assertIs(measures.coverRadius(), 5);
    }

    @Test
    void roundRing() {
        Measures measures = measure("a 1.2 0.9", Region.disc(0, 0, 2).difference(Region.disc(0, 0, 1)));
        assertThat(measures.inflections()).isZero();
        assertIs(measures.perimeterRatio(), 1.5);
        assertIs(measures.areaRatio(), 4.0 / 3);
        assertIs(measures.curvature(), 2 * PI);
        assertIs(measures.coverRadius(), 3.5);
    }

    @Test
    void zigzagBendsBackOnBothSides() {
        Measures measures = measure("a 0 0; a 5 0; a 10 5; a 15 5", Pattern.bank(0, 1, 2, 3));
        assertThat(measures.inflections()).isEqualTo(2);
        assertIs(measures.curvature(), PI);
    }

    @Test
    void cornersOfOneBendAreOneInflection() {
        Measures measures = measure("a 0 9; a 0 0; a 9 0; a 9 9", Pattern.bank(0, 1, 2, 3));
        assertThat(measures.inflections()).isOne();
        assertIs(measures.curvature(), 2 * PI);
    }

    @Test
    void cuspsTurnTheWayTheirEdgesPart() {
        Region pointingOut = Region.of(List.of(Contour.ofVertices(0, 0, -1, 2, 0, 1, -2, 0, -1)));
        Region pointingIn = Region.of(List.of(Contour.ofVertices(0, 0, 1, -2, 0, 1, 2, 0, 1)));
        // The second is a half disc with two half discs on it; the first has them cut out.
        assertIs(measure("a 0 1.5", pointingOut).curvature(), 4 * PI);
        assertThat(measure("a 0 1.5", pointingOut).inflections()).isEqualTo(2);
        assertIs(measure("a 0 -1", pointingIn).curvature(), 2 * PI);
        assertThat(measure("a 0 -1", pointingIn).inflections()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3", "1e3, 1.1", "1e6, 2.9", "1e9, 4.4", "5e10, 0.7"})
    void roundingAddsNoInflection(double offset, double angle) {
        Points.Builder row = Points.builder();
        for (double along : new double[] {0, 3.1, 7.7, 12.3}) {
            row.add(offset + along * Math.cos(angle), offset + along * Math.sin(angle), "a");
        }
        Measures measures = measure(row.build(), Pattern.bank(0, 1, 2, 3));
        assertThat(measures.inflections()).isZero();
        assertThat(measures.curvature().max()).isZero();
    }

    @Test
    void overlapsCountOnceAndHiddenPartsForTheirCategory() {
        Measures measures = measure("a -5 0; a 5 0; b 0 -3; b 0 3; b 0 3", Pattern.bank(0, 1), Pattern.bank(2, 3, 4));
        double union = 20 + PI + 12 + PI - 4;
        double a = 100 * ((20 + PI) / union - 0.4);
        double b = 100 * (0.6 - (12 + PI) / union);
        assertThat(measures.shapes()).isEqualTo(2);
        assertThat(measures.coveredArea().orElseThrow()).isCloseTo(100 * union / 60, within(1e-9));
        assertIs(measures.densityDistortion(), (a + b) / 2, Math.max(a, b));
        assertIs(measures.coverRadius(), 4, 5);
    }

    @Test
    void overlapsWithinACategoryCountOnce() {
        Measures measures = measure("a -5 0; a 5 0; a 0 -3; a 0 3; b 5 3", Pattern.bank(0, 1), Pattern.bank(2, 3));
        assertIs(measures.densityDistortion(), 100 * (0.2 - PI / (28 + 3 * PI)));
    }

    @Test
    void coverRadiusIsComputedUnlessStated() {
        int[] all = {0, 1, 2, 3};
        assertIs(measure(SQUARE, Pattern.island(all)).coverRadius(), sqrt(50));
        assertIs(measure(SQUARE, Pattern.graph(all, List.of(), List.of(all))).coverRadius(), sqrt(50));
        assertIs(measure(SQUARE, Pattern.island(all).withCoverRadius(8)).coverRadius(), 8);
    }

    @Test
    void coverRadiusOfAnEdgeHeedsAllPointsOfItsGraph() {
        // Between the first point and the third, x = sqrt((5 - x)² + 9).
        Pattern graph = Pattern.graph(new int[] {0, 1, 2}, List.of(new int[] {0, 1}), List.of());
        assertIs(measure("a 0 0; a 10 0; a 5 3", graph).coverRadius(), 3.4);
    }

    @Test
    void coverRadiusOfARegionLiesInsideItButNotInAHole() {
        String cross = "a 6 0; a 0 6; a -6 0; a 0 -6";
        Region disc = Region.disc(0, 0, 6.5);
        assertIs(measure(cross, disc).coverRadius(), 6);
        assertIs(measure(cross, disc.difference(Region.disc(0, 0, 1))).coverRadius(), sqrt(37 - 6 * sqrt(2)));
    }
}
