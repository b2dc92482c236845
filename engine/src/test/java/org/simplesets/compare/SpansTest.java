package org.simplesets.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.simplesets.internal.drawing.Drawings.points;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Sample;

class SpansTest {
    private static void assertOneTreeEach(Partition partition) {
        assertThat(partition.patterns()).hasSameSizeAs(partition.points().categories());
        for (Pattern pattern : partition.patterns()) {
            DisjointSets parts = new DisjointSets(partition.points().size());
            pattern.edges().forEach(edge -> parts.join(edge[0], edge[1]));
            int edges = pattern.kind() == Pattern.Kind.POINT ? 0 : pattern.size() - 1;
            assertThat(pattern.edges()).hasSize(edges);
            assertThat(parts.count()).isEqualTo(parts.size() - edges);
        }
    }

    @ParameterizedTest
    @MethodSource("org.simplesets.compare.Inputs#all")
    void treesAreAsShortAsPrimFinds(Sample sample) {
        Points points = points(sample);
        Partition trees = SpanningTrees.defaults().partition(points);
        assertOneTreeEach(trees);
        double shortest = trees.patterns().stream()
                .mapToDouble(tree -> prim(points, tree.points()))
                .sum();
        assertThat(Lines.length(trees)).isCloseTo(shortest, withinPercentage(1e-9));
    }

    private static double prim(Points points, int[] rows) {
        double[] gaps = IntStream.of(rows)
                .mapToDouble(row -> Lines.distance(points, rows[0], row))
                .toArray();
        double length = 0;
        for (int round = 0; round < rows.length; round++) {
            int next = IntStream.range(0, rows.length)
                    .filter(i -> gaps[i] >= 0)
                    .reduce((a, b) -> gaps[a] <= gaps[b] ? a : b)
                    .orElseThrow();
            length += gaps[next];
            gaps[next] = -1;
            Arrays.setAll(gaps, i -> Math.min(gaps[i], Lines.distance(points, rows[next], rows[i])));
        }
        return length;
    }

    @ParameterizedTest
    @MethodSource("org.simplesets.compare.Inputs#all")
    void pathsListTheirPointsInOrderAndAreSimple(Sample sample) {
        Points points = points(sample);
        Partition paths = LineSets.defaults().partition(points);
        assertOneTreeEach(paths);
        for (Pattern path : paths.patterns()) {
            if (path.kind() == Pattern.Kind.GRAPH) {
                assertThat(path.edges())
                        .containsExactlyInAnyOrderElementsOf(IntStream.range(1, path.size())
                                .mapToObj(i -> new int[] {path.pointAt(i - 1), path.pointAt(i)})
                                .toList());
                Coordinate[] line = IntStream.of(path.points())
                        .mapToObj(i -> new Coordinate(points.x(i), points.y(i)))
                        .toArray(Coordinate[]::new);
                assertThat(new GeometryFactory()
                                .createLineString(CoordinateArrays.removeRepeatedPoints(line))
                                .isSimple())
                        .isTrue();
            }
        }
    }

    @Test
    void pathsThroughFewPointsAreTheShortest() {
        Random random = new Random(5);
        for (int count = 2; count <= 12; count++) {
            Points points = points(Inputs.rows(count, i -> "a " + random.nextDouble() + " " + random.nextDouble()));
            assertThat(Lines.length(LineSets.defaults().partition(points)))
                    .isCloseTo(heldKarp(points), withinPercentage(1e-9));
        }
    }

    private static double heldKarp(Points points) {
        double[][] endingAt = new double[1 << points.size()][points.size()];
        for (int set = 1; set < endingAt.length; set++) {
            for (int last = 0; last < points.size(); last++) {
                int rest = set ^ 1 << last;
                endingAt[set][last] = rest == 0 ? 0 : Double.POSITIVE_INFINITY;
                for (int before = 0; rest != 0 && rest < set && before < points.size(); before++) {
                    endingAt[set][last] = Math.min(
                            endingAt[set][last], endingAt[rest][before] + Lines.distance(points, before, last));
                }
            }
        }
        return Arrays.stream(endingAt[endingAt.length - 1]).min().orElseThrow();
    }
}
