package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

/** Compares the partition with the literal one. {@code -Dsimplesets.seeds=N} tries N seeds in each case. */
class AllPairsTest {
    private static final int SEEDS = Integer.getInteger("simplesets.seeds", 12);

    @ParameterizedTest
    @EnumSource
    void generatedInputs(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(7919L * seed + family.name().length());
            Sample sample = family.generate(20 + random.nextInt(40), seed);
            SimpleSets.Builder settings = varied(random);
            assertAgrees(sample, (allowsLargeIsland(sample) ? settings.classic(true) : settings).build());
        }
    }

    /** Few places and few categories: duplicates, shared locations, rows, and patterns that touch. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7})
    void smallLattices(int height) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(7919L * seed + height);
            StringBuilder rows = new StringBuilder();
            int categories = 1 + random.nextInt(3);
            for (int row = 8 + random.nextInt(24); row > 0; row--) {
                int category = random.nextInt(3) > 0 ? 0 : random.nextInt(categories);
                int x = random.nextInt(2 + 20 / height);
                rows.append(category + " " + x + " " + (random.nextInt(height) + seed % 2 * x) + "\n");
            }
            assertAgrees(Sample.parse(rows.toString()), varied(random).build());
        }
    }

    /** Enough points that searches narrow their sight, at a time that makes every pair a candidate. */
    @ParameterizedTest
    @EnumSource(names = {"UNIFORM", "ROUNDED", "GRID"})
    void endlessTime(Family family) {
        for (int seed = 0; seed < Math.max(1, SEEDS / 12); seed++) {
            Random random = new Random(7919L * seed + family.name().length());
            SimpleSets.Builder settings =
                    varied(random).intersectionDelay(false).strays(0).time(1e6);
            assertAgrees(
                    family.generate(260, seed),
                    settings.radius(pick(random, 0.125, 1, 100)).build());
        }
    }

    private static boolean allowsLargeIsland(Sample sample) {
        List<String> categories = List.of(sample.categories());
        return categories.stream().anyMatch(category -> Collections.frequency(categories, category) >= 32);
    }

    private static SimpleSets.Builder varied(Random random) {
        random.nextInt();
        return SimpleSets.builder()
                .radius(pick(random, 0.5, 1, 1, 2))
                .time(pick(random, 1, 2.5, 4, 4, 9))
                .clearance(pick(random, 0, 0.125, 0.5, 0.5, 1))
                .classic(random.nextBoolean())
                .strays(pick(random, 0, 0, 0, 25, 50))
                .intersectionDelay(random.nextInt(3) > 0)
                .regularityDelay(random.nextInt(4) > 0)
                .banks(random.nextInt(6) > 0)
                .islands(random.nextInt(6) > 0)
                .maxBends(random.nextInt(4))
                .maxTurn(pick(random, 45, 70, 70, 90, 120))
                .maxTotalTurn(pick(random, 90, 180, 180));
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }

    private static void assertAgrees(Sample sample, SimpleSets settings) {
        Points points = Described.points(sample);
        List<String> expected = LiteralPartition.of(points, settings).stream()
                .map(group -> Described.pattern(group.kind(), group.category(), group.at(), group.cover()))
                .toList();
        assertThat(Described.patterns(settings.partition(points)))
                .as("%s on%n%s", settings, sample)
                .containsExactlyInAnyOrderElementsOf(expected);
    }
}
