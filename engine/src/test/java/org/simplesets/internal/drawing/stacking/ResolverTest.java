package org.simplesets.internal.drawing.stacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simplesets.testdata.Seeds;

class ResolverTest {
    /** Random hyperedges, in which a pair of shapes mostly shares one relation and sometimes has a second. */
    private static final class Conflict {
        final List<Relation> relations = new ArrayList<>();
        final List<Hyperedge> hyperedges = new ArrayList<>();

        Conflict(SplittableRandom random, int shapes, int hyperedgeCount, int depth) {
            Map<List<Integer>, Integer> known = new HashMap<>();
            for (int i = 0; i < hyperedgeCount; i++) {
                int[] members = random.ints(0, shapes)
                        .distinct()
                        .limit(random.nextInt(3, depth + 1))
                        .sorted()
                        .toArray();
                hyperedges.add(new Hyperedge(
                        members,
                        (a, b) ->
                                known.computeIfAbsent(List.of(members[a], members[b], random.nextInt(10) / 9), key -> {
                                    relations.add(new Relation(
                                            members[a],
                                            members[b],
                                            StackingPreference.values()[random.nextInt(4)],
                                            random.nextBoolean()));
                                    return relations.size() - 1;
                                })));
            }
        }

        /** A hyperedge has no cycle just if its shapes lie above 0, 1, 2 and so on others. */
        boolean isRealizable(boolean[] firstOnTop) {
            for (Hyperedge hyperedge : hyperedges) {
                boolean[] seen = new boolean[hyperedge.shapes().length];
                for (int a = 0; a < seen.length; a++) {
                    int beneath = 0;
                    for (int b = 0; b < seen.length; b++) {
                        beneath += a != b && firstOnTop[hyperedge.relation(a, b)] == (a < b) ? 1 : 0;
                    }
                    if (seen[beneath]) {
                        return false;
                    }
                    seen[beneath] = true;
                }
            }
            return true;
        }

        long cost(boolean[] firstOnTop) {
            return IntStream.range(0, relations.size())
                    .filter(i -> relations.get(i).hasPreference()
                            && firstOnTop[i] != relations.get(i).prefersFirst())
                    .mapToLong(i -> relations.get(i).preference().weight)
                    .sum();
        }

        long cost(List<Integer> upwards) {
            boolean[] firstOnTop = new boolean[relations.size()];
            for (int i = 0; i < firstOnTop.length; i++) {
                firstOnTop[i] = upwards.indexOf(relations.get(i).first())
                        > upwards.indexOf(relations.get(i).second());
            }
            return cost(firstOnTop);
        }

        long leastCost() {
            long least = Long.MAX_VALUE;
            boolean[] choice = new boolean[relations.size()];
            for (int bits = 0; bits < 1 << choice.length; bits++) {
                for (int i = 0; i < choice.length; i++) {
                    choice[i] = (bits >> i & 1) == 1;
                }
                least = isRealizable(choice) ? Math.min(least, cost(choice)) : least;
            }
            return least;
        }
    }

