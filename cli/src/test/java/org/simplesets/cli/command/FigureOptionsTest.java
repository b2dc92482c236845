package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.cli.options.Converters;
import org.simplesets.cli.options.FigureOptions;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Figure;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.pattern.Points;
import org.simplesets.svg.Svg;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

class FigureOptionsTest {
    private static final Plane BARE = ChartPlane.of("", "", 1);
    private static final int LAND = 0xF1F1F1;
    private static final int WHITE = 0xFFFFFF;

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static FigureOptions options(String flags) {
        FigureOptions options = new FigureOptions();
        Converters.register(new CommandLine(options)).parseArgs(flags.isEmpty() ? new String[0] : flags.split(" "));
        options.check();
        return options;
    }

    /** A figure of points given as x, y, x, y and so on, all of the category "a". */
    private Figure figure(String flags, Plane plane, double... xy) throws IOException {
        Points.Builder points = Points.builder();
        for (int i = 0; i < xy.length; i += 2) {
            Vector2D place = plane.toPlane(xy[i], xy[i + 1]);
            points.add(place.getX(), place.getY(), "a");
        }
        double radius = points.build().bounds().getDiagonal().norm() / 100;
        Drawing drawing = SimpleSets.builder()
                .radius(radius)
                .time(0)
                .build()
                .draw(points.build().withPlane(plane));
        Figure figure = options(flags)
                .onPage(options(flags).builder(drawing, text -> text), text -> text.replace("{name}", "nyc"))
                .build();
        warnings.addAll(figure.warnings());
        return figure;
    }

    private static MapPlane map(double... lonLat) {
        return FittedProjection.CONFORMAL.fit(
                IntStream.range(0, lonLat.length / 2)
                        .mapToDouble(i -> lonLat[2 * i])
                        .toArray(),
                IntStream.range(0, lonLat.length / 2)
                        .mapToDouble(i -> lonLat[2 * i + 1])
                        .toArray(),
                null);
    }

