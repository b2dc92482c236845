package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simplesets.figure.Figures.WEAVE;
import static org.simplesets.figure.Figures.box;
import static org.simplesets.figure.Figures.boxOf;
import static org.simplesets.figure.Figures.draw;
import static org.simplesets.figure.Figures.frame;
import static org.simplesets.figure.Figures.marks;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.figure.Figures.Painting;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PictureMark;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.render.Colour;
import org.simplesets.render.Style;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class PaintingTest {
    private static final int BLUE = 0xA6CEE3;
    private static final int RED = 0xFB9A99;
    private static final int GREEN = 0xB2DF8A;

    private final Drawing weave = draw(WEAVE, Pattern.bank(0, 1), Pattern.bank(2, 3), Pattern.bank(4, 5));

    private static int tint(int colour) {
        return Colour.ofRgb(colour).mixedWith(Colour.WHITE, 0.7).rgb();
    }

    @Test
    void hasThePapersProportions() {
        Figure figure = Figure.builder(draw("a 0 0"))
                .extent(box(-5, -5, 5, 5))
                .width(Length.pt(210))
                .build();
        MarkerRun marker = marks(figure, "points", MarkerRun.class).get(0);
        assertThat(marker.circleRadius().orElseThrow()).isEqualTo(7);
        assertThat(marker.style()).isEqualTo(new Style(Colour.ofRgb(BLUE), 1, Colour.BLACK, 2.8));
        assertThat(marks(figure, "shapes", Mark.Outline.class))
                .singleElement()
                .extracting(Mark.Outline::style)
                .isEqualTo(new Style(Colour.ofRgb(0xE4F0F7), 1, Colour.BLACK, 2));
    }

    @Test
    void wovenShapesShowTheirOwnFillRightUpToOneStroke() {
        assertThat(weave.shapes()).allMatch(Shape::isWoven);
        assertShowsVisibleParts(weave, Figure.builder(weave), PaintingTest::tint);
    }

    @Test
    void translucentShapesBlendWithTheBackgroundOnly() {
        Drawing crossing = draw("a -5 0; a 5 0; b 0 -5; b 0 5; c 0.5 6", Pattern.bank(0, 1), Pattern.bank(2, 3));
        Painting whole = Painting.of(
                Figure.builder(draw("a 0 0; b 5 0; c 10 0"))
                        .opacity(0.5)
                        .markers(false)
                        .build(),
                1);
        Map<Integer, Integer> alone = Map.of(BLUE, whole.at(0, 0), RED, whole.at(5, 0), GREEN, whole.at(10, 0));
        assertThat(alone.get(BLUE)).isNotIn(tint(BLUE), Colour.WHITE.rgb());
        assertShowsVisibleParts(crossing, Figure.builder(crossing).opacity(0.5), alone::get);
    }

    /** Away from the visible outlines each place has just its shape's fill, and on them it is black. */
    private static void assertShowsVisibleParts(Drawing drawing, FigureBuilder builder, UnaryOperator<Integer> fill) {
        Painting painting = Painting.of(builder.markers(false).build(), 6);
        Random random = new Random(1);
        for (Shape shape : drawing.shapes()) {
            int expected =
                    fill.apply(List.of(BLUE, RED, GREEN).get(shape.category().charAt(0) - 'a'));
            Region interior = shape.visible().eroded(0.07);
            Bounds2D box = interior.bounds().orElseThrow();
            for (int i = 0; i < 3000; i++) {
                double x = box.getMin().getX()
                        + random.nextDouble() * box.getDiagonal().getX();
                double y = box.getMin().getY()
                        + random.nextDouble() * box.getDiagonal().getY();
                if (interior.contains(x, y)) {
                    assertThat(painting.at(x, y)).isEqualTo(expected);
                }
            }
            for (Edge edge : shape.visible().contours().get(0).edges()) {
                assertThat(painting.at(
                                edge.pointAt(0.5).getX(), edge.pointAt(0.5).getY()))
                        .isEqualTo(Colour.BLACK.rgb());
            }
        }
    }

    @Test
    void aSharedLocationGetsOneMarkerInSectors() {
        Figure figure = Figure.of(draw("c 0 0; a 0.005 0; b 0 -0.005; a 0.005 0"));
        assertThat(marks(figure, "points", MarkerRun.class))
                .singleElement()
                .matches(rim -> rim.style().fill() == null);
        Painting painting = Painting.of(figure, 2);
        assertThat(List.of(painting.at(0.13, 0.08), painting.at(0, -0.15), painting.at(-0.13, 0.08)))
                .containsExactly(BLUE, RED, GREEN);
    }

    @ParameterizedTest
    @CsvSource({"0.0099, 0, 1", "0.007, -0.007, 1", "0, 0.0099, 1", "0.0101, 0, 2", "0.008, 0.008, 2"})
    void aLocationIsSharedWithinAHundredthOfTheRadius(double dx, double dy, int locations) {
        for (double at = -0.05; at < 0.05; at += 0.007) {
            Points points =
                    Points.builder().add(at, at, "a").add(at + dx, at + dy, "b").build();
            assertThat(marks(Figure.of(draw(points)), "points", MarkerRun.class))
                    .hasSize(locations);
        }
    }

    @Test
    void aStraysMarkerLiesOnThoseOfTheClusterAroundIt() {
        for (String stray : List.of("a", "z")) {
            Drawing drawing =
                    draw("m -0.2 0; m 0.2 0; m 0 0.2; m 0 -0.2; " + stray + " 0 0", Pattern.island(0, 1, 2, 3));
            assertThat(Painting.of(Figure.of(drawing), 2).at(0, 0)).isEqualTo(stray.equals("a") ? BLUE : RED);
        }
    }

    @Test
    void aPileOfMarkersShowsItsColourRatherThanBlackOutlines() {
        Points.Builder points = Points.builder().add(5, 0, "a");
        IntStream.range(0, 20).forEach(i -> points.add(0.03 * i, 0, "a"));
        Drawing drawing =
                draw(points.build(), Pattern.bank(IntStream.rangeClosed(1, 20).toArray()));
        Painting painting = Painting.of(Figure.of(drawing), 2);
        assertThat(painting.at(0, 0) & 255).isGreaterThan(100);
        assertThat(painting.at(5 + 1 / 3.0, 0)).isEqualTo(Colour.BLACK.rgb());
    }

    @Test
    void theOrderOfTheRowsChangesNoPixel() {
        Sample sample = Family.ROUNDED.generate(150, 1);
        Painting painting = Painting.of(
                Figure.builder(draw(Drawings.points(sample))).labels(true).build(), 1);
        Painting shuffled = Painting.of(
                Figure.builder(draw(Drawings.points(sample.shuffled(2))))
                        .labels(true)
                        .build(),
                1);
        assertThat(Arrays.mismatch(shuffled.pixels(), painting.pixels())).isEqualTo(-1);
    }

    @Test
    void tinyMarkersAreDotsOfColourRatherThanOfOutline() {
        Figure figure = Figure.of(draw("a 0 0; b 5000 0"));
        assertThat(marks(figure, "points", MarkerRun.class))
                .hasSize(2)
                .allMatch(dot ->
                        dot.style().stroke() == null && dot.circleRadius().orElseThrow() >= 0.25);
    }

    @Test
    void aFewPointsStillShowWhenTheRadiusIsFarTooSmall() {
        Figure figure = Figure.of(draw("a 0 0; b 3 0; c 100000 0"));
        assertThat(marks(figure, "points", MarkerRun.class))
                .singleElement()
                .matches(dot -> dot.circleRadius().orElseThrow() == 0.9);
        assertThat(marks(figure, "shared-point", Mark.Outline.class)).hasSize(2);
        assertThat(figure.warnings()).singleElement().asString().startsWith("the shapes are too small to see");
    }

    @Test
    void hatchingStaysInsideItsShapeAndOutOfItsHole() {
        int[] ring = {1, 2, 3, 4};
        List<int[]> edges = List.of(new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 4}, new int[] {4, 1});
        Drawing drawing = draw("a -5 0; b 0 0; b 8 0; b 8 8; b 0 8", Pattern.graph(ring, edges, List.of()));
        Painting painting = Painting.of(
                Figure.builder(drawing).hatching(true).markers(false).build(), 3);
        Set<Integer> band = new HashSet<>();
        for (double x = 1.2; x < 6.8; x += 0.02) {
            band.add(painting.at(x, 0));
            assertThat(List.of(painting.at(x, 4), painting.at(x, -1.1))).containsOnly(Colour.WHITE.rgb());
        }
        assertThat(band).contains(tint(RED)).hasSizeGreaterThan(1);
    }

    @Test
    void paintsCentredInTheAreaAndLeavesTheGraphicsAlone() {
        Figure figure = Figure.builder(weave)
                .width(Length.pt(100))
                .height(Length.pt(100))
                .build();
        BufferedImage image = new BufferedImage(500, 300, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.MAGENTA);
        figure.paint(graphics, new Rectangle2D.Double(100, 50, 400, 200));
        assertThat(List.of(
                        image.getRGB(199, 50), image.getRGB(200, 50), image.getRGB(399, 249), image.getRGB(399, 250)))
                .containsExactly(0, -1, -1, 0);
        assertThat(graphics.getColor()).isEqualTo(Color.MAGENTA);
        assertThat(graphics.getTransform().isIdentity()).isTrue();
    }

    @Test
    void anImageRegistersOnThePlane() {
        BufferedImage image = new BufferedImage(6000, 2, BufferedImage.TYPE_BYTE_GRAY);
        for (int x = 0; x < 3000; x++) {
            image.getRaster().setSample(x, 0, 0, 0x80);
        }
        Figure figure = Figure.builder(draw("a 0 0"))
                .extent(box(-10, -10, 10, 10))
                .width(Length.pt(100))
                .underlay(Underlay.image(image, box(-20, -8, 20, 8)))
                .noBackground()
                .build();
        Painting painting = Painting.of(figure, 1);
        assertThat(List.of(
                        painting.argbAt(-5, 6), painting.argbAt(5, 6), painting.argbAt(-5, -6), painting.argbAt(0, 9)))
                .containsExactly(0xFF808080, 0xFF000000, 0xFF000000, 0);
        assertThat(marks(figure, "underlay", PictureMark.class).get(0).image().getWidth())
                .isBetween(417, 835);
    }

    @Test
    void polygonsKeepTheirHolesAndAreCutToTheFrame() {
        double[] world = {-1e9, -1e9, 1e9, -1e9, 1e9, 1e9, -1e9, 1e9};
        double[] lake = {2, 2, 8, 2, 8, 8, 2, 8};
        Figure figure = Figure.builder(draw("a 0 0"))
                .extent(box(-10, -10, 10, 10))
                .underlay(Underlay.polygons(List.of(List.of(world, lake))))
                .underlay(Underlay.lines(List.of(new double[] {-5, -5, -5, 1e9, -3, -5})))
                .build();
        Painting painting = Painting.of(figure, 1);
        assertThat(List.of(painting.at(5, 5), painting.at(5, -5))).containsExactly(Colour.WHITE.rgb(), 0xF1F1F1);
        assertThat(marks(figure, "underlay", Mark.Outline.class))
                .hasSize(3)
                .allMatch(outline -> frame(figure).grown(3).contains(boxOf(outline.path())));
    }

    @Test
    void warnsOfAnUnderlayThatLiesElsewhere() {
        Figure figure = Figure.builder(weave)
                .underlay(Underlay.lines(List.of(new double[] {500, 500, 600, 600})))
                .build();
        assertThat(figure.warnings()).singleElement().asString().startsWith("no underlay reaches into the figure");
    }
}
