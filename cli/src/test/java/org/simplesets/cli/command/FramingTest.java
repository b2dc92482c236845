package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which part of the data a figure shows, and whether it can be seen. */
class FramingTest {
    private static final String PACIFIC = "lon,lat,label\n60,-40,a\n140,35,a\n-170,0,a\n-100,50,a\n-60,10,a\n";
    private static final String EUROPE = "lon,lat,label\n357,48,a\n6,52,a\n";
    private static final List<String> BARE = List.of("--legend=none", "--no-scale-bar", "--width=360px");

    private static Run draw(String input, String format, Object... options) {
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        List<String> flat = Stream.of(options).map(String::valueOf).toList();
        return Run.piping(in, "draw", "-", "-o", "-", "--format", format, flat);
    }

    private static BufferedImage layer(String input, String... options) throws IOException {
        Object[] all = Stream.concat(BARE.stream(), Stream.of(options)).toArray();
        return ImageIO.read(
                new ByteArrayInputStream(draw(input, "png", all).succeeded().bytes()));
    }

    private static String find(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return matcher.group(1);
    }

    @ParameterizedTest
    @CsvSource({
        "auto, -90, 40",
        "auto, -30, -120",
        "auto, -180, 180",
        "auto, -180.125, 179.875",
        "web-mercator, 0, 360",
        "web-mercator, -90, 40"
    })
    void anExtentAcrossTheDatasCutKeepsItsProportions(String projection, double west, double east) throws IOException {
        BufferedImage image = layer(PACIFIC, "--projection=" + projection, "--extent=" + west + ",0," + east + ",60");
        double degrees = east > west ? east - west : east + 360 - west;
        // In Mercator's projection, the 60th parallel lies as far up as 75.3° of the equator are long.
        assertThat((double) image.getHeight()).isCloseTo(360 * 75.3 / degrees, within(1.5));
    }

    @Test
    void theWorldRegistersOnATile() throws IOException {
        BufferedImage tile = layer(
                PACIFIC,
                "--projection=web-mercator",
                "--extent=-180,-85.0511,180,85.0511",
                "--radius=500000",
                "--time=0",
                "--background=none");
        assertThat(tile.getHeight()).isEqualTo(360);
        assertThat(tile.getRGB(10, 180) >>> 24).isEqualTo(255);
        assertThat(tile.getRGB(180, 180) >>> 24).isZero();
    }

    @ParameterizedTest
    @CsvSource({"'-180,-60,180,80', 214", "'-180,-90,180,90', 360"})
    void aRegionsDataCanBeShownOnTheWorld(String extent, int height) throws IOException {
        assertThat(layer(EUROPE, "--extent=" + extent).getHeight()).isCloseTo(height, within(1));
    }

    @Test
    void anExtentThatTheProjectionSuitsChangesNoShape() {
        assertThat(draw(EUROPE, "json", "--radius=9000", "--time=4", "--extent=-10,40,10,60")
                        .succeeded()
                        .out())
                .isEqualTo(draw(EUROPE, "json", "--radius=9000", "--time=4").out());
        assertThat(draw(PACIFIC, "json", "--radius=9000", "--time=4", "--extent=170,-10,-160,10")
                        .succeeded()
                        .out())
                .isEqualTo(draw(PACIFIC, "json", "--radius=9000", "--time=4", "--projection=conformal")
                        .out());
    }

    @Test
    void anExtentAcrossTheCutOfAProjStringIsRefused() {
        draw(PACIFIC, "svg", "--projection=+proj=merc", "--extent=150,-50,-120,60", "--quiet")
                .refused("+lon_0=-165");
        draw(PACIFIC, "svg", "--projection=+proj=merc +lon_0=-165", "--extent=150,-50,-120,60")
                .succeeded();
        draw(PACIFIC, "svg", "--projection=+proj=merc", "--extent=-180,-50,180,60")
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"'lon,lat', 13.3, 52.4", "'lon,lat', 179.95, -17", "'x,y', 5000, 700"})
    void aFarPointIsNamedWithTheExtentOfTheRest(String columns, double x, double y) {
        StringBuilder rows = new StringBuilder(columns + ",label\n0,0,a\n");
        for (int i = 0; i < 25; i++) {
            int row = i / 5;
            rows.append(x + i % 5 * 0.02).append(',').append(y + row * 0.02).append(",a\n");
        }
        assertThat(draw(rows.toString(), "svg").succeeded().err())
                .contains("--inset")
                .doesNotContain("far from");
        String warnings =
                draw(rows.toString(), "svg", "--inset=none").succeeded().err();
        assertThat(warnings).contains("1 point lies far from the rest, at (0, 0);");
        assertThat(draw(rows.toString(), "svg", "--extent=" + find("--extent (\\S+)", warnings))
                        .succeeded()
                        .err())
                .contains("leaves out 1 of 26")
                .doesNotContain("too small", "far from");
    }

    @Test
    void onlyARadiusThatCanBeDrawnIsAdvised() {
        String sparse = "a 0 0\nb 1 0\nc 100000 0\n";
        String radius =
                find("a radius of (\\S+)", draw(sparse, "svg", "--radius=0.2").err());
        assertThat(draw(sparse, "svg", "--radius", radius).succeeded().err()).doesNotContain("too small");
        StringBuilder piles = new StringBuilder();
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            piles.append(
                    "c" + i % 5 + " " + (i % 2 + random.nextDouble() / 1e4) + " " + random.nextDouble() / 1e4 + "\n");
        }
        assertThat(draw(piles.toString(), "svg", "--radius=1e-7").succeeded().err())
                .contains("too crowded for a radius that shows")
                .doesNotContain("a radius of", "far from");
    }

    @ParameterizedTest
    @CsvSource({"#202020, false", "#202020, true", "#000080, false"})
    void textAndGuidesShowOnADarkPage(String background, boolean outlines) {
        String svg = draw(
                        "x,y,label\n0,0,a\n9,9,b\n",
                        "svg",
                        "--background=" + background,
                        "--title=T",
                        "--labels",
                        "--scale-bar",
                        "--opacity=0",
                        "--no-markers",
                        "--text-outlines=" + outlines)
                .succeeded()
                .out();
        assertThat(svg).containsAnyOf("#ffffff", "rgb(255,255,255)").doesNotContain("#000000", "rgb(0,0,0)");
    }
}
