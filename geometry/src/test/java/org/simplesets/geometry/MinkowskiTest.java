package org.simplesets.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.geometry.Outlines.box;
import static org.simplesets.geometry.Outlines.edges;
import static org.simplesets.geometry.Outlines.region;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Sums and differences of two regions against closed forms. */
class MinkowskiTest {
    private static final Offset<Double> CLOSE = within(1e-11);
    private static final Region FRAME = box(0, 0, 10, 10).difference(box(2, 2, 8, 8));

    private static Region ring(double inner, double outer) {
        return Region.disc(0, 0, outer).difference(Region.disc(0, 0, inner));
    }

    @Test
    void boxesAddTheirSides() {
        Region sum = box(0, 0, 3, 2).minkowskiSum(box(10, 20, 11, 24));
        assertThat(sum.symmetricDifference(box(10, 20, 14, 26)).isEmpty()).isTrue();
        assertThat(edges(sum)).hasSize(4);
    }

    @Test
    void discsAddTheirRadii() {
        Region sum = Region.disc(1, 2, 3).minkowskiSum(Region.disc(4, 0, 1).rotated(1));
        assertThat(sum.area()).isCloseTo(16 * PI, CLOSE);
        assertThat(edges(sum)).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void aTriangleAndItsMirrorImageMakeAHexagon() {
        Region triangle = region(0, 0, 0, 4, 1, 0, 1, 3, 0);
        Region hexagon = triangle.minkowskiSum(triangle.scaled(-1));
        assertThat(hexagon.area()).isCloseTo(6 * triangle.area(), CLOSE);
        assertThat(edges(hexagon)).hasSize(6);
    }

    @Test
    void aShapeOfConstantWidthAndItsMirrorImageMakeADisc() {
        double bulge = Math.tan(PI / 12);
        Region reuleaux = region(0, 0, bulge, 1, 0, bulge, 0.5, Math.sqrt(0.75), bulge);
        Region sum = reuleaux.minkowskiSum(reuleaux.scaled(-1));
        assertThat(sum.area()).isCloseTo(PI, CLOSE);
        assertThat(sum.perimeter()).isCloseTo(2 * PI, CLOSE);
    }

    @Test
    void aHoleShrinksUntilTheOtherNoLongerFits() {
        assertThat(FRAME.minkowskiSum(box(0, 0, 1, 2)).area()).isCloseTo(11 * 12 - 5 * 4, CLOSE);
        assertThat(FRAME.minkowskiSum(box(0, 0, 6, 1)).contours()).hasSize(1);
        assertThat(FRAME.minkowskiSum(box(0, 0, 30, 30)).area()).isCloseTo(40 * 40, CLOSE);
    }

    /** Where two rings are nearly concentric, what they share is a ring, around which a convolution does not wind. */
    @Test
    void bothHaveHoles() {
        assertThat(ring(1, 3).minkowskiSum(ring(1, 3)).area()).isCloseTo(36 * PI, CLOSE);
        assertThat(ring(5, 6).minkowskiSum(ring(1, 2)).area()).isCloseTo(PI * (64 - 9), CLOSE);
        assertThat(ring(1, 2).minkowskiSum(ring(5, 6)).area()).isCloseTo(PI * (64 - 9), CLOSE);
    }

    @Test
    void everyPairOfComponentsAdds() {
        Region pair = box(0, 0, 1, 1).union(box(10, 0, 11, 1));
        assertThat(pair.minkowskiSum(pair).components())
                .extracting(Region::area)
                .containsExactly(4.0, 4.0, 4.0);
    }

    @Test
    void theDifferenceIsWhereTheOtherFits() {
        Region fits = box(0, 0, 5, 4).minkowskiDifference(box(1, 1, 3, 2));
        assertThat(fits.symmetricDifference(box(-1, -1, 2, 2)).isEmpty()).isTrue();
        assertThat(FRAME.minkowskiDifference(box(0, 0, 1, 1)).area()).isCloseTo(81 - 49, CLOSE);
        assertThat(box(0, 0, 1, 1).minkowskiDifference(box(0, 0, 1, 0.5)).isEmpty())
                .isTrue();
        assertThat(box(0, 0, 1, 1).minkowskiDifference(box(0, 0, 5, 5)).isEmpty())
                .isTrue();
    }

    @Test
    void aRingFitsAroundAHoleAndAPairAcrossIt() {
        assertThat(ring(1, 5).minkowskiDifference(ring(2, 3)).area()).isCloseTo(PI, CLOSE);
        Region pair = box(0, 0, 1, 1).union(box(8, 0, 9, 1));
        assertThat(FRAME.minkowskiDifference(pair).area()).isCloseTo(9, CLOSE);
    }

    @Test
    void theGuidesExample() {
        Region bank = Region.aroundHull(new double[] {0, 8}, new double[] {0, 0}, 1);
        Region notched = bank.difference(Region.disc(4, 1, 0.625)).opened(0.2);
        Region collisions = notched.minkowskiSum(bank.rotated(Math.PI / 2).scaled(-1));
        // The notch takes a shallow dent out of a square of side 8 with a margin of 2.
        assertThat(collisions.area()).isBetween(128 + 4 * PI - 0.5, 128 + 4 * PI - 0.01);
        assertThat(RegionPaths.toSvg(collisions)).startsWith("M ").endsWith(" Z");
    }

    @Test
    void emptyOperands() {
        assertThat(List.of(
                        FRAME.minkowskiSum(Region.empty()),
                        Region.empty().minkowskiSum(FRAME),
                        Region.empty().minkowskiDifference(FRAME)))
                .allMatch(Region::isEmpty);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FRAME.minkowskiDifference(Region.empty()))
                .withMessageContaining("empty");
    }
}