    @Test
    void smallConflictsCostWhatBruteForceFinds() {
        int[] withOverruling = {0};
        Seeds.forEach(400, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Conflict conflict = new Conflict(random, 6, random.nextInt(1, 6), 5);
            if (conflict.relations.size() <= 15) {
                boolean[] resolved = CycleResolver.resolve(6, conflict.relations, conflict.hyperedges);
                assertThat(conflict.isRealizable(resolved)).isTrue();
                assertThat(conflict.cost(resolved)).isEqualTo(conflict.leastCost());
                withOverruling[0] += conflict.cost(resolved) > 0 ? 1 : 0;
            }
        });
        assertThat(withOverruling[0]).isGreaterThan(50);
    }

    @Test
    void largeConflictsAreRealizableAndBeatAnArbitraryOrder() {
        Seeds.forEach(3, seed -> {
            Conflict conflict = new Conflict(new SplittableRandom(seed), 80, 200, 15);
            boolean[] resolved = CycleResolver.resolve(80, conflict.relations, conflict.hyperedges);
            assertThat(conflict.isRealizable(resolved)).isTrue();
            assertThat(conflict.cost(resolved)).isLessThan(conflict.cost(new boolean[resolved.length]) * 2 / 3);
        });
    }

    @Test
    void aCycleThatMeetsInNoFaceStays() {
        assertThat(CycleResolver.resolve(3, cycle(), List.of())).containsExactly(true, false, true);
    }

    @Test
    void aCycleInOneFaceLosesItsLightestPreference() {
        Hyperedge hyperedge = new Hyperedge(new int[] {0, 1, 2}, (a, b) -> a + b - 1);
        assertThat(CycleResolver.resolve(3, cycle(), List.of(hyperedge))).containsExactly(true, true, true);
    }

    private static List<Relation> cycle() {
        return List.of(
                new Relation(0, 1, StackingPreference.FEWER_CUT_OUTS, true),
                new Relation(0, 2, StackingPreference.COVERS_ONLY_SEGMENTS, false),
                new Relation(1, 2, StackingPreference.CUTS_ONLY_SEGMENTS, true));
    }

    @Test
    void aRelationWithoutPreferenceFollowsTheOrderThatOverrulingLeaves() {
        // 0 over 2 is overruled. That leaves 2 over 1, and 0 woven with 1, so 0 over 2 elsewhere would weave all three.
        List<Relation> relations = List.of(
                new Relation(0, 1, StackingPreference.FEWER_CUT_OUTS, false),
                new Relation(0, 2, StackingPreference.COVERS_ONLY_SEGMENTS, true),
                new Relation(1, 2, StackingPreference.FEWER_CUT_OUTS, false),
                new Relation(0, 1, StackingPreference.FEWER_CUT_OUTS, true),
                new Relation(0, 2, StackingPreference.NONE, false));
        Hyperedge face = new Hyperedge(new int[] {0, 1, 2}, (a, b) -> a + b - 1);
        assertThat(CycleResolver.resolve(3, relations, List.of(face)))
                .containsExactly(false, false, false, true, false);
    }

    @Test
    void shapesWeaveOnlyWherePreferencesAskForIt() {
        Seeds.forEach(300, seed -> {
            Conflict conflict = new Conflict(new SplittableRandom(seed), 7, 5, 3);
            boolean[] resolved = CycleResolver.resolve(7, conflict.relations, conflict.hyperedges);
            assertThat(new Layers(7, conflict.relations, resolved, true).members().length)
                    .isEqualTo(new Layers(7, conflict.relations, resolved, false).members().length);
        });
    }

    @Test
    void noShapeGainsByMovingInTheGlobalOrder() {
        Seeds.forEach(100, seed -> {
            Conflict conflict = new Conflict(new SplittableRandom(seed), 8, 6, 5);
            boolean[] wanted = new boolean[conflict.relations.size()];
            IntStream.range(0, wanted.length)
                    .forEach(i -> wanted[i] = conflict.relations.get(i).prefersFirst());
            GlobalOrder order =
                    new GlobalOrder(8, conflict.relations, new Layers(8, conflict.relations, wanted, false));
            List<Integer> upwards = IntStream.range(0, 8)
                    .boxed()
                    .sorted((a, b) -> Boolean.compare(order.isAbove(a, b), order.isAbove(b, a)))
                    .toList();
            for (int move = 0; move < 8 * 8; move++) {
                List<Integer> moved = new ArrayList<>(upwards);
                moved.add(move % 8, moved.remove(move / 8));
                assertThat(conflict.cost(moved)).isGreaterThanOrEqualTo(conflict.cost(upwards));
            }
        });
    }

    @Test
    void aRelationWithoutPreferenceMakesNoWeave() {
        List<Relation> relations =
                List.of(cycle().get(0), new Relation(0, 2, StackingPreference.NONE, false), cycle().get(2));
        assertThat(CycleResolver.resolve(3, relations, List.of())).containsExactly(true, true, true);
    }

    @Test
    void inALargeConflictNoOverruledPreferenceCouldSimplyHaveItsWay() {
        Conflict conflict = new Conflict(new SplittableRandom(1), 25, 40, 6);
        boolean[] resolved = CycleResolver.resolve(25, conflict.relations, conflict.hyperedges);
        long cost = conflict.cost(resolved);
        for (int i = 0; i < resolved.length; i++) {
            boolean[] flipped = resolved.clone();
            flipped[i] = !flipped[i];
            assertThat(conflict.cost(flipped) < cost && conflict.isRealizable(flipped))
                    .as("relation %d", i)
                    .isFalse();
        }
    }

    @Test
    void aHeavyPreferenceGetsItsWayAtTheCostOfTheLightestAndNotTheReverse() {
        boolean[] firstOnTop = {false, false, true};
        Hyperedge face = new Hyperedge(new int[] {0, 1, 2}, (a, b) -> a + b - 1);
        FlipSearch search = new FlipSearch(cycle(), List.of(face), new boolean[] {true, false, true}, firstOnTop);
        assertThat(search.improve(new int[] {0}, false, 100)).isTrue();
        assertThat(firstOnTop).containsExactly(true, true, true);
        assertThat(search.improve(new int[] {1}, false, 100)).isFalse();
        assertThat(firstOnTop).containsExactly(true, true, true);
    }
}
