package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.internal.partition.admissibility.Admissibility;
import org.simplesets.internal.partition.state.BankJoin;
import org.simplesets.internal.partition.state.BankLimits;
import org.simplesets.internal.partition.state.CoverCircle;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.internal.partition.state.Sources;
import org.simplesets.internal.partition.state.Strays;

/** In each case the first two patterns would become an island. The clearance is half a unit. */
class AdmissibilityTest {
    private static String verdict(Staged staged, Sources sources) {
        Admissibility island = Admissibility.ofIsland(staged.view, sources);
        return island.isBlocked() ? "blocked" : "absorbs " + staged.numbers(island.absorbed());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    a foreign point inside | point b 1 1 | blocked | blocked
                    a foreign point too near | point b 3 -0.49 | blocked | blocked
                    a foreign point at the clearance | point b 3 -0.5 | absorbs [] | absorbs []
                    a foreign point off a corner | point b -0.1 -0.1 | absorbs [] | absorbs []
                    a foreign bank right across | bank b 3 -9, 3 9 | blocked | blocked
                    a foreign island all around | island b -20 -9, 20 -9, 0 30 | blocked | blocked
                    a foreign bank from a corner | bank b 0 0, -3 -3 | absorbs [] | absorbs []
                    a foreign bank along an edge | bank b 0 0, 6 0 | blocked | blocked
                    an own point inside | point a 1 1 | blocked | absorbs [2]
                    an own point on the hull | point a 3 3 | blocked | absorbs [2]
                    an own point too near | point a 3 -0.1 | blocked | absorbs []
                    an own bank counts once | bank a 1 1, 2 1, 9 9; point a 1 3 | blocked | absorbs [2, 3]
                    """)
    void besideATriangle(String name, String others, String classic, String absorbing) {
        for (boolean absorb : new boolean[] {false, true}) {
            Staged staged = new Staged(Staged.rules(absorb, 0), "bank a 0 0, 6 0; point a 0 6; " + others);
            assertThat(verdict(staged, staged.sources(0, 1))).isEqualTo(absorb ? absorbing : classic);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    crossing at a point of both | island b 3 -2, 3 0, 3 2 | absorbs []
                    crossing at a point of one | island b 3 -2, 3 2 | blocked
                    crossing beside a point of both | bank b 3 0, 4 2, 5 -2 | blocked
                    crossing with a point shared elsewhere | island b 2 -2, 2 0, 2 2; point a 2 2 | blocked
                    """)
    void besideAFlatIsland(String name, String others, String verdict) {
        Staged staged = new Staged(Staged.rules(true, 0), "bank a 0 0, 3 0; point a 6 0; " + others);
        assertThat(verdict(staged, staged.sources(0, 1))).isEqualTo(verdict);
    }

    /** The island has 20 rows, so a tenth of them is 2. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    two strays | point b 6 0.5; point c 6 1 | true
                    three strays | point b 6 0.5; point c 6 1; point b 6.5 1 | false
                    rows count, not locations | point b 6 1, 6 1, 6 1 | false
                    a pattern counts with all its rows | bank b 6 1, 6 8, 6 9 | false
                    and only once | bank b 5.5 -0.3, 6.5 -0.3 | true
                    old strays still count | point b 0.5 1.5; point b 6 0.5; point b 6 1 | false
                    so do old ones that lack clearance | point b 1.5 2.3; point b 6 0.5; point b 6 1 | false
                    but not twice | bank b 0.5 1.5, 6 0.5 | true
                    """)
    void straysUpToTheirShare(String name, String others, boolean isAdmitted) {
        Staged staged = new Staged(Staged.rules(true, 10), "block a 0 0 6 3; bank a 7 0, 7 1; " + others);
        assertThat(Admissibility.ofIsland(staged.view, staged.sources(0, 1)).isBlocked())
                .isNotEqualTo(isAdmitted);
    }

    @Test
    void aStrayCannotGrowUnderItsIsland() {
        Staged staged = new Staged(
                Staged.rules(true, 25), "island b 4 3, 5 3, 4 4; point b 5 4; block a 0 0 2 8; block a 8 0 2 8");
        LivePattern island = staged.island(List.of(staged.get(2), staged.get(3)));
        assertThat(Arrays.stream(staged.get(0).strays()).mapToObj(staged.view::owner))
                .containsExactly(island);
        assertThat(verdict(staged, staged.sources(0, 1))).isEqualTo("blocked");
    }

    @Test
    void aBankMayNotLeaveTheIslandThatItStraysInto() {
        for (String last : List.of("block a 0 0 4 4", "block a 20 0 4 4")) {
            Staged staged = new Staged(Staged.rules(true, 25), "bank b 1.5 1.5, 6 1.5; point b 9 1.5; " + last);
            BankJoin join = new BankJoin(staged.get(0), staged.get(0).site(1), staged.get(1), staged.get(1).lowest);
            assertThat(Admissibility.admitsBank(staged.view, staged.sources(0, 1), join))
                    .isEqualTo(last.contains("20"));
        }
    }

    @Test
    void queriesDoNotDisturbEachOther() {
        Staged staged = new Staged(Staged.rules(true, 0), "point a 0 0; point a 6 0; point a 0 6; point a 1 1");
        Sources earlier = staged.sources(0, 1, 2);
        Sources later = staged.sources(3, 1, 2);
        assertThat(verdict(staged, later)).isEqualTo("absorbs []");
        assertThat(verdict(staged, earlier)).isEqualTo("absorbs [3]");
    }

    @Test
    void sourcesThatHaveMergedAreRefused() {
        Staged staged = new Staged(Staged.rules(true, 0), "point a 0 0; point a 6 0; point a 0 6");
        Sources stale = staged.sources(0, 1);
        BankJoin join = new BankJoin(staged.get(0), staged.get(0).lowest, staged.get(1), staged.get(1).lowest);
        staged.island(List.of(staged.get(1), staged.get(2)));
        assertThatThrownBy(() -> staged.partition.mergeIntoBank(stale, join, 0))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> staged.partition.mergeIntoIsland(stale, CoverCircle.NONE, new Strays(stale), 0))
                .isInstanceOf(IllegalStateException.class);
    }

    /** The clearance is farther than any cover radius reaches, and the foreign points fill boxes of their own. */
    @ParameterizedTest
    @CsvSource({"0.5, 4.9, true", "0.5, 5, false", "1, 4.9, false"})
    void aWideClearanceSparesOnlyPointsAbreastOfASite(double x, double y, boolean isBlocked) {
        Rules rules = new Rules(2.5, 2, true, true, true, true, new BankLimits(2, 1, 3), true, 0);
        Staged staged = new Staged(rules, "block a 0 -11 2 12; block a 2 -11 2 12; block b " + x + " " + y + " 4 12");
        assertThat(Admissibility.ofIsland(staged.view, staged.sources(0, 1)).isBlocked())
                .isEqualTo(isBlocked);
    }

    @ParameterizedTest
    @CsvSource({"3.75 6.1875, false", "3.875 6.25, true"})
    void theSiteAtTheFootMayLieInsideASlantedEdge(String place, boolean isBlocked) {
        // The edge runs along (3, 4), through a site at (4, 6).
        Staged staged = new Staged(Staged.rules(true, 0), "bank a 1 2, 4 6; point a 10 14; point b " + place);
        assertThat(Admissibility.ofIsland(staged.view, staged.sources(0, 1)).isBlocked())
                .isEqualTo(isBlocked);
    }
}
