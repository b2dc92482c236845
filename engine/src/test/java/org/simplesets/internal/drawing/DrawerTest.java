package org.simplesets.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.assertSmooth;
import static org.simplesets.internal.drawing.Drawings.draw;
import static org.simplesets.internal.drawing.Drawings.shapeOf;
import static org.simplesets.pattern.Pattern.bank;
import static org.simplesets.pattern.Pattern.graph;
import static org.simplesets.pattern.Pattern.island;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

/** Small configurations at radius 1. Each drawing is checked against G1 to G5 as it is made. */
class DrawerTest {
    private static final String SQUARE = "a 0 0; a 4 0; a 4 4; a 0 4";
    private static final List<int[]> LOOP =
            List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 0});

    private static List<String> bottomToTop(Drawing drawing) {
        return drawing.shapes().stream().map(Shape::category).toList();
    }

    @Test
    void theOrderWithoutACutOutWins() {
        // Both orders cover only segments, and the bank with more points would otherwise lie lower.
        Drawing drawing = draw("a 0 0; a 8 0; b 4 -5; b 4 0; b 4 5", bank(0, 1), bank(2, 3, 4));
        assertThat(bottomToTop(drawing)).containsExactly("a", "b");
        assertThat(shapeOf(drawing, "a").outline().area()).isCloseTo(16 + Math.PI, within(1e-9));
        assertThat(shapeOf(drawing, "b").outline().area()).isCloseTo(20 + Math.PI, within(1e-9));
    }

    @Test
    void ofTwoBanksThatJustCrossTheOneWithMorePointsLiesLower() {
        Drawing drawing = draw("a 0 0; a 8 0; b 4 -5; b 4 5; b 4 9", bank(0, 1), bank(2, 3, 4));
        assertThat(bottomToTop(drawing)).containsExactly("b", "a");
        assertThat(drawing.shapes()).noneMatch(Shape::isWoven);
        assertThat(shapeOf(drawing, "b").visible().area()).isCloseTo(24 + Math.PI, within(1e-9));
        assertThat(shapeOf(drawing, "b").visibleOutline().stream()
                        .flatMap(stretch -> stretch.edges().stream())
                        .mapToDouble(Edge::length)
                        .sum())
                .as("the border with the upper bank is that bank's")
                .isCloseTo(24 + 2 * Math.PI, within(1e-9));
    }

    @Test
    void aSegmentIsCutRatherThanAnArc() {
        Drawing drawing = draw("a 0 0; a 4 0; a 8 0; b 4 1.4", bank(0, 1, 2));
        assertThat(bottomToTop(drawing)).containsExactly("b", "a");
        assertSmooth(shapeOf(drawing, "a").outline());
    }

    @Test
    void aSegmentIsCoveredRatherThanAnArc() {
        assertThat(bottomToTop(draw("a 0 0; a 8 0; b 4 1.8; b 4 5; b 4 9", bank(0, 1), bank(2, 3, 4))))
                .containsExactly("a", "b");
    }

    @Test
    void twoShapesWeaveWhenEachOverlapWantsAnotherOnTop() {
        Drawing drawing = draw("a 0 0; a 10 0; a 10 8; b 4 0.5; b 4 8; b 14 8", bank(0, 1, 2), bank(3, 4, 5));
        assertThat(drawing.shapes()).allMatch(Shape::isWoven);
        assertThat(shapeOf(drawing, "b").visible().contains(4, 0)).isTrue();
        assertThat(shapeOf(drawing, "a").visible().contains(10, 8.5)).isTrue();
    }

    @Test
    void aWeaveHoldsWhereRoundingJoinsItsOverlaps() {
        // The last two banks touch along a line between their overlaps, and the first of them is cut elsewhere.
        Drawing drawing = draw(
                "a 0 4; a 2 4; a 4 4; a 6 4; b 6 2; b 8 4; b 12 4; c 6 0; c 8 2; c 10 2; d 8 0; d 10 0; d 12 2",
                bank(0, 1, 2, 3),
                bank(4, 5, 6),
                bank(7, 8, 9),
                bank(10, 11, 12));
        assertThat(shapeOf(drawing, "d").visible().contains(7.5, 0.3)).isTrue();
        assertThat(shapeOf(drawing, "c").visible().contains(10.9, 2)).isTrue();
    }

    @Test
    void neighbouringCutsBecomeOneHull() {
        Drawing drawing =
                draw("a 0 0; a 3 0; a 4.2 0; a 5.4 0; a 9 0; b 3.5 1.4; b 4.9 1.4", bank(0, 1, 2, 3, 4), bank(5, 6));
        Region cut = shapeOf(drawing, "a").outline();
        assertThat(cut.contains(4.2, 0.95)).as("between the two discs").isFalse();
        assertSmooth(cut);
    }

    @Test
    void aDiscNearTheOutlineGetsAChannel() {
        Region cut = shapeOf(draw("a 0 0; a 3 0; a 5.4 0; a 8 0; a 4 6; b 4.2 0.1", island(0, 1, 2, 3, 4)), "a")
                .outline();
        assertThat(cut.contours()).hasSize(1);
        assertThat(cut.contains(4.2, -0.9)).isFalse();
        assertSmooth(cut);
    }

    @Test
    void aDiscFarInsideGetsARoundWindow() {
        Region cut = shapeOf(draw(SQUARE + "; a 1 2; a 3 2; b 2 2", island(0, 1, 2, 3, 4, 5)), "a")
                .outline();
        assertThat(cut.contours()).hasSize(2);
        assertThat(cut.area()).isCloseTo(32 + Math.PI - Math.PI / 4, within(1e-9));
    }

    @Test
    void aTinyCutLeavesTheSmoothingOfOthersAlone() {
        String rows = "a 0 0; a 9 0; a 9.1 0.5; a 9.2 0; a 3 0; a 3.1 0; b 3 1.3";
        Region alone = shapeOf(draw(rows, island(0, 1, 2, 3, 4, 5)), "a").outline();
        Region both = shapeOf(draw(rows + "; c 9.03 0.01", island(0, 1, 2, 3, 4, 5)), "a")
                .outline();
        Region around = Region.disc(3, 1, 2);
        assertThat(both.area()).isLessThan(alone.area());
        assertThat(both.intersection(around).area())
                .isCloseTo(alone.intersection(around).area(), within(1e-9));
    }

    @Test
    void discsInARowMayGrowInsideOneAnother() {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        List<Integer> own = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            boolean isOwn = random.nextInt(3) > 0;
            rows.add((isOwn ? "a " : "b ") + 0.03 * i + " " + 0.09 * i);
            if (isOwn) {
                own.add(i);
            }
        }
        Drawing drawing =
                draw(String.join(";", rows), bank(own.stream().mapToInt(i -> i).toArray()));
        assertThat(drawing.shapes()).hasSize(201 - own.size());
    }

    @Test
    void aSharedLocationIsNotCutOut() {
        Drawing drawing = draw("a 0 0; b 0 0; c 0.005 0");
        assertThat(drawing.shapes())
                .allSatisfy(shape -> assertThat(shape.outline().area()).isCloseTo(Math.PI, within(1e-9)));
    }

    @Test
    void aLoopHasAHoleUnlessItIsFilled() {
        int[] all = {0, 1, 2, 3};
        assertThat(draw(SQUARE, graph(all, LOOP, List.of()))
                        .shapes()
                        .get(0)
                        .outline()
                        .area())
                .isCloseTo(28 + Math.PI, within(1e-9));
        for (int[] face : List.of(all, new int[] {3, 2, 1, 0})) {
            assertThat(draw(SQUARE, graph(all, List.of(), List.of(face)))
                            .shapes()
                            .get(0)
                            .outline()
                            .area())
                    .isCloseTo(32 + Math.PI, within(1e-9));
        }
    }

    @Test
    void fusingJoinsOneCategoryOnly() {
        Partition partition = Drawings.partition("a 0 0; a 1.5 0; a 3 0; a 9 0; b 1.5 1.5");
        Drawing drawing = Drawings.checked(Drawer.draw(partition, 1, true, Execution.sequential()));
        assertThat(drawing.shapes())
                .extracting(shape -> shape.patterns().size())
                .containsExactlyInAnyOrder(3, 1, 1);
        drawing.shapes().forEach(shape -> assertSmooth(shape.outline()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-50, 1e-9, 1e9, 1e45})
    void anyScaleWorksFarFromTheOrigin(double radius) {
        Sample sample = Family.ROUNDED.generate(40, 1);
        for (double offset : new double[] {0, 1e7, 9e10}) {
            Points.Builder points = Points.builder();
            for (int i = 0; i < sample.size(); i++) {
                points.add(
                        (sample.xs()[i] + offset) * radius, (sample.ys()[i] - offset) * radius, sample.categories()[i]);
            }
            Drawings.checked(
                    Drawer.draw(Partition.of(points.build(), List.of()), radius, true, Execution.sequential()));
        }
    }
}
