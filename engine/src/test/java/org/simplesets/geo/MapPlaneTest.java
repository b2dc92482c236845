package org.simplesets.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapPlaneTest {
    private static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "6 15 10,            47 55 51,       +proj=stere +lon_0=10.5 +lat_0=51 +datum=WGS84",
        "178 -178 -179,      -16 -20 -17,    +proj=stere +lon_0=-180 +lat_0=-18 +datum=WGS84",
        "350 10 359,         0 10 5,         +proj=stere +lon_0=0 +lat_0=5 +datum=WGS84",
        "0 90 -170 -90,      -70 -75 -80 -65, +proj=stere +lon_0=-40 +lat_0=-90 +datum=WGS84",
        "100 170 -170 -70,   -40 0 60 -30,   +proj=merc +lon_0=-165 +lat_ts=10 +datum=WGS84",
        "-120 -50 0 80 150,  40 -20 50 20 -30, +proj=merc +lon_0=15 +lat_ts=10 +datum=WGS84",
        "-120 0 120,         -88 0 70,       +proj=lagrng +W=2 +lon_0=0 +R=12756274"
    })
    void theFittedMapIsConformalAndHasAnInverse(String east, String north, String definition) {
        double[] longitudes = numbers(east);
        double[] latitudes = numbers(north);
        MapPlane map = FittedProjection.CONFORMAL.fit(longitudes, latitudes, null);
        assertThat(map.projection().definition().replace("lon_0=180", "lon_0=-180"))
                .isEqualTo(definition);
        assertThat(MapPlane.of(Projection.builtIn(map.projection().definition()).orElseThrow(), map.centre())
                        .toPlane(20, 30))
                .isEqualTo(map.toPlane(20, 30));
        for (int i = 0; i < longitudes.length; i++) {
            Vector2D place = map.toPlane(longitudes[i], latitudes[i]);
            Vector2D back = map.toData(place.getX(), place.getY());
            assertThat(Math.IEEEremainder(back.getX() - longitudes[i], 360)).isCloseTo(0, within(1e-10));
            assertThat(back.getY()).isCloseTo(latitudes[i], within(1e-10));
            Vector2D[] steps = metreSteps(map, longitudes[i], latitudes[i]);
            // Lagrange's projection is of the sphere.
            double slack = map.projection().name().equals("Lagrange") ? 7e-3 : 1e-5;
            assertThat(steps[0].orthogonal().multiply(steps[0].norm()).distance(steps[1]) / steps[0].norm())
                    .isLessThan(slack);
        }
    }

    /** The images of a metre to the east and a metre to the north, by the radii of curvature of WGS 84. */
    private static Vector2D[] metreSteps(MapPlane map, double longitude, double latitude) {
        double w = 1 - 0.00669437999014 * Math.pow(Math.sin(Math.toRadians(latitude)), 2);
        double east = Math.toDegrees(Math.sqrt(w) / 6_378_137 / Math.cos(Math.toRadians(latitude)));
        double north = Math.toDegrees(Math.pow(w, 1.5) / 6_378_137 / (1 - 0.00669437999014));
        Vector2D here = map.toPlane(longitude, latitude);
        return new Vector2D[] {
            map.toPlane(longitude + east, latitude).subtract(here),
            map.toPlane(longitude, latitude + north).subtract(here)
        };
    }

    @Test
    void aUnitIsAMetreAtTheCentreAndNorthIsUp() {
        MapPlane map = FittedProjection.CONFORMAL.fit(numbers("6 14"), numbers("48 54"), null);
        assertThat(metreSteps(map, 10, 51)[1].distance(Vector2D.of(0, 1))).isLessThan(1e-6);
        assertThat(map.metresPerUnit(map.centre())).isCloseTo(1, within(1e-6));
    }

    @Test
    void webMercatorHasTheCoordinatesOfMapTilesAndKeepsFijiWhole() {
        MapPlane europe = FittedProjection.WEB_MERCATOR.fit(numbers("0 20"), numbers("60 60"), null);
        assertThat(europe.toPlane(10, 60).distance(Vector2D.of(1_113_194.908, 8_399_737.890)))
                .isLessThan(1e-3);
        assertThat(europe.metresPerUnit(europe.centre())).isCloseTo(0.5013, within(1e-4));
        MapPlane fiji = FittedProjection.WEB_MERCATOR.fit(numbers("178 -179"), numbers("-17 -17"), null);
        assertThat(fiji.toPlane(-179, 0).getX()).isCloseTo(181 * 111_319.4908, within(0.01));
        assertThat(fiji.toPlane(0, 90).isFinite()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 1 2", "1 50, 1", "NaN, 1", "1 1, 1 120"})
    void noMapIsFittedToWhatAreNoPlaces(String east, String north) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FittedProjection.CONFORMAL.fit(numbers(east), numbers(north), null));
    }
}
