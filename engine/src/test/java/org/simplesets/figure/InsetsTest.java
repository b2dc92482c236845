package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.PlotBuilder;
import org.simplesets.SimpleSets;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;
import org.simplesets.testdata.Uneven;

class InsetsTest {
    private static Dataset data(Sample sample) {
        return Dataset.of(Drawings.points(sample), Coordinates.plain());
    }

    private static Stream<Vector2D> places(Points points) {
        Points all = points.includingBackground();
        return IntStream.range(0, all.size()).mapToObj(point -> Vector2D.of(all.x(point), all.y(point)));
    }

    @Test
    void eachHotspotIsShownAgainWithASmallerRadius() {
        Drawing drawing = Plot.of(data(Uneven.HOTSPOTS.generate(600, 1))).drawing();
        assertThat(drawing.window()).isEmpty();
        assertThat(drawing.radius()).as("over half a millimetre on the page").isGreaterThan(0.3);
        assertThat(drawing.insets()).hasSize(2).allSatisfy(inset -> {
            assertThat(inset.magnification()).isGreaterThan(10);
            assertThat(inset.drawing().orElseThrow().radius()).isLessThan(drawing.radius() / 5);
        });
        for (Vector2D knot : List.of(Vector2D.of(10, 40), Vector2D.of(70, 40))) {
            assertThat(drawing.insets()).anyMatch(inset -> inset.window().contains(knot));
        }
    }

