package org.simplesets.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.simplesets.internal.drawing.Drawings.partition;
import static org.simplesets.pattern.Pattern.bank;
import static org.simplesets.pattern.Pattern.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** At radius 1, so the squares are 2 wide. */
class RadiusLimitsTest {
    /** Single points, each of its own category: so many at each of some places. */
    private static Partition piles(int depth, List<Vector2D> places) {
        Points.Builder points = Points.builder();
        for (Vector2D place : places) {
            IntStream.range(0, depth).forEach(i -> points.add(place.getX(), place.getY(), "c" + i));
        }
        return Partition.of(points.build(), List.of());
    }

    private static Partition piles(int depth, String places) {
        return piles(depth, Drawings.locations(places));
    }

    /** Patterns of two points that all pass through (1, 1), and have no point near it. */
    private static Partition spokes(int count, Function<int[], Pattern> pattern) {
        Points.Builder points = Points.builder();
        List<Pattern> spokes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(-399, 1 + i, "a").add(401, 1 - i, "a");
            spokes.add(pattern.apply(new int[] {2 * i, 2 * i + 1}));
        }
        return Partition.of(points.build(), spokes);
    }

    private static Notice refusal(Partition partition, double radius) {
        return catchThrowableOfType(
                        RefusedException.class, () -> Drawer.draw(partition, radius, false, Execution.sequential()))
                .notice();
    }

    @Test
    void twoHundredMayShareASquare() {
        assertThat(Crowding.isCrowded(piles(200, "1 1"), 1)).isFalse();
        assertThat(Crowding.isCrowded(piles(201, "1 1"), 1)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.9 1; 2.1 1",
                "1 1.9; 1 2.1",
                "1.9 1.9; 2.1 2.1",
                "1.9 0.9; 2.1 1.1",
                "0.9 1.9; 1.1 2.1",
                "0.1 0.1; 1.9 1.9"
            })
    void aPileAcrossTheSidesOfSquaresIsFound(String halves) {
        assertThat(Crowding.isCrowded(piles(101, halves), 1)).isTrue();
        assertThat(Crowding.isCrowded(piles(100, halves), 1)).isFalse();
    }

    @Test
    void aPileOverTheCornerOfFourSquaresIsFound() {
        assertThat(Crowding.isCrowded(piles(51, "1.9 1.9; 1.9 2.1; 2.1 1.9; 2.1 2.1"), 1))
                .isTrue();
    }

    @Test
    void pilesOfAHundredAreTooManyFromNineOn() {
        List<Vector2D> places = IntStream.range(0, 9)
                .mapToObj(i -> Vector2D.of(2.5 * (i % 3), 2.5 * (i / 3)))
                .toList();
        assertThat(Crowding.isCrowded(piles(100, places.subList(0, 8)), 1)).isFalse();
        assertThat(Crowding.isCrowded(piles(100, places), 1)).isTrue();
    }

    @Test
    void givenPatternsCountAlongTheirWholeLength() {
        assertThat(Crowding.isCrowded(spokes(201, Pattern::bank), 1)).isTrue();
        assertThat(Crowding.isCrowded(spokes(201, ends -> graph(ends, List.of(ends), List.of())), 1))
                .isTrue();
        assertThat(Crowding.isCrowded(spokes(201, ends -> graph(ends, List.of(), List.of())), 1))
                .isFalse();
        assertThat(Crowding.isCrowded(spokes(201, Pattern::bank).withTime(1), 1))
                .isFalse();
    }

    @Test
    void aFiltrationMayFallApartAtAnotherRadius() {
        Points.Builder row = Points.builder();
        IntStream.range(0, 201).forEach(i -> row.add(i / 201.0, 0, "a"));
        Partition given =
                Partition.of(row.build(), List.of(bank(IntStream.range(0, 201).toArray())));
        assertThat(Crowding.mayRefuse(given, 1)).isFalse();
        assertThat(Crowding.mayRefuse(given.withTime(1), 1)).isTrue();
    }

    @Test
    void twoPilesAreRefusedWithTheFirstRadiusThatPartsThem() {
        Notice notice = refusal(piles(101, "0 0; 1 0"), 1);
        assertThat(notice.kind()).isEqualTo(Notice.Kind.TOO_CROWDED);
        assertThat(notice.advised(Setting.RADIUS)).hasValue(0.48);
    }

    @Test
    void onePileIsRefusedWithoutARadius() {
        Notice notice = refusal(piles(201, "1 1"), 1);
        assertThat(notice.advice()).isEmpty();
        assertThat(notice.message()).endsWith("merge categories");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a 1e12 0", "a -1e12 0", "a 0 1e12", "a 0 -1e12", "a 0 0; a 1e9 0", "a 0 0; a 0 1e9"})
    void farOrLongPatternsNeedARadiusOfTen(String rows) {
        Partition partition =
                partition(rows, bank(IntStream.range(0, rows.split(";").length).toArray()));
        assertThat(refusal(partition, 9.9).advised(Setting.RADIUS)).hasValue(10);
        assertThat(Drawer.draw(partition, 10, false, Execution.sequential()).shapes())
                .hasSize(1);
    }

    @Test
    void theRadiusRangesFromTheSixtiethPowerDownToItsInverse() {
        assertThat(DoubleStream.of(0.9e-60, 1e-60, 1e60, 1.1e60).mapToObj(Precision::isInRange))
                .containsExactly(false, true, true, false);
    }

    @Test
    void aPatternCountsOnceInASquareThatItComesBackTo() {
        Points.Builder points = Points.builder();
        List<Pattern> loops = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            points.add(1, 1, "c" + i).add(99, 4 * i, "c" + i).add(1, 1.5, "c" + i);
            loops.add(bank(3 * i, 3 * i + 1, 3 * i + 2));
        }
        assertThat(Crowding.isCrowded(Partition.of(points.build(), loops).withTime(1), 1))
                .isFalse();
    }

    @Test
    void eachPointAllowsAThousandMoreCubes() {
        // Eight piles of 100 spend the 8 million, and the points leave about 896,000 for a ninth, which is 96.4 cubed.
        assertThat(IntStream.of(96, 97).mapToObj(depth -> {
                    Points.Builder points = Points.builder();
                    IntStream.range(0, 800 + depth).forEach(i -> points.add(i / 100 * 9, 0, "c" + i % 100));
                    return Crowding.isCrowded(Partition.of(points.build(), List.of()), 1);
                }))
                .containsExactly(false, true);
    }
}
