package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.pointset.CoverRadius;
import org.simplesets.internal.partition.delay.IntersectionDelay;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.Sources;
import org.simplesets.internal.sites.Sites;

/**
 * What is worked out only where an island grows, against the same for the whole of it. The first two patterns merge.
 */
class IslandMeasuresTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    a point fills the emptiest place | island a 0 0, 9 0, 9 8, 0 7; point a 4 4; point b 4 -3
                    a point beyond one edge | island a 0 0, 9 0, 9 8, 0 7; point a 20 3; point b 12 3; point b 14 -2
                    a bank right through | island a 0 0, 19 0, 19 18, 0 17; bank a -6 8, 29 9; point b 23 6
                    a foreign point in the old hull | island a 0 0, 19 0, 19 18, 0 17; point a 9 25; point b 9 14
                    and in the smaller hull | island a 0 0, 19 0, 19 18, 0 17; block a 25 0 3 3; point b 9 8
                    the inside of a bent bank | bank a 0 0, 6 8, 15 10, 24 7; point a 12 -4; point b 11 3; point b 4 -5
                    the chord of a bent bank | bank a 0 0, 6 8, 15 8, 21 0; point a 10 12; point b 11 -3
                    two small islands | island a 0 0, 2 0, 0 2; island a 3 3, 4 1, 5 4; point b 3 -3; point b 0 6
                    more sites than are listed | block a 1 2 8 8; bank a 15 3, 17 12; point b 12 -1; point b 11 7
                    """)
    void coverRadiusAndIntersectionDelay(String name, String text) {
        Staged staged = new Staged(Staged.rules(true, 0), text);
        Sites sites = staged.view.sites;
        Sources sources = staged.sources(0, 1);
        int[] own = IntStream.range(0, sites.count()).filter(sources::holds).toArray();
        double cover = CoverRadius.of(at(sites.xs, own), at(sites.ys, own));
        assertThat(IslandCoverRadius.of(staged.view, sources).radius()).isCloseTo(cover, within(1e-12));
        assertThat(IslandCoverRadius.atLeast(staged.view, sources)).isPositive().isLessThan(cover + 1e-12);

        Region gained = dilated(sites, own);
        for (LivePattern source : sources.patterns()) {
            int[] outline = source.outline();
            gained = source.isIsland() || source.size == 1 ? gained.difference(dilated(sites, outline)) : gained;
            for (int i = 1; i < source.size && !source.isIsland(); i++) {
                gained = gained.difference(dilated(sites, outline[i - 1], outline[i]));
            }
        }
        Region discs = Region.unionOf(IntStream.range(0, sites.count())
                .filter(site -> !sources.holds(site))
                .mapToObj(site -> dilated(sites, site))
                .toList());
        assertThat(IntersectionDelay.ofIsland(staged.view, sources, cover))
                .isCloseTo(Math.sqrt(gained.intersection(discs).area() / Math.PI), within(1e-6));
    }

    private static Region dilated(Sites sites, int... hull) {
        return Region.aroundHull(at(sites.xs, hull), at(sites.ys, hull), 2.5);
    }

    private static double[] at(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
