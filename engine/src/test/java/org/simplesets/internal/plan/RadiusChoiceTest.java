package org.simplesets.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class RadiusChoiceTest {
    private static Points points(Object rows) {
        Sample sample = Sample.parse(rows.toString());
        return Points.of(sample.xs(), sample.ys(), sample.categories());
    }

    private static double radius(Object rows) {
        return SimpleSets.defaults().tunedTo(points(rows)).radius().orElseThrow();
    }

    @Test
    void aMapGetsTheRadiusItWasScaledFor() {
        assertThat(radius(Family.MAP.generate(400, 1))).isBetween(0.9, 1.2);
    }

    @Test
    void aLargeMapGetsOneThatShowsOnThePage() {
        Points points = points(Family.MAP.generate(8000, 1));
        double millimetre = points.bounds().getDiagonal().getX() / 170;
        assertThat(RadiusChoice.of(points) / millimetre).isBetween(0.5, 1.5);
    }

    @Test
    void aMixedLatticeTooFineToMakeOutIsNotFused() {
        assertThat(RadiusChoice.of(points(Family.GRID.generate(50_000, 1)))).isLessThan(1);
    }

    @ParameterizedTest
    @EnumSource
    void outliersAndDuplicatesHardlyMatter(Family family) {
        Sample sample = family.generate(600, 1);
        double radius = radius(sample);
        assertThat(BigDecimal.valueOf(radius).stripTrailingZeros().precision()).isLessThanOrEqualTo(2);
        assertThat(radius(sample.toString() + sample.shuffled(1))).isEqualTo(radius);
        assertThat(radius(sample + "0 1e6 1e6; 1 -9999 -9999")).isCloseTo(radius, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"MAP, false", "GRID, false", "CROWDED, true", "CLUSTERS, true"})
    void straysAndFusingFollowTheDensity(Family family, boolean dense) {
        Points points = points(family.generate(1000, 1));
        SimpleSets tuned = SimpleSets.builder().radius(1).time(4).build().tunedTo(points);
        assertThat(tuned.fuse()).contains(dense);
        assertThat(tuned.strays()).hasValue(dense ? 5 : 0);
        SimpleSets classic =
                SimpleSets.builder().radius(1).classic(true).build().tunedTo(points);
        assertThat(classic.fuse()).contains(false);
        assertThat(classic.strays()).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a 3 4",
                "a 1e50 -1e55",
                "a 1 1; a 1 1",
                "a 0 0; a 7 0",
                "a 0 0; a 0 3; a 0 6; a 0 9",
                "a 0 0; a 3 1e-13; a 6 0; a 9 1e-13",
                "a 0 0; a 1e-300 0",
                "a -1e60 0; a 1e60 0",
                "a 1e9 0; a 1000000000.000001 0"
            })
    void flatAndExtremeInputsAreOneShape(String rows) {
        assertThat(SimpleSets.defaults().draw(points(rows)).shapes()).hasSize(1);
    }

    @Test
    void aMixedKnotLowersTheRadiusUntilItCanBeDrawn() {
        Sample map = Family.MAP.generate(900, 1);
        StringBuilder rows = new StringBuilder(map.toString());
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            rows.append(i % 8 + " " + random.nextDouble() / 2 + " " + random.nextDouble() / 2 + "\n");
        }
        Points points = points(rows);
        SimpleSets tuned = SimpleSets.defaults().tunedTo(points);
        assertThat(tuned.radius().orElseThrow()).isLessThan(RadiusChoice.of(points));
        assertThat(Crowding.isCrowded(tuned.partition(points), tuned.radius().orElseThrow()))
                .isFalse();
        assertThat(tuned.toBuilder().build().partition(points).patterns())
                .isEqualTo(tuned.partition(points).patterns());
    }

    @Test
    void givenPatternsThatCrossLowerItToo() {
        Points.Builder builder = Points.builder();
        List<Pattern> spokes = new ArrayList<>();
        for (int i = 0; i < 260; i++) {
            builder.add(-500, 20 * (i - 130), "a").add(500, -19.99 * (i - 130), "a");
            spokes.add(Pattern.bank(2 * i, 2 * i + 1));
        }
        Partition partition = Partition.of(builder.build(), spokes);
        assertThat(Crowding.isCrowded(partition, RadiusChoice.of(partition.points())))
                .isTrue();
        assertThat(Crowding.isCrowded(
                        partition,
                        SimpleSets.defaults().tunedTo(partition).radius().orElseThrow()))
                .isFalse();
    }
}
