package org.simplesets.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualEarthTest {
    /** The values are PROJ's. */
    @ParameterizedTest
    @CsvSource({
        "10,0,0.000,0.000",
        "-122.4,37.8,-11392736.216,4687491.710",
        "139.7,35.7,11294411.492,4447184.316",
        "-169,-89.5,-10160826.422,-8392452.131",
        "25,90,851372.875,8392927.360",
    })
    void agreesWithProjBothWays(double longitude, double latitude, double x, double y) {
        Projection projection = new EqualEarth(10);
        assertThat(projection.forward(longitude, latitude).distance(Vector2D.of(x, y)))
                .isLessThan(0.002);
        Vector2D place = projection.forward(longitude, latitude);
        assertThat(projection.inverse(place.getX(), place.getY()).distance(Vector2D.of(longitude, latitude)))
                .isLessThan(1e-5);
    }
}
