package org.simplesets.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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
}