    /** The colours at places given as x, y, x, y and so on. */
    private static List<Integer> colours(Figure figure, Plane plane, double... xy) {
        BufferedImage image =
                new BufferedImage((int) figure.width() + 1, (int) figure.height() + 1, BufferedImage.TYPE_INT_RGB);
        figure.paint(image.createGraphics(), new Rectangle2D.Double(0, 0, figure.width(), figure.height()));
        double scale =
                figure.dataArea().getWidth() / figure.extent().getDiagonal().getX();
        List<Integer> colours = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            Vector2D at = plane.toPlane(xy[i], xy[i + 1])
                    .subtract(figure.extent().getMin())
                    .multiply(scale);
            colours.add(image.getRGB((int) (figure.dataArea().getMinX() + at.getX()), (int)
                            (figure.dataArea().getMaxY() - at.getY()))
                    & WHITE);
        }
        return colours;
    }

    private String file(String json) throws IOException {
        return Files.writeString(folder.resolve("map.geojson"), json.replace('\'', '"'))
                .toString();
    }

    @Test
    void flagsReachTheFigure() throws IOException {
        String svg = Svg.of(figure(
                "--width 3in --height 2in --title {name} --color a=#f00 --opacity 0.5 --background none --font-size 6",
                BARE,
                0,
                0,
                9,
                9));
        assertThat(svg)
                .contains(
                        "width='3in' height='2in'",
                        ">nyc</text>",
                        "fill='#ff0000'",
                        "fill-opacity='0.5'",
                        "font-size='6'")
                .doesNotContain("simplesets-background");
        assertThat(Svg.of(figure("--no-markers --legend none --text-outlines --title T --labels", BARE, 0, 0, 9, 9)))
                .contains("simplesets-title", "simplesets-labels")
                .doesNotContain("<circle", "<text", "simplesets-legend");
    }

    @Test
    void pixelsArePixels() throws IOException {
        Map<String, Integer> widths = Map.of("--width 1in", 300, "--width 80px", 80, "--width 80px --dpi 192", 160);
        for (Map.Entry<String, Integer> flags : widths.entrySet()) {
            byte[] png = Run.drawing(
                            "a 0 0", "--format", "png", List.of(flags.getKey().split(" ")))
                    .succeeded()
                    .bytes();
            assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(flags.getValue());
        }
    }

    @Test
    void namedColumnsGetAxesInTheirOwnUnits() throws IOException {
        Plane plane = ChartPlane.of("flipper", "mass", 0.01);
        assertThat(Svg.of(figure("--y-label Mass", plane, 170, 3000, 230, 6000)))
                .contains(">flipper<", ">Mass<", ">200<", ">4000<");
        assertThat(Svg.of(figure("--no-axes", plane, 170, 3000, 230, 6000))).doesNotContain("simplesets-axes");
        assertThat(Svg.of(figure("", BARE, 0, 0, 9, 9))).doesNotContain("simplesets-axes");
    }

    @Test
    void onlyAMapOfEvenScaleGetsAScaleBarUnasked() throws IOException {
        double[] region = {6, 48, 14, 54};
        double[] world = {-120, -50, 0, 0, 100, 70};
        assertThat(Svg.of(figure("", map(region), region))).contains(" km<");
        assertThat(Svg.of(figure("", map(world), world))).doesNotContain(" km<");
        assertThat(warnings).isEmpty();
        assertThat(Svg.of(figure("--scale-bar", map(world), world))).contains(" km<");
        assertThat(warnings).singleElement().asString().contains("scale varies");
    }

    @Test
    void theScaleBarOfAnExtentHoldsThereAndNotAtTheDatasMiddle() throws IOException {
        double[] world = {-120, -60, 0, 0, 100, 60};
        // Two degrees along the 60th parallel are 111.6 km, of which the bar takes at most a quarter.
        assertThat(Svg.of(figure("--extent 99,59.5,101,60.5", map(world), world)))
                .contains(">20 km<");
    }

    @Test
    void anExtentMayCrossTheAntimeridian() throws IOException {
        double[] fiji = {178, -18, -179, -16};
        Figure figure = figure("--extent 175,-20,-175,-15", map(fiji), fiji);
        assertThat(figure.extent().getDiagonal().getX()).isBetween(1.0e6, 1.1e6);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPolygonAcrossTheMapsCutShowsAtBothEdges() throws IOException {
        double[] pacific = {30, -60, 120, 0, -150, 0, -30, 60, -90, 0};
        String land = file("{'type': 'Feature', 'properties': {'coordinates': 1}, 'geometry': {'coordinates': "
                + "[[[[-60, -20, 0], [60, -20], [60, 20], [-60, 20], [-60, -20]]]], 'type': 'MultiPolygon'}}");
        MapPlane map = FittedProjection.WEB_MERCATOR.fit(
                IntStream.rangeClosed(3, 33).mapToDouble(i -> 10 * i).toArray(), new double[31], null);
        Figure figure = figure("--underlay " + land, map, pacific);
        assertThat(colours(figure, map, 45, 10, -45, 10, 180, 10, 45, 30)).containsExactly(LAND, LAND, WHITE, WHITE);
    }

    @Test
    void aPolygonAroundThePoleIsRound() throws IOException {
        double[] stations = {0, -60, 90, -60, 180, -60, -90, -60};
        String land = file(
                "{'type': 'Polygon', 'coordinates': [[[-180,-90], [180,-90], [180,-70], [-180,-70], [-180,-90]]]}");
        Figure figure = figure("--underlay " + land, map(stations), stations);
        assertThat(colours(figure, map(stations), 20, -71, 110, -71, -110, -85, 20, -69))
                .containsExactly(LAND, LAND, LAND, WHITE);
    }

    @ParameterizedTest
    @CsvSource({"'', 50", "' --underlay-mercator', 51.07"})
    void anImageIsWarpedOntoTheMap(String flag, double middleLatitude) throws IOException {
        BufferedImage image = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 400 * 200; i++) {
            image.setRGB(i % 400, i / 400, i % 400 < 200 ? 0xFF0000 : 0x0000FF);
        }
        Path file = folder.resolve("map.png");
        ImageIO.write(image, "png", file.toFile());
        double[] corners = {-5, 38, 35, 62};
        Figure figure = figure("--underlay " + file + " --underlay-extent 0,40,30,60" + flag, map(corners), corners);
        double north = middleLatitude + 0.2;
        assertThat(colours(figure, map(corners), 1, north, 29, north, 1, north - 0.4, 29, north - 0.4, -1, 50))
                .containsExactly(0xFF0000, 0x0000FF, 0, 0, WHITE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'type': 'Point', 'coordinates': [1, 2]} | there are no GeoJSON lines or polygons",
                "{'type': 'Polygon', 'coordinates': [[1, 2]]} | line 1: the coordinates are not nested as a Polygon",
                "{'type': 'LineString', 'coordinates': [[1], [2, 3]]} | line 1: a position needs two finite numbers",
                "{'type': 'LineString', 'coordinates': [[ | cut off",
                "GIF89a | an underlay must be PNG, JPEG or GeoJSON"
            })
    void aBadUnderlayIsNamed(String json, String cause) throws IOException {
        String file = file(json);
        assertThatIOException()
                .isThrownBy(() -> figure("--underlay " + file, BARE, 0, 0, 9, 9))
                .withMessageStartingWith("--underlay " + file + ": ")
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void anImageNeedsItsExtentAndAllItsBytes(String format) throws IOException {
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        Path file = folder.resolve("image");
        ImageIO.write(noise, format, file.toFile());
        String flags = "--underlay " + file + " --underlay-extent 0,0,9,9";
        assertThat(Svg.of(figure(flags, BARE, 0, 0, 9, 9))).contains("data:image/png;base64,");
        assertThatIOException()
                .isThrownBy(() -> figure("--underlay " + file, BARE, 0, 0, 9, 9))
                .withMessageContaining("needs --underlay-extent");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        assertThatIOException()
                .isThrownBy(() -> figure(flags, BARE, 0, 0, 9, 9))
                .withMessageContaining("the image cannot be read");
    }

    @Test
    void aFontIsReadOrNamed() throws IOException {
        Path font = folder.resolve("font.ttf");
        assertThatIOException()
                .isThrownBy(() -> figure("--font " + font, BARE, 0, 0, 9, 9))
                .withMessage("--font " + font + ": there is no such file");
        Files.writeString(font, "wOF2");
        assertThatIOException()
                .isThrownBy(() -> figure("--font " + font, BARE, 0, 0, 9, 9))
                .withMessageContaining("font.ttf: the font is a web font");
        Files.write(font, TrueType.builtIn().bytes());
        // It shows as outlines, under text that is not painted.
        String svg = Svg.of(figure("--font " + font, BARE, 0, 0, 9, 9));
        assertThat(svg).contains("fill='none' pointer-events='all'");
        assertThat(svg.replaceAll("<text.*\n", "")).isEqualTo(Svg.of(figure("--text-outlines", BARE, 0, 0, 9, 9)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--width 85 | is not a length",
                "--extent 0,0,1 | is not four numbers",
                "--extent 0,1,1,0 | has no area",
                "--colour red | is not a category and a colour",
                "--colour a=#12 | is not a colour",
                "--palette x | is not paired",
                "--legend x | is not auto"
            })
    void aMalformedValueIsWrongUsage(String flags, String cause) {
        assertThatThrownBy(() -> options(flags))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--dpi 0",
                "--opacity 50",
                "--width 1mm",
                "--height 999in",
                "--font-size 0.1",
                "--underlay-mercator"
            })
    void aValueOutOfRangeIsRefusedBeforeAnyInputIsRead(String flags) {
        assertThatIllegalArgumentException().isThrownBy(() -> options(flags));
    }
}
