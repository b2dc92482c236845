package org.simplesets.internal.drawing.stacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simplesets.internal.drawing.Drawings.dilated;
import static org.simplesets.pattern.Pattern.bank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.drawing.dilation.DilatedPattern;

/** Each case is run with either shape listed first. */
class StackingPreferenceTest {
    /** For each overlap, the rule that decides and the category that it wants on top. */
    private static List<String> preferences(List<DilatedPattern> shapes) {
        return new Overlaps(shapes, 0.625)
                .all.stream()
                        .map(StackingPreference::in)
                        .map(relation -> relation.preference()
                                + (relation.hasPreference()
                                        ? " "
                                                + shapes.get(relation.prefersFirst() ? 0 : 1)
                                                        .category()
                                        : ""))
                        .toList();
    }

    private static void assertPrefers(List<DilatedPattern> two, String... expected) {
        assertThat(preferences(two)).containsExactlyInAnyOrder(expected);
        assertThat(preferences(List.of(two.get(1), two.get(0)))).containsExactlyInAnyOrder(expected);
    }

    @Test
    void oneCutInAnArcBeatsTwoInASegment() {
        assertPrefers(
                dilated("a 0 0; a 4 0; a 8 0; b 3.5 1.3; b 4.5 1.3", bank(0, 1, 2), bank(3, 4)), "FEWER_CUT_OUTS b");
    }

    @Test
    void aCutInASegmentBeatsOneInAnArcThoughItCoversAnArc() {
        assertPrefers(dilated("a 0 0; a 4 0; a 8 0; b 4 1.4", bank(0, 1, 2)), "CUTS_ONLY_SEGMENTS a");
    }

    @Test
    void aPointJustClearOfASideNeedsNoCut() {
        assertPrefers(dilated("a 0 0; a 8 0; b 4 1.625", bank(0, 1)), "COVERS_ONLY_SEGMENTS b");
        assertPrefers(dilated("a 0 0; a 8 0; b 4 1.62", bank(0, 1)), "FEWER_CUT_OUTS b");
    }

    @Test
    void twoDiscsHaveNoPreference() {
        assertPrefers(dilated("a 0 0; b 1 0"), "NONE");
        assertPrefers(dilated("a 0 0; b 1.8 0"), "NONE");
    }

    @Test
    void discsThatTouchHaveNoRelation() {
        assertPrefers(dilated("a 0 0; b 2 0"));
    }

    @Test
    void eachOverlapOfAHookWithABankHasItsOwnPreference() {
        assertPrefers(
                dilated("a 0 0; a 12 0; b 3 1.2; b 3 6; b 12 6; b 12 -5", bank(0, 1), bank(2, 3, 4, 5)),
                "FEWER_CUT_OUTS b",
                "FEWER_CUT_OUTS a");
    }

    @Test
    void anOverlapThatAThirdShapeDividesIsStillOne() {
        Overlaps overlaps = new Overlaps(
                dilated(
                        "a 0 0; a 9 0; a 9 -9; b 0 1; b 9 1; b 9 9; c 4 -5; c 4 5",
                        bank(0, 1, 2),
                        bank(3, 4, 5),
                        bank(6, 7)),
                0.625);
        assertThat(overlaps.all).hasSize(3);
        assertThat(overlaps.hyperedges)
                .singleElement()
                .satisfies(all -> assertThat(all.relations()).containsExactlyInAnyOrder(0, 1, 2));
    }

    @Test
    void fourDiscsOverOnePlaceAreOneHyperedge() {
        assertThat(new Overlaps(dilated("a 0 0; b 1 0; c 1 1; d 0 1"), 0.625).hyperedges)
                .singleElement()
                .satisfies(all -> assertThat(all.relations()).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5));
    }

    @Test
    void anOverlapThatEndsWhereADeeperOneBeginsIsFound() {
        List<DilatedPattern> shapes = dilated(
                "a 0 0; a 8 0; b 4 -5; b 4 7; c 0 2; c 8 2; d 0 2; d 8 2",
                bank(0, 1),
                bank(2, 3),
                bank(4, 5),
                bank(6, 7));
        assertThat(new Overlaps(shapes, 0.625).all).hasSize(4);
    }
}
