package org.simplesets.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.geometry.Outlines.box;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.testdata.Seeds;

class ArrangementTest {
    private final Arrangement nested = Arrangement.of(
            List.of(box(0, 0, 10, 10), Region.disc(3, 3, 1), Region.disc(7, 7, 1), Region.disc(20, 0, 1)));

    private static int faceUnder(Arrangement arrangement, int... regions) {
        return IntStream.range(0, arrangement.faceCount())
                .filter(face -> Arrays.equals(arrangement.cover(face), regions))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aFaceKnowsItsHoles() {
        int around = faceUnder(nested, 0);
        Set<Integer> neighbours = new TreeSet<>();
        nested.forEachBorder(around, (neighbour, straight) -> {
            assertThat(straight).isEqualTo(neighbour == 0);
            neighbours.add(neighbour);
        });
        assertThat(nested.faceCount()).isEqualTo(5);
        assertThat(neighbours).containsExactlyInAnyOrder(0, faceUnder(nested, 0, 1), faceUnder(nested, 0, 2));
        assertThat(nested.region(around).area()).isCloseTo(100 - 2 * Math.PI, within(1e-12));
    }

    @Test
    void partOfAnOutline() {
        Arrangement crossed = Arrangement.of(List.of(box(0, 0, 2, 2), box(1, 1, 3, 3)));
        List<Chain> free = crossed.outlineTowards(new int[] {faceUnder(crossed, 0)}, face -> face == 0);
        assertThat(free).hasSize(1);
        assertThat(free.get(0).edges().stream().mapToDouble(Edge::length).sum()).isEqualTo(6);
    }

    @Test
    void aPointOnAnOutlineBelongsToTheFaceOnItsLeftOrBelow() {
        assertThat(nested.faceAt(3, 3)).isEqualTo(faceUnder(nested, 0, 1));
        assertThat(nested.faceAt(4, 3)).isEqualTo(faceUnder(nested, 0, 1));
        assertThat(nested.faceAt(Math.nextUp(4.0), 3)).isEqualTo(faceUnder(nested, 0));
        assertThat(nested.faceAt(3, 4)).isEqualTo(faceUnder(nested, 0));
        assertThat(nested.faceAt(10, 10)).isEqualTo(faceUnder(nested, 0));
        assertThat(List.of(nested.faceAt(5, 0), nested.faceAt(0, 5), nested.faceAt(15, 0), nested.faceAt(-9, 3)))
                .containsOnly(0);
    }

    /** The probes share a height with vertices and crossings, so the way to their left runs through those. */
    @Test
    void theFaceAtAPointHoldsIt() {
        Seeds.forEach(200, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            List<Region> regions = List.of(geometry.region(), geometry.region(), geometry.region());
            Arrangement arrangement = Arrangement.of(regions);
            for (int i = 0; i < 10; i++) {
                Vector2D probe =
                        Vector2D.of(geometry.probe().getX(), geometry.point().getY());
                if (regions.stream().allMatch(r -> Oracle.distance(r.contours(), probe) > geometry.bound())) {
                    int face = arrangement.faceAt(probe.getX(), probe.getY());
                    assertThat(arrangement.cover(face))
                            .containsExactly(IntStream.range(0, 3)
                                    .filter(r -> Oracle.winding(regions.get(r).contours(), probe) > 0)
                                    .toArray());
                    Region holder = arrangement.region(
                            face > 0
                                    ? new int[] {face}
                                    : IntStream.range(1, arrangement.faceCount())
                                            .toArray());
                    assertThat(Oracle.winding(holder.contours(), probe)).isEqualTo(face > 0 ? 1 : 0);
                }
            }
        });
    }

    @Test
    void theUnboundedFaceIsNoRegion() {
        assertThatIllegalArgumentException().isThrownBy(() -> nested.region(0)).withMessageContaining("1 to 4");
    }
}
