package org.simplesets.internal.drawing.cutout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.internal.drawing.Drawings.locations;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.drawing.dilation.DrawingRadii;
import org.simplesets.internal.sites.LocationIndex;

class DiscGrowthTest {
    private static DiscGrowth grown(String own, String beneath) {
        return new DiscGrowth(new LocationIndex(locations(own)), locations(beneath), new DrawingRadii(1));
    }

    /** The radii are in the order of x. */
    private static void assertRadii(DiscGrowth discs, double[] inclusions, double... exclusions) {
        List<GrownDisc> all = discs.inclusionsNear(Bounds2D.from(locations("-9 -9; 9 9")));
        assertThat(all.stream().mapToDouble(GrownDisc::radius).toArray()).containsExactly(inclusions, within(1e-12));
        assertThat(discs.exclusions().stream().mapToDouble(GrownDisc::radius).toArray())
                .containsExactly(exclusions, within(1e-12));
    }

    @Test
    void closeDiscsMeetHalfway() {
        assertRadii(grown("1 2", "1.6 2.8"), new double[] {0.5}, 0.5);
    }

    @Test
    void anInclusionDiscGrowsOnOnceTheExclusionDiscIsFull() {
        assertRadii(grown("0 0; 5 0", "1.5 0"), new double[] {0.875, 1}, 0.625);
    }

    @Test
    void aDiscThatStopsEarlyLeavesRoomForTheNextInTheRow() {
        assertRadii(grown("0 0; 1.5 0", "-0.2 0; 0.6 0"), new double[] {0.1, 0.45}, 0.1, 0.45);
        assertRadii(grown("0 0; 1.8 0", "-0.2 0; 0.6 0"), new double[] {0.1, 0.7}, 0.1, 0.5);
    }

    @Test
    void aPointNearerThanAHundredthSharesTheLocation() {
        assertRadii(grown("0 0", "0.0099 0"), new double[] {1});
        assertRadii(grown("0 0", "0.01 0; 0.01 0"), new double[] {0.005}, 0.005);
    }
}
