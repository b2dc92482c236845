package org.simplesets.internal.drawing.cutout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.dilated;
import static org.simplesets.internal.drawing.Drawings.locations;
import static org.simplesets.pattern.Pattern.island;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.drawing.dilation.DilatedPattern;
import org.simplesets.internal.drawing.dilation.Dilation;
import org.simplesets.internal.drawing.dilation.DrawingRadii;
import org.simplesets.internal.drawing.smoothing.Smoothing;
import org.simplesets.pattern.Partition;

class CutPlannerTest {
    private static final double DISC = Math.PI * 0.625 * 0.625;
    /** Its outline is the square from -1 to 21, with round corners. */
    private static final String SQUARE = "a 0 0; a 20 0; a 20 20; a 0 20";

    /** The cuts in the island of some rows. */
    private static List<Cut> cuts(String rows, String beneath) {
        DilatedPattern shape = dilated(
                        rows, island(IntStream.range(0, rows.split(";").length).toArray()))
                .get(0);
        DrawingRadii radii = new DrawingRadii(1);
        return CutPlanner.plan(shape, locations(beneath), radii, new Smoothing(shape, radii));
    }

    private static void assertCut(Cut cut, double area, double smoothing) {
        assertThat(cut.region().area()).isCloseTo(area, within(1e-9));
        assertThat(cut.smoothing()).isCloseTo(smoothing, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"5 -1; 6.64 -1, 1", "5 -1; 6.66 -1, 2", "21 5; 21 6.64, 1", "21 5; 21 6.66, 2", "5 5; 6.2 6.2, 2"})
    void discsWithoutRoomForAWallBetweenThemAreOneCut(String beneath, int count) {
        assertThat(cuts(SQUARE, beneath)).hasSize(count);
    }

    @Test
    void twoDiscsOnASideAreCutAsTheirHull() {
        assertThat(cuts(SQUARE, "5 -1; 6 -1")).singleElement().satisfies(cut -> assertCut(cut, DISC + 1.25, 0.2));
    }

    @Test
    void twoDiscsOnAnArcAreCutOneByOne() {
        assertThat(cuts("a 0 0", "1.4 0.5; 1.4 -0.5")).hasSize(2).allSatisfy(cut -> assertCut(cut, DISC, 0.2));
    }

    @Test
    void aLongBentChainIsCutDiscByDisc() {
        assertThat(cuts(SQUARE, "5 5; 6.2 5; 5 6.2")).hasSize(1);
        assertThat(cuts(SQUARE, "5 5; 6.2 5; 7.4 5; 5 6.2; 5 7.4")).hasSize(5);
    }

    @Test
    void aHullSparesTheInclusionDiscBetweenItsDiscs() {
        Cut cut = cuts(SQUARE + "; a 5 5", "4.85 5; 5.15 5; 5 5.15").get(0);
        assertThat(cut.region().distanceTo(5, 5)).isCloseTo(0.075, within(1e-9));
        assertThat(cut.smoothing()).isCloseTo(0.9 * 0.075, within(1e-9));
    }

    @Test
    void aSmallDiscIsSmoothedWithJustUnderItsRadius() {
        assertCut(cuts(SQUARE + "; a 5 5", "5.2 5").get(0), Math.PI * 0.01, 0.09);
    }

    @Test
    void aLargeDiscCloseToAnOwnPointIsSmoothedWithJustUnderTheGap() {
        // The first disc stops the inclusion disc at 0.05, so the second grows to 0.55.
        assertCut(cuts("a 0 0", "0.1 0; -0.6 0").get(0), Math.PI * 0.55 * 0.55, 0.045);
    }

    @Test
    void aChannelLeadsToTheNearestSide() {
        List<Cut> cuts = cuts("a 0 0; a 20 0", "5 0.1");
        assertThat(cuts).hasSize(2);
        assertCut(cuts.get(1), 0.6 * 0.9 + Math.PI * 0.09, 0.2);
        assertThat(cuts.get(1).region().contains(5, 1)).isTrue();
    }

    @Test
    void aHullGetsOneChannelFromItsOutermostDisc() {
        List<Cut> cuts = cuts(SQUARE, "5 0.4; 6 0.2");
        assertThat(cuts).hasSize(2);
        assertThat(cuts.get(1).region().contains(6, -1)).isTrue();
    }

    @Test
    void aChannelTakesTheLongerWayRoundAnOwnPoint() {
        String strip = "a 0 0; a 20 0; a 20 0.45; a 0 0.45; a 5.5 0";
        assertThat(cuts(strip, "5 0.2").get(1).region().contains(5, 1.45)).isTrue();
        assertThat(cuts(strip + "; a 4.5 0.45", "5 0.2"))
                .as("with both ways barred")
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"5 0.62, 2", "5 0.63, 1", "5 -0.38, 1", "5 -0.37, 2"})
    void onlyAWallOfUpToTheRadiusGetsAChannel(String beneath, int count) {
        assertThat(cuts(SQUARE, beneath)).hasSize(count);
    }

    @Test
    void aChannelUnderAQuarterWideIsLeftOut() {
        assertThat(cuts("a 0 0", "0.27 0")).hasSize(1);
        assertCut(cuts("a 0 0", "0.28 0").get(1), 0.252 * 0.72 + Math.PI * 0.126 * 0.126, 0.9 * 0.126);
    }

    @Test
    void hullsAndChannelsScaleWithTheRadius() {
        Partition square = Drawings.partition("a 0 0; a 80 0; a 80 80; a 0 80", island(0, 1, 2, 3));
        DilatedPattern shape = new Dilation(square, 4).of(0);
        DrawingRadii radii = new DrawingRadii(4);
        Smoothing smoothing = new Smoothing(shape, radii);
        assertThat(CutPlanner.plan(shape, locations("20 20; 24.8 20; 20 24.8"), radii, smoothing))
                .hasSize(1);
        assertThat(CutPlanner.plan(shape, locations("1.08 0"), radii, smoothing))
                .hasSize(1);
    }
}
