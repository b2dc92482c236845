package org.simplesets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;
import org.simplesets.testdata.Uneven;
import org.simplesets.testdata.drawing.DrawingAssert;

class FullDetailTest {
    @ParameterizedTest
    @EnumSource(names = {"SQUARE_LATTICE", "HEXAGONAL_LATTICE"})
    void aSolidAreaIsOneShapeWithoutHoles(Uneven lattice) {
        assertThat(SimpleSets.defaults()
                        .draw(Drawings.points(lattice.generate(400, 1)))
                        .shapes())
                .hasSize(3)
                .allMatch(shape -> shape.outline().contours().size() == 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void scatteredSolidAreasGetFewShapes(int seed) {
        Points.Builder points = Points.builder();
        Sample sample = Family.UNIFORM.generate(300, seed);
        for (int row = 0; row < sample.size(); row++) {
            points.add(sample.xs()[row], sample.ys()[row], sample.xs()[row] < 30 ? "west" : "east");
        }
        assertThat(SimpleSets.defaults().draw(points.build()).shapes()).hasSizeLessThan(10);
    }

    @Test
    void aBridgeSpansGapsUpToItsWidth() {
        SimpleSets method = SimpleSets.builder().radius(1).time(0).bridge(1.5).build();
        List<Shape> shapes = method.draw(Drawings.points(Sample.parse("a 0 0; a 3.4 0; a 7 0")))
                .shapes();
        assertThat(shapes).extracting(shape -> shape.patterns().size()).containsExactlyInAnyOrder(2, 1);
        assertThat(shapes)
                .allMatch(shape -> shape.outline().contours().size() == 1)
                .anyMatch(shape -> shape.outline().contains(1.7, 0.4));
    }

    @ParameterizedTest
    @EnumSource
    void theWidestClosingAndBridgeKeepTheGuarantees(Family family) {
        Drawing drawing = SimpleSets.builder()
                .radius(1)
                .time(3)
                .fuse(true)
                .closing(2)
                .bridge(1.5)
                .build()
                .draw(Drawings.points(family.generate(80, 1)));
        DrawingAssert.assertThatDrawing(Drawings.plain(drawing)).keepsGuarantees();
    }

    @Test
    void whatIsStatedStays() {
        Points points = Drawings.points(Uneven.SQUARE_LATTICE.generate(400, 1));
        SimpleSets tuned =
                SimpleSets.builder().time(2.25).fuse(false).strays(1).build().tunedTo(points);
        assertThat(tuned.time()).hasValue(2.25);
        assertThat(tuned.fuse()).contains(false);
        assertThat(tuned.strays()).hasValue(1);
        SimpleSets sized = SimpleSets.builder().radius(0.7).build().tunedTo(points);
        assertThat(sized.radius()).hasValue(0.7);
        assertThat(sized.closing()).hasValue(Drawing.USUAL_CLOSING);
    }

    private static Drawing fused(String rows, double closing) {
        return SimpleSets.builder()
                .radius(1)
                .time(0)
                .fuse(true)
                .closing(closing)
                .build()
                .draw(Drawings.points(Sample.parse(rows)));
    }

    @Test
    void closingFillsWaistsAndSlivers() {
        String ring = "a 0 0; a 1.9 0; a 1.9 1.9; a 0 1.9";
        Shape usual = fused(ring, 0.2).shapes().get(0);
        Shape calm = fused(ring, 1.5).shapes().get(0);
        for (Vector2D gap : List.of(Vector2D.of(0.95, 0.95), Vector2D.of(0.95, -0.7))) {
            assertThat(usual.outline().contains(gap.getX(), gap.getY())).isFalse();
            assertThat(calm.outline().contains(gap.getX(), gap.getY())).isTrue();
        }
    }

    @Test
    void closingLeavesAForeignPointItsRoom() {
        String ring = "a 0 0; a 1.9 0; a 3.8 0; a 3.8 1.9; a 3.8 3.8; a 1.9 3.8; a 0 3.8; a 0 1.9; b 1.9 1.9";
        Shape foreign = fused(ring, 1.5).shapes().stream()
                .filter(shape -> shape.category().equals("b"))
                .findFirst()
                .orElseThrow();
        assertThat(foreign.visible().area()).isGreaterThan(0.9 * Math.PI);
    }
}
