package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.partition.search.NeighbourSearch;
import org.simplesets.internal.partition.state.LivePattern;

/** The pattern that searches is the last one, and so the newest. The clearance is half a unit. */
class NeighbourSearchTest {
    /** The numbers of the patterns that a search finds, however late. Each comes once, with its true gap. */
    private static List<Integer> found(boolean absorb, double straysPercent, String text) {
        Staged staged = new Staged(Staged.rules(absorb, straysPercent), text);
        LivePattern searcher = staged.get(text.split("; ").length - 1);
        NeighbourSearch search = new NeighbourSearch(staged.view, searcher, 0);
        List<LivePattern> found = new ArrayList<>();
        boolean goesOn = true;
        while (goesOn) {
            double horizon = search.gap();
            goesOn = search.widen(staged.view, 1e6, pair -> {
                assertThat(pair.gap()).isGreaterThan(horizon).isEqualTo(staged.view.gap(pair.first, pair.second, 1e9));
                found.add(pair.first == searcher ? pair.second : pair.first);
            });
        }
        assertThat(found).doesNotHaveDuplicates();
        return staged.numbers(found);
    }

    /** Places on an arc around the origin, counter-clockwise between two angles in degrees. */
    private static List<String> arc(double radius, int from, int to, int step) {
        return IntStream.iterate(from, angle -> angle <= to, angle -> angle + step)
                .mapToObj(angle ->
                        radius * Math.cos(Math.toRadians(angle)) + " " + radius * Math.sin(Math.toRadians(angle)))
                .toList();
    }

    private static String points(String category, List<String> places) {
        return places.stream()
                .map(place -> "point " + category + " " + place + "; ")
                .collect(Collectors.joining());
    }

    /** East, north, west and south. */
    private static final String FAR = "point a 40 1; point a 1 40; point a -40 1; point a 1 -40; ";

    /** Far off. A search would list a rare category, and not look around. */
    private static final String CROWD = "block a 900 900 31 1; block a 900 902 31 1; block a 900 904 31 1; ";

    private static List<Integer> farOnes(boolean absorb, double straysPercent, String near) {
        return found(absorb, straysPercent, FAR + CROWD + near).stream()
                .filter(number -> number < 4)
                .toList();
    }

    @Test
    void withNothingInTheWayAllOfTheCategoryAreFound() {
        assertThat(found(true, 0, FAR + "point b 3 3; bank a 5 5, 9 9; block a -4 -4 7 8"))
                .containsExactly(0, 1, 2, 3, 5);
    }

    @Test
    void foreignPointsHideWhatIsBehindThem() {
        assertThat(farOnes(true, 0, points("b", arc(4, 45, 315, 4)) + "bank a 0 0, 0.5 0"))
                .containsExactly(0);
        assertThat(farOnes(true, 0, points("b", arc(4, 0, 356, 4)) + "bank a 0 0, 0.5 0"))
                .isEmpty();
    }

    @Test
    void aForeignBankHidesWhatIsBehindIt() {
        String wall = "bank b " + String.join(", ", arc(4, 135, 405, 4)) + "; ";
        assertThat(farOnes(true, 0, wall + "bank a 0 0, 0.5 0"))
                .doesNotContain(0, 2, 3)
                .contains(1);
    }

    @Test
    void whatOneEndOfABankSeesIsFound() {
        String wall = points("b", arc(4, 0, 356, 4));
        assertThat(farOnes(true, 0, wall + "bank a 0 0, 6 0")).containsExactly(0, 1, 3);
    }

    @Test
    void foreignPointsThatCouldBeStraysHideNothing() {
        // In any direction, three or four of them lack clearance. Twice the island's rows are 40.
        String walled = points("b", arc(6, 0, 357, 3)) + "island a 0 0, 0.5 0" + ", 0 0.5".repeat(18);
        assertThat(farOnes(true, 10, walled)).containsExactly(0, 1, 2, 3);
        assertThat(farOnes(true, 2.5, walled)).isEmpty();
    }

    @Test
    void ownPatternsHideOnlyIfTheyCannotBeAbsorbed() {
        String walled = "bank a " + String.join(", ", arc(4, 45, 315, 4)) + "; bank a 0 0, 0.5 0";
        assertThat(farOnes(false, 0, walled)).containsExactly(0);
        assertThat(farOnes(true, 0, walled)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aLargeIslandHidesWhatIsBehindIt() {
        assertThat(farOnes(true, 0, "block a 3 -4 8 9; bank a 0 0, 0.5 0")).containsExactly(1, 2, 3);
    }

    @Test
    void aPatternThatMayAbsorbLooksNoFartherThan48Neighbours() {
        assertThat(farOnes(true, 0, points("a", arc(4, 1, 47, 1)) + "bank a 0 0, 0.5 0"))
                .hasSize(4);
        assertThat(farOnes(true, 0, points("a", arc(4, 1, 48, 1)) + "bank a 0 0, 0.5 0"))
                .isEmpty();
        assertThat(farOnes(false, 0, points("a", arc(4, 1, 48, 1)) + "bank a 0 0, 0.5 0"))
                .hasSize(4);
    }

    @Test
    void aForeignPointHidesNothingWhereTheCategoryHasAPointToo() {
        List<String> places = arc(4, 0, 351, 9);
        String wall = points("b", places) + points("c", places);
        assertThat(farOnes(true, 0, wall + "bank a 0 0, 0.5 0")).isEmpty();
        assertThat(farOnes(true, 0, wall + points("a", places) + "bank a 0 0, 0.5 0"))
                .hasSize(4);
    }

    @Test
    void aSearchThatIsWalledInEnds() {
        Staged staged =
                new Staged(Staged.rules(true, 0), "bank a 0 0, 0.5 0; " + FAR + CROWD + points("b", arc(4, 0, 356, 4)));
        NeighbourSearch search = new NeighbourSearch(staged.view, staged.get(0), 0);
        while (search.widen(staged.view, 1e6, pair -> {})) {
            assertThat(search.gap()).isLessThan(5);
        }
    }
}
