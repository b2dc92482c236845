package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.SimpleSets;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.testdata.Sample;

class BasemapTest {
    private static Plot map(String rows) {
        return Plot.of(Dataset.of(Drawings.points(Sample.parse(rows)), Coordinates.lonLat()));
    }

    private static int colourAt(Plot plot, double longitude, double latitude) {
        Vector2D at = plot.drawing().points().plane().toPlane(longitude, latitude);
        return Figures.Painting.of(plot.figure(), 2).at(at.getX(), at.getY());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
the world    | a -120 40; a 20 -30; b 140 60; b -70 -50 |  10 |  22 |  -30 |  10
Italy        | a 7 46; a 18 40; b 9 38                  |  11 |  45 |   12 |  40
across 180°  | a 165 -48; c -170 -30; b 175 -32         | 170 | -45 | -178 | -40
a pole       | a 0 -60; a 120 -60; b -120 -60; b 0 -90  |  60 | -80 |  -30 | -65
""")
    void landIsGreyAndTheSeaIsPaper(String name, String rows, double landX, double landY, double seaX, double seaY) {
        Plot plot = map(rows);
        assertThat(colourAt(plot, landX, landY)).isBetween(0xD0D0D0, 0xFAFAFA);
        assertThat(colourAt(plot, seaX, seaY)).isEqualTo(0xFFFFFF);
        assertThat(Figures.texts(plot.figure(), "degrees")).isEmpty();
        assertThat(Figures.groups(plot.figureBuilder().basemap(false).build(), "basemap"))
                .isEmpty();
    }

    @Test
    void aTownHasAGraticuleInstead() {
        Plot plot = map("a 13.30 52.47; a 13.44 52.48; b 13.4 52.56");
        assertThat(Figures.groups(plot.figure(), "basemap")).isEmpty();
        assertThat(Figures.texts(plot.figure(), "degrees"))
                .anyMatch(text -> text.matches("13\\.\\d+° ?E"))
                .anyMatch(text -> text.matches("52\\.\\d+° ?N"));
        assertThat(Figures.texts(plot.figureBuilder().graticule(false).build(), "degrees"))
                .isEmpty();
    }

    @Test
    void theWorldGetsEqualAreasUnlessARadiusIsStated() {
        Dataset data = Dataset.of(
                Drawings.points(Sample.parse("a -120 40; a 20 -30; b 140 60; b -70 -50")), Coordinates.lonLat());
        assertThat(Plot.of(data).choices()).contains(Choice.of(Setting.PROJECTION, "equal-area"));
        assertThat(Plot.builder(data)
                        .method(SimpleSets.defaults().withRadius(1e5))
                        .points()
                        .plane())
                .asString()
                .contains("+proj=merc");
    }
}