    @Test
    void farOutliersLeaveThePageToTheRest() {
        Drawing drawing = Plot.of(data(Uneven.FAR_OUTLIERS.generate(600, 1))).drawing();
        Bounds2D window = drawing.window().orElseThrow();
        assertThat(window.getDiagonal().getX()).isLessThanOrEqualTo(100);
        assertThat(drawing.insets()).hasSize(2);
        assertThat(places(drawing.points()))
                .hasSize(600)
                .allMatch(at -> window.contains(at)
                        || drawing.insets().stream()
                                .anyMatch(inset -> inset.window().contains(at)));
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "UNIFORM", "CLUSTERS", "GRID"})
    void evenDataHasNone(Family family) {
        assertThat(Plot.of(data(family.generate(300, 1))).drawing().insets()).isEmpty();
    }

    @Test
    void aStatedRadiusOrAWishTurnsThemOff() {
        Dataset data = data(Uneven.FAR_OUTLIERS.generate(600, 1));
        assertThat(Plot.builder(data).chooseInsets(false).build().drawing().insets())
                .isEmpty();
        PlotBuilder stated = Plot.builder(data).method(SimpleSets.defaults().withRadius(1));
        assertThat(stated.build().drawing().insets()).isEmpty();
        assertThat(stated.chooseInsets(true).build().drawing().insets()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"HOTSPOTS", "FAR_OUTLIERS"})
    void theyLieOnThePageAndCoverNoPointAndNoOtherInset(Uneven input) {
        Plot plot = Plot.of(data(input.generate(600, 2)));
        for (int millimetres : new int[] {85, 180}) {
            Figure figure = plot.figureBuilder().width(Length.mm(millimetres)).build();
            // The first outline of each is the paper under it.
            List<PageBox> frames = Figures.groups(figure, "inset").stream()
                    .map(inset -> Figures.boxOf(((Mark.Outline) inset.children().get(0)).path()))
                    .toList();
            assertThat(frames).hasSize(2).allMatch(PageBox.ofSize(0, 0, figure.width(), figure.height())::contains);
            assertThat(frames.get(0).overlaps(frames.get(1))).isFalse();
            assertThat(places(plot.drawing().points())
                            .filter(plot.drawing().window().orElse(figure.extent())::contains)
                            .map(at -> Figures.onPage(figure, at)))
                    .hasSizeGreaterThan(580)
                    .noneMatch(at -> frames.stream().anyMatch(frame -> frame.contains(at.getX(), at.getY())));
        }
    }

    @Test
    void aKnotTooDenseForTheMainViewHasItsShapesInTheInset() {
        Plot plot = Plot.builder(data(Uneven.HOTSPOTS.generate(3000, 1)))
                .overview(false)
                .build();
        Drawing drawing = plot.drawing();
        Points left = drawing.points().background().orElseThrow();
        assertThat(drawing.radius()).isGreaterThan(0.3);
        assertThat(drawing.points().size() + left.size()).isEqualTo(3000);
        assertThat(plot.notices())
                .singleElement()
                .extracting(Notice::kind, Notice::count)
                .containsExactly(Notice.Kind.SHAPES_IN_INSET, (long) left.size());
        Set<Vector2D> shaped = drawing.insets().stream()
                .flatMap(inset -> places(inset.drawing().orElseThrow().points()))
                .collect(Collectors.toSet());
        assertThat(places(left)).allMatch(shaped::contains);
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        Sample sample = Uneven.HOTSPOTS.generate(600, 3);
        assertThat(Plot.of(data(sample.shuffled(1))).choices())
                .isEqualTo(Plot.of(data(sample)).choices());
    }

    @Test
    void aMixedLatticeMayHaveAnInset() {
        Sample lattice = Sample.parse(Family.GRID.generate(900, 1) + "0 2000 2000");
        assertThat(Plot.of(data(lattice)).drawing().insets()).hasSize(1);
    }

    @Test
    void anInsetThatIsStatedTwiceShowsOnce() {
        Extent knot = new Extent(8, 38, 12, 42);
        PlotBuilder twice =
                Plot.builder(data(Uneven.HOTSPOTS.generate(200, 1))).inset(knot).inset(knot);
        assertThat(twice.build().drawing().insets()).hasSize(1);
    }

    @Test
    void theTiesOfManyInsetsCrossNeitherEachOtherNorAnInset() {
        PlotBuilder plot = Plot.builder(data(Family.MAP.generate(200, 1)));
        for (int i = 0; i < 4; i++) {
            plot.inset(new Extent(1 + 8 * i, 1 + 9 * (i % 2), 5 + 8 * i, 5 + 9 * (i % 2)));
        }
        Figure figure = plot.build().figure();

        List<Line2D> ties = Figures.marks(figure, "inset-ties", Mark.Outline.class).stream()
                .flatMap(pair -> Figures.segments(pair.path()).stream())
                .toList();
        // An inset that stands far off has a letter twice instead.
        assertThat(ties)
                .hasSizeGreaterThan(3)
                .hasSize(8 - Figures.texts(figure, "inset-letter").size());
        for (int i = 0; i < ties.size(); i++) {
            assertThat(ties.subList(0, i - i % 2)).noneMatch(ties.get(i)::intersectsLine);
        }
        assertThat(Figures.groups(figure, "inset")).allSatisfy(inset -> {
            PageBox inside = Figures.boxOf(((Mark.Outline) inset.children().get(0)).path())
                    .grown(-1);
            assertThat(ties).noneMatch(inside.toRectangle()::intersectsLine);
        });
    }

    @Test
    void evenlyBuriedPointsHaveNoPlaceThatIsWorthEnlarging() {
        Points points = Drawings.points(Family.UNIFORM.generate(40_000, 1));

        assertThat(Plot.of(Dataset.of(points, Coordinates.plain())).drawing().insets())
                .isEmpty();
    }

    /** Patches of three categories, with five knots in which five are mixed. */
    private static Dataset fiveKnots() {
        Random random = new Random(1);
        Points.Builder points = Points.builder();
        for (int i = 0; i < 600; i++) {
            double x = 100 * random.nextDouble();
            points.add(x, 100 * random.nextDouble(), "type " + (int) (x / 34));
        }
        for (int i = 0; i < 750; i++) {
            points.add(
                    10 + 20 * (i % 5) + 0.4 * random.nextGaussian(),
                    10 + 20 * (2 * i % 5) + 0.4 * random.nextGaussian(),
                    "type " + random.nextInt(5));
        }
        return Dataset.of(points.build(), Coordinates.xy("x", "y"));
    }

    @Test
    void atMostFourHotspotsAreEnlargedAndTheAxesLeaveThemOut() {
        Plot plot = Plot.of(fiveKnots());
        assertThat(plot.drawing().insets()).hasSize(4).allMatch(inset -> inset.magnification() >= 3);
        assertThat(plot.figure().extent().getDiagonal().norm()).isGreaterThan(180);
        assertThat(Figures.texts(plot.figure(), "axes")).containsOnly("x", "y", "0", "20", "40", "60", "80", "100");
    }

    /** Three categories side by side, on a square of 100. */
    private static Points.Builder bands(int count, Random random) {
        Points.Builder points = Points.builder();
        for (int i = 0; i < count; i++) {
            double x = 100 * random.nextDouble();
            points.add(x, 100 * random.nextDouble(), "type " + (int) (x / 34));
        }
        return points;
    }

    private static void addKnot(Points.Builder points, int count, double x, double y, double width, Random random) {
        for (int i = 0; i < count; i++) {
            points.add(x + width * random.nextGaussian(), y + width * random.nextGaussian(), "type " + i % 5);
        }
    }

    /** The windows of the insets, once it is checked that the shapes did not shrink. */
    private static List<Bounds2D> windowsOfUnshrunk(Points.Builder points) {
        Drawing drawing =
                Plot.of(Dataset.of(points.build(), Coordinates.plain())).drawing();
        assertThat(drawing.radius()).isGreaterThan(0.8);
        return drawing.insets().stream().map(Inset::window).toList();
    }

    @ParameterizedTest
    @CsvSource({"2000, 40, 60", "4000, 900, 900"})
    void aKnotOfFewPointsShrinksNoShape(int count, double x, double y) {
        Random random = new Random(2);
        Points.Builder points = bands(count, random);
        addKnot(points, 350, x, y, 0.1, random);
        assertThat(windowsOfUnshrunk(points)).singleElement().matches(window -> window.contains(Vector2D.of(x, y)));
    }

    @Test
    void aWideGroupOfOutliersHasOneInsetThoughItHoldsAKnot() {
        Random random = new Random(2);
        Points.Builder points = bands(4000, random);
        addKnot(points, 300, 900, 900, 0.1, random);
        addKnot(points, 60, 900, 900, 10, random);
        assertThat(windowsOfUnshrunk(points)).hasSize(1).allMatch(window -> window.contains(Vector2D.of(900, 900)));
    }

    @Test
    void aKnotOfATinyShareNeedsNoInset() {
        Random random = new Random(2);
        Points.Builder points = bands(14_000, random);
        addKnot(points, 350, 80, 80, 0.1, random);
        assertThat(windowsOfUnshrunk(points)).isEmpty();
    }

    @Test
    void onAChartAnOutlierStaysOnTheAxesAndTheRestIsEnlarged() {
        Points.Builder points = bands(900, new Random(1)).add(3000, 2500, "type 1");
        Drawing drawing =
                Plot.of(Dataset.of(points.build(), Coordinates.xy("x", "y"))).drawing();
        assertThat(drawing.window()).isEmpty();
        assertThat(drawing.insets()).singleElement().satisfies(inset -> {
            assertThat(inset.window().contains(Vector2D.of(1, 1))
                            && inset.window().contains(Vector2D.of(99, 99)))
                    .isTrue();
            assertThat(inset.drawing().orElseThrow().shapes()).hasSize(3);
        });
    }

    @ParameterizedTest
    @CsvSource({"89.9968, Mercator", "90, stereographic"})
    void aStrayNearAPoleDoesNotTiltTheMap(double latitude, String projection) {
        Points.Builder points = Points.builder().add(-41, latitude, "a");
        IntStream.range(0, 12).forEach(i -> points.add(-120 + 4 * i, 30 + 5 * (i % 4), i % 2 == 0 ? "a" : "b"));
        Drawing drawing =
                Plot.of(Dataset.of(points.build(), Coordinates.lonLat())).drawing();
        MapPlane map = (MapPlane) drawing.points().plane();
        assertThat(map.projection().name()).containsIgnoringCase(projection);
        Vector2D north = map.toPlane(-97, 41).subtract(map.toPlane(-97, 40));
        assertThat(Math.abs(north.getX() / north.getY())).isLessThan(0.05);
        Stream<Bounds2D> windows = Stream.concat(
                Stream.of(drawing.window().orElse(drawing.points().bounds())),
                drawing.insets().stream().map(Inset::window));
        assertThat(windows).anyMatch(window -> window.contains(map.toPlane(-41, latitude)));
    }

    @Test
    void placesAroundAPoleMayHaveInsets() {
        Points.Builder points = Points.builder().add(135.6, 89.9987, "a");
        IntStream.range(0, 30).forEach(i -> points.add(12 * i - 180, 89.99995 + i % 3 * 1e-5, "b" + i % 3));
        assertThat(Plot.of(Dataset.of(points.build(), Coordinates.lonLat()))
                        .drawing()
                        .insets())
                .hasSize(1);
    }
}
