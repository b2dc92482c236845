package org.simplesets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Projection;

class ProjStringTest {
    private static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({"6 15, 47 55", "0 90 -170 -90, -70 -75 -80 -65", "100 170 -170 -70, -40 0 60 -30"})
    void aBuiltInDefinitionGivesTheSameCoordinatesInProj4j(String east, String north) {
        MapPlane fitted = FittedProjection.AUTO.fit(numbers(east), numbers(north), null);
        // With another parameter, the string is no longer recognised as our own.
        Projection stated = ProjString.parse(fitted.projection().definition() + " +units=m");
        assertThat(stated.name()).isEqualTo("given");
        for (int i = 0; i < numbers(east).length; i++) {
            double longitude = numbers(east)[i];
            double latitude = numbers(north)[i];
            assertThat(stated.forward(longitude, latitude).distance(fitted.toPlane(longitude, latitude)))
                    .isLessThan(1e-3);
        }
    }

    @Test
    void needsNoEllipsoid() {
        assertThat(ProjString.parse("+proj=utm +zone=32").forward(9, 0).distance(Vector2D.of(500_000, 0)))
                .isLessThan(1e-6);
    }

    @Test
    void servesManyThreadsAtOnce() throws Exception {
        Projection cassini = ProjString.parse("+proj=cass +lat_0=52 +lon_0=13");
        Callable<double[]> eastings = () -> IntStream.range(0, 300_000)
                .mapToDouble(i -> cassini.forward(10 + 2e-5 * i, 50 + i % 7).getX())
                .toArray();
        double[] alone = eastings.call();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<double[]> together : threads.invokeAll(Collections.nCopies(4, eastings))) {
                assertThat(Arrays.mismatch(together.get(), alone)).isEqualTo(-1);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aMeridianThatIsNoAngleIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProjString.parse("+proj=stere +lon_0=1e300"))
                .withMessageContaining("+lon_0 is not in degrees");
    }
}
