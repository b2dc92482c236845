package org.simplesets.internal.drawing.cutout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.arcRadii;
import static org.simplesets.internal.drawing.Drawings.assertSmooth;
import static org.simplesets.internal.drawing.Drawings.dilated;
import static org.simplesets.internal.drawing.Drawings.locations;
import static org.simplesets.pattern.Pattern.bank;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.Region;
import org.simplesets.internal.drawing.dilation.DilatedPattern;
import org.simplesets.internal.drawing.dilation.DrawingRadii;

class CurveModificationTest {
    /** What is left of the bank through some rows. */
    private static Region cut(String rows, String beneath) {
        DilatedPattern shape = dilated(
                        rows, bank(IntStream.range(0, rows.split(";").length).toArray()))
                .get(0);
        return new CurveModification(shape, new DrawingRadii(1)).exposing(locations(beneath));
    }

    @Test
    void aNotchInASideIsRoundedWithAFifthOfTheRadius() {
        Region notched = cut("a 0 0; a 8 0", "4 1.2");
        assertThat(arcRadii(notched)).containsExactly(-0.625, 0.2, 1.0);
        assertSmooth(notched);
    }

    @Test
    void twoNotchesOfLikeSizeAreRoundedWithTheSmallerRadius() {
        assertThat(arcRadii(cut("a 0 0; a 8 0", "4 1.2; 8.4 0")))
                .contains(0.162)
                .doesNotContain(0.2);
    }

    @Test
    void aNotchKeepsItsRadiusBesideOneOfLessThanHalfThat() {
        assertThat(arcRadii(cut("a 0 0; a 8 0", "4 1.2; 8.1 0"))).containsExactly(-0.625, -0.05, 0.2, 1.0);
    }

    @Test
    void theCornerThatOpeningLeavesBetweenTwoCutsIsClosed() {
        assertSmooth(cut("a 0 0", "0.3 -0.2; -0.1 -0.4"));
        assertSmooth(cut("a 0 0; a 1 2", "1.3 0.9; 0.3 0.9"));
    }

    @Test
    void closingLeavesTheInnerCornerOfABentBank() {
        String rows = "a 0 0; a 2 0; a 1 2";
        Region uncut = dilated(rows, bank(0, 1, 2)).get(0).region();
        assertThat(cut(rows, "1.3 -0.1; 1.4 -0.2").difference(uncut).area()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aScrapOfRimBetweenTwoCutsIsDropped() {
        assertThat(cut("a 0 0", "-0.9 -0.6; -0.3 0.4").contours()).hasSize(1);
    }

    @Test
    void aLargePieceOfRimBetweenTwoCutsStays() {
        assertThat(cut("a 0 0", "-0.7 -0.2; 0 0.3").contours()).hasSize(2).allMatch(part -> part.signedArea() > 0);
    }

    @Test
    void aScrapThatHoldsAnOwnPointStays() {
        assertThat(cut("a 0 0", "0.5 -0.7; -0.3 -0.4; 0.1 0.1").contains(0, 0)).isTrue();
    }

    @Test
    void aSmallWindowIsNoScrap() {
        assertThat(cut("a 0 0", "0.2 0").area()).isCloseTo(0.99 * Math.PI, within(1e-9));
    }
}
