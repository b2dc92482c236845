package org.simplesets.internal.drawing.dilation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.arcRadii;
import static org.simplesets.internal.drawing.Drawings.dilated;
import static org.simplesets.internal.drawing.Drawings.locations;
import static org.simplesets.internal.drawing.Drawings.partition;
import static org.simplesets.pattern.Pattern.bank;
import static org.simplesets.pattern.Pattern.graph;
import static org.simplesets.pattern.Pattern.island;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.simplesets.drawing.Drawing;
import org.simplesets.geometry.Region;
import org.simplesets.internal.drawing.Drawer;
import org.simplesets.pattern.Pattern;
import org.simplesets.run.Execution;

class DilationTest {
    private static final String HOUSE = "a 0.1 0; a 4 0.3; a 4.2 4; a 2 6.7; a 0 4.1; a 9 9";
    private static final int[] ALL = {0, 1, 2, 3, 4, 5};

    private static Region region(String rows, Pattern pattern) {
        return dilated(rows, pattern).get(0).region();
    }

    @Test
    void aBankIsTheSameFromEitherEnd() {
        assertThat(region(HOUSE, bank(3, 2, 1, 0))).isEqualTo(region(HOUSE, bank(0, 1, 2, 3)));
        String loop = "a 0 0; a 4 0.3; a 2.1 5; a 0 0";
        assertThat(region(loop, bank(3, 2, 1, 0))).isEqualTo(region(loop, bank(0, 1, 2, 3)));
    }

    @Test
    void aGraphIsTheSameHoweverItsFacesAreListed() {
        Region listed = region(HOUSE, graph(ALL, List.of(), List.of(new int[] {0, 1, 2, 4}, new int[] {1, 3, 4})));
        assertThat(region(HOUSE, graph(ALL, List.of(), List.of(new int[] {3, 1, 4}, new int[] {2, 1, 0, 4}))))
                .isEqualTo(listed);
        assertThat(listed.distanceTo(9, 11)).as("from the point on no edge").isCloseTo(1, within(1e-9));
    }

    @Test
    void bothHalvesOfABowTieAreFilled() {
        int[] corners = {0, 1, 2, 3};
        assertThat(region("a 0 0; a 20 20; a 20 0; a 0 20", graph(corners, List.of(), List.of(corners)))
                        .contours())
                .hasSize(1);
    }

    @Test
    void pointsIslandsAndSingleSegmentsAreKnownToBeConvex() {
        assertThat(dilated(HOUSE + "; a 20 0; a 22 0; a 30 0", island(0, 1, 2), bank(3, 4, 5), bank(6, 7)))
                .extracting(DilatedPattern::isConvex)
                .containsExactly(true, false, true, true);
    }

    @Test
    void morePointsComeFirstAndThenPlaceAndCategoryDecide() {
        assertThat(dilated("f 0 1; e 0 0; d 0 0; c 5 0; c 7 0; b 6 0; b 5 0", bank(3, 4), bank(5, 6)).stream()
                        .sorted(DilatedPattern::compare)
                        .map(DilatedPattern::category))
                .containsExactly("b", "c", "d", "e", "f");
    }

    @Test
    void theWaistOfTwoFusedDiscsIsClosedWithAFifthOfTheRadius() {
        Drawing drawing = Drawer.draw(partition("a 0 0; a 1.5 0"), 1, true, Execution.sequential());
        assertThat(arcRadii(drawing.shapes().get(0).outline())).containsExactly(-0.2, 1.0);
    }

    @Test
    void fusedPatternsAreSortedAsIfTheyWereOne() {
        List<DilatedPattern> fused = new Fusion(0.2, 0, Execution.sequential())
                .of(dilated(
                        "a 9 0; b 1 0; b 0 0; b 2.5 1.5; b 5 0; b 6 0; b 7 0",
                        bank(0),
                        bank(1),
                        bank(2),
                        bank(3),
                        bank(4, 5, 6)));
        assertThat(fused)
                .extracting(DilatedPattern::patterns)
                .containsExactly(List.of(4), List.of(1, 2), List.of(3), List.of(0));
        assertThat(fused.get(1).locations()).isEqualTo(locations("0 0; 1 0"));
    }

    @Test
    void crossingFacesGiveTheSameOutlineFromAnyCornerAndInAnyOrder() {
        String rows = "a 0.1 0; a 40 0.3; a 42 40; a 20 67; a 0 41; a 23 -19";
        List<Integer> corners = new ArrayList<>(List.of(0, 2, 4, 1, 3));
        int[] triangle = {5, 2, 4};
        Region listed = region(rows, graph(ALL, List.of(), List.of(new int[] {0, 2, 4, 1, 3}, triangle)));
        for (int turn = 0; turn < corners.size(); turn++) {
            Collections.rotate(corners, 1);
            int[] star = corners.stream().mapToInt(corner -> corner).toArray();
            assertThat(region(rows, graph(ALL, List.of(), List.of(triangle, star))))
                    .isEqualTo(listed);
        }
    }
}
