package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.simplesets.Filtration;
import org.simplesets.SimpleSets;
import org.simplesets.geometry.pointset.CoverRadius;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class PartitionerTest {
    private static SimpleSets.Builder unit() {
        return SimpleSets.builder().radius(1).time(4);
    }

    private static Points rows(int count, IntFunction<String> row) {
        return Described.points(
                Sample.parse(IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(";"))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "a bank is due at half its edge | a 0 0; a 8 0 | [bank [0, 1]]",
                "and not before | a 0 0; a 8.000001 0 | [point [0], point [1]]",
                "duplicates stay together | a 3 0; a 0 0; a 3 0 | [bank [1, 0, 2]]",
                "banks join at any two ends | a 4 0; a 5 -1; a 3 2; a 2 5; a 8 -3; a 10 -4 | [bank [3, 2, 0, 1, 4, 5]]",
                "a sharp turn makes an island | a 0 0; a 3 0; a 3 3 | [island [0, 1, 2]]",
                "a point on the edge blocks | a 0 0; b 2 0; a 4 0 | [point [0], point [1], point [2]]",
                "so does one near it | a 0 0; b 2 0.49 ; a 4 0 | [point [0], point [1], point [2]]",
                "but not one at the clearance | a 0 0; b 2 0.5; a 4 0 | [bank [0, 2], point [1]]",
                "nor one abreast of an end | a 0 0; b 0 0.1; a 4 0 | [bank [0, 2], point [1]]",
                "nor one at an end | a 0 0; b 0 0; a 4 0 | [bank [0, 2], point [1]]",
                "banks may not share an edge | a 0 0; b 0 0; a 4 0; b 4 0 | [bank [0, 2], point [1], point [3]]",
                "the earlier bank wins | a 0 0; a 6 0; b 3 -2.5; b 3 2.5 | [point [0], bank [2, 3], point [1]]"
            })
    void smallConfigurations(String name, String rows, String patterns) {
        assertThat(unit().build()
                        .partition(Described.points(Sample.parse(rows)))
                        .patterns())
                .hasToString(patterns);
    }

    @Test
    void theIntersectionDelayIsTheRadiusOfTheCoveredArea() {
        // The bank's side halves the foreign disc.
        Filtration filtration =
                unit().time(6).build().filtration(Described.points(Sample.parse("a 0 0; a 8 0; b 4 1")));
        double time = 4 + Math.sqrt(0.5);
        assertThat(filtration.at(time - 1e-8).patterns()).hasSize(3);
        assertThat(filtration.at(time + 1e-8).patterns()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void rowOrderChangesNothing(Family family) {
        Sample sample = family.generate(900, 5);
        for (SimpleSets settings : List.of(unit().build(), unit().classic(true).build(), SimpleSets.defaults())) {
            assertThat(Described.patterns(settings.partition(Described.points(sample.shuffled(1)))))
                    .isEqualTo(Described.patterns(settings.partition(Described.points(sample))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEarlierPartitionIsNestedAndCoveredAndIgnoresTheLastTime(Family family) {
        Points points = Described.points(family.generate(family == Family.CLUSTERS ? 2500 : 500, 2));
        Filtration filtration = unit().time(30).build().filtration(points);
        Partition later = filtration.at(30);
        for (double time : new double[] {4, 2.3, 1, 0.4, 0}) {
            Partition partition = filtration.at(time);
            assertThat(partition.time()).hasValue(time);
            assertThat(partition.patterns())
                    .isEqualTo(unit().time(time).build().partition(points).patterns());
            assertNested(partition, later);
            partition.patterns().forEach(pattern -> assertCovered(points, pattern, time));
            later = partition;
        }
    }

    private static void assertNested(Partition earlier, Partition later) {
        Pattern[] owners = new Pattern[later.points().size()];
        later.patterns().forEach(pattern -> Arrays.stream(pattern.points()).forEach(row -> owners[row] = pattern));
        assertThat(earlier.patterns())
                .allMatch(pattern -> Arrays.stream(pattern.points())
                        .allMatch(row -> owners[row].equals(owners[pattern.pointAt(0)])));
    }

    private static void assertCovered(Points points, Pattern pattern, double time) {
        double cover = pattern.coverRadius().orElseThrow();
        assertThat(cover).isLessThanOrEqualTo(time + 1e-9);
        if (pattern.kind() == Pattern.Kind.ISLAND) {
            double[] xs = Arrays.stream(pattern.points()).mapToDouble(points::x).toArray();
            double[] ys = Arrays.stream(pattern.points()).mapToDouble(points::y).toArray();
            assertThat(cover).isCloseTo(CoverRadius.of(xs, ys), within(1e-10));
        }
    }

    @Test
    void denseClustersBecomeOneIslandEachUnlessTheRulesAreClassic() {
        Points points = Described.points(Family.CLUSTERS.generate(3000, 1));
        assertThat(inTenLargest(unit().build().partition(points))).isGreaterThan(2850);
        assertThat(inTenLargest(unit().classic(true).build().partition(points))).isLessThan(2000);
    }

    private static int inTenLargest(Partition partition) {
        return partition.patterns().stream()
                .map(Pattern::size)
                .sorted(Comparator.reverseOrder())
                .limit(10)
                .mapToInt(size -> size)
                .sum();
    }

    @Test
    void anIslandFormsOverStraysUpToTheirShare() {
        Points points = rows(101, i -> i < 100 ? "a " + i / 10 + " " + i % 10 : "b 4.5 4.5");
        assertThat(unit().strays(5).build().partition(points).patterns()).hasSize(2);
        assertThat(unit().strays(0.9).build().partition(points).patterns()).hasSizeGreaterThan(2);
    }

    @Test
    void scaleAndOffsetChangeNothing() {
        Sample sample = Family.ROUNDED.generate(300, 3);
        List<Pattern> expected =
                unit().build().partition(Described.points(sample)).patterns();
        for (double scale : new double[] {0x1p-150, 1, 0x1p150}) {
            double[] xs =
                    Arrays.stream(sample.xs()).map(x -> scale * (x + 0x1p22)).toArray();
            double[] ys =
                    Arrays.stream(sample.ys()).map(y -> scale * (y - 0x1p23)).toArray();
            Points moved = Points.of(xs, ys, sample.categories());
            assertThat(unit().radius(scale).build().partition(moved).patterns()).isEqualTo(expected);
        }
    }

    @Test
    void longRowsAndHeapsOfDuplicates() {
        assertThat(unit().build()
                        .partition(rows(3000, i -> "a " + 2.1 * i + " " + 0.7 * i))
                        .patterns())
                .extracting(Pattern::kind)
                .containsExactly(Pattern.Kind.BANK);
        assertThat(unit().build()
                        .partition(rows(2000, i -> "a " + i * (1 + i / 1000.0) + " 0"))
                        .patterns())
                .extracting(Pattern::kind)
                .containsExactly(Pattern.Kind.BANK);
        assertThat(unit().build().partition(rows(9000, i -> i % 3 + " 5 5")).patterns())
                .extracting(Pattern::size)
                .containsExactly(3000, 3000, 3000);
        assertThat(unit().time(1e300)
                        .build()
                        .partition(rows(1000, i -> i % 2 + " " + i + " " + 2 * i))
                        .patterns())
                .hasSize(1000);
    }

    @Test
    void aVastRadiusOrTimeMakesOneIslandOfOneCategory() {
        Sample sample = Family.UNIFORM.generate(1500, 1);
        String[] one = new String[sample.size()];
        Arrays.fill(one, "a");
        Points points = Points.of(sample.xs(), sample.ys(), one);
        assertThat(unit().radius(1e50).build().partition(points).patterns()).hasSize(1);
        assertThat(unit().time(Double.MAX_VALUE).build().partition(points).patterns())
                .hasSize(1);
    }
}
