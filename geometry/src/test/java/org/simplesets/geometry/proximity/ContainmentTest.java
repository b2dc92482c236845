package org.simplesets.geometry.proximity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

class ContainmentTest {
    private static List<Edge> polygon(double... xy) {
        int[] corners = Stream.iterate(0, i -> i < xy.length, i -> i + 2)
                .mapToInt(i -> i)
                .toArray();
        return Polylines.closed(Polylines.vertices(corners, i -> xy[i], i -> xy[i + 1]));
    }

    @Test
    void bothHalvesOfABowTieAreInside() {
        Containment index = new Containment(List.of(polygon(0, 0, 4, 4, 4, 0, 0, 4), polygon(2, 0, 6, 0, 6, 4, 2, 4)));
        assertThat(index.around(1, 2)).containsExactly(0);
        assertThat(index.around(3, 2)).containsExactly(0, 1);
        assertThat(index.around(1.9, 3)).isEmpty();
    }

    @Test
    void aPlaceOnASharedSideIsInJustOneSquare() {
        Containment index = new Containment(List.of(
                polygon(0, 0, 1, 0, 1, 1, 0, 1), polygon(1, 0, 2, 0, 2, 1, 1, 1), polygon(1, 1, 2, 1, 2, 2, 1, 2)));
        assertThat(index.around(1, 0.5)).containsExactly(1);
        assertThat(index.around(1.5, 1)).containsExactly(2);
        assertThat(index.around(1, 1)).containsExactly(2);
    }

    @Test
    void aPolygonAtOnePlaceHasNoSides() {
        assertThat(polygon(1, 1, 1, 1, 1, 1)).isEmpty();
        assertThat(Polylines.signedArea(polygon())).isZero();
        assertThat(Polylines.signedArea(polygon(0, 0, 0, 0, 0, 2, 2, 0))).isEqualTo(-2);
    }

    @Test
    void theLastDoubleBeforeAnArcIsInside() {
        Containment index = new Containment(List.of(Contour.circle(0, 0, 5).edges()));
        assertThat(index.contains(3, Math.nextDown(4.0))).isTrue();
        assertThat(index.contains(3, Math.nextUp(4.0))).isFalse();
        assertThat(index.contains(0, Math.nextUp(-5.0))).isTrue();
    }

    @Test
    void aRingWithABiteAgreesWithItsRegion() {
        Region ring = Region.disc(0, 0, 5.1).difference(Region.disc(1, 0, 2.1)).difference(Region.disc(-4, 3, 1.7));
        Containment index = new Containment(List.of(ring.contours().stream()
                .flatMap(contour -> contour.edges().stream())
                .toList()));
        for (int i = 0; i < 25 * 25; i++) {
            Vector2D at = Vector2D.of(i % 25 - 12, Math.floorDiv(i, 25) - 12).multiply(0.5);
            assertThat(index.contains(at.getX(), at.getY()))
                    .as("%s", at)
                    .isEqualTo(ring.contains(at.getX(), at.getY()));
        }
    }
}
