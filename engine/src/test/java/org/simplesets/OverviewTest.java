package org.simplesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simplesets.Planted.share;
import static org.simplesets.Planted.shown;
import static org.simplesets.internal.drawing.Drawings.checked;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.figure.Length;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.measure.Measures;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

/** Overviews of data whose truth is known. */
class OverviewTest {
    private static boolean inDisc(double x, double y) {
        return Math.hypot(x - 25, y - 72) < 15;
    }

    private static boolean inRing(double x, double y) {
        return Math.abs(Math.hypot(x - 70, y - 68) - 18) < 4;
    }

    private static boolean inBand(double x, double y) {
        return Math.abs(y - 20 - 6 * Math.sin(x / 14)) < 1.5 && x > 8 && x < 92;
    }

    private static boolean inCluster(double x, double y) {
        return Math.hypot(x - 45, y - 42) < 3.5;
    }

    private static Dataset fourPatterns(long seed) {
        return new Planted(seed)
                .even(
                        12_000,
                        4,
                        (x, y) -> inDisc(x, y)
                                ? "c0"
                                : inRing(x, y) ? "c1" : inBand(x, y) ? "c2" : inCluster(x, y) ? "c3" : null)
                .data();
    }

    private static Drawing overview(Dataset data) {
        Drawing drawing = Plot.of(data).drawing();
        assertThat(drawing.overviewPage()).isPresent();
        return drawing;
    }

    private static List<String> categories(Drawing drawing) {
        return drawing.shapes().stream().map(Shape::category).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDiscARingABandAndAClusterAreFoundInNoise(int seed) {
        Drawing drawing = checked(overview(fourPatterns(seed)));
        assertThat(share(drawing, "c0", OverviewTest::inDisc)).isGreaterThan(0.95);
        assertThat(share(drawing, "c1", OverviewTest::inRing)).isGreaterThan(0.95);
        assertThat(share(drawing, "c2", OverviewTest::inBand)).isGreaterThan(0.85);
        assertThat(share(drawing, "c3", OverviewTest::inCluster)).isGreaterThan(0.85);
        assertThat(share(drawing, "", (x, y) -> Math.hypot(x - 70, y - 68) < 10))
                .as("the ring's hole")
                .isEqualTo(1);
        // The patterns take a fifth of the square, and their shapes reach a little beyond.
        assertThat(share(drawing, "", (x, y) -> true)).isGreaterThan(0.72);
        assertThat(drawing.shapes()).hasSizeLessThan(7);
    }

    @ParameterizedTest
    @CsvSource({"400, 3", "2000, 2", "2000, 5", "6000, 3", "6000, 12", "30000, 2"})
    void equalCategoriesAtRandomGetNextToNothing(int count, int categories) {
        Plot plot = Plot.of(new Planted(count + categories)
                .even(count, categories, (x, y) -> null)
                .data());
        assertThat(plot.drawing().looseCount()).isGreaterThan(count * 99 / 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a b c"})
    void aShuffledMixGetsNothingThoughItsCategoriesAreRareInTheWhole(String deck) {
        Planted planted = new Planted(12).cloud(3000, 50, 30, 9, deck.split(" "));
        IntStream.range(0, 6).forEach(i -> planted.cloud(1500, 18 * i, 85, 2, "pure " + i));
        assertThat(categories(overview(planted.data()))).hasSize(6).allMatch(name -> name.startsWith("pure"));
    }

    @Test
    void aPlainLeadIsEnclosedThoughTheCategoryIsCommonElsewhere() {
        Drawing drawing = overview(new Planted(13)
                .cloud(3000, 25, 50, 7, "a a a a a a b b c c d".split(" "))
                .cloud(3000, 75, 50, 7, "a a a b b b b b b b".split(" "))
                .data());
        assertThat(List.of(shown(drawing, 25, 50), shown(drawing, 75, 50))).containsExactly("a", "b");
    }

    @Test
    void roundedValuesMakeTerritories() {
        Planted planted = new Planted(14);
        Random random = new Random(14);
        for (int i = 0; i < 3000; i++) {
            planted.add(
                    Math.rint(6 * (i % 3) + random.nextGaussian()),
                    Math.rint(5 * (i % 3 % 2) + random.nextGaussian()),
                    "c" + i % 3);
        }
        assertThat(categories(checked(
                        Plot.builder(planted.data()).overview(true).build().drawing())))
                .containsExactly("c0", "c1", "c2");
    }

    @Test
    void aFigureWithoutShapesSaysWhy() {
        Plot plot = Plot.of(new Planted(1).even(3000, 3, (x, y) -> null).data());
        assertThat(plot.drawing().shapes()).isEmpty();
        assertThat(plot.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.kind()).isEqualTo(Notice.Kind.NO_SHAPES);
            assertThat(notice.count()).isEqualTo(3000);
            assertThat(notice.message()).contains("no category prevails anywhere");
        });
        assertThat(plot.figure().description())
                .isEqualTo("3000 points in 3 categories: c0, c1, c2. "
                        + "All are loose, with no shape: no category prevails anywhere.");
        assertThat(Measures.of(plot.drawing()).loose()).isEqualTo(3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a a a a a a a b b c", "a a b"})
    void aCategoryThatDominatesIsEnclosedWhereItIsDense(String deck) {
        String[] cards = deck.split(" ");
        Drawing drawing = overview(new Planted(2)
                .cloud(1200, 28, 30, 5, cards)
                .cloud(1200, 72, 65, 6, cards)
                .even(200, 1, (x, y) -> "a")
                .data());
        assertThat(categories(drawing)).containsExactly("a", "a");
        assertThat(share(drawing, "a", (x, y) -> Math.hypot(x - 28, y - 30) < 9 || Math.hypot(x - 72, y - 65) < 11))
                .isEqualTo(1);
        assertThat(share(drawing, "a", (x, y) -> Math.hypot(x - 28, y - 30) > 22 && Math.hypot(x - 72, y - 65) > 25))
                .isZero();
    }

    @Test
    void aSparseTerritoryBesideADenseOneIsEnclosed() {
        Planted planted = new Planted(3);
        Random random = new Random(3);
        IntStream.range(0, 9000)
                .forEach(i -> planted.add(50 * random.nextDouble(), 100 * random.nextDouble(), "dense"));
        IntStream.range(0, 300)
                .forEach(i -> planted.add(50 + 50 * random.nextDouble(), 100 * random.nextDouble(), "sparse"));
        Drawing drawing = checked(overview(planted.data()));
        assertThat(categories(drawing)).containsExactly("dense", "sparse");
        assertThat(share(drawing, "sparse", (x, y) -> x > 54 && x < 96 && y > 4 && y < 96))
                .isGreaterThan(0.97);
    }

    @Test
    void aDominantCategoryKeepsOutOfWhereAnotherLeads() {
        Planted planted = new Planted(5);
        Random random = new Random(5);
        for (int i = 0; i < 6000; i++) {
            double x = 100 * random.nextDouble();
            String rest = x > 70 ? "b" : "minor " + random.nextInt(5);
            planted.add(x, 100 * random.nextDouble(), random.nextDouble() < (x > 70 ? 0.4 : 0.53) ? "a" : rest);
        }
        Drawing drawing = checked(overview(planted.data()));
        assertThat(share(drawing, "a", (x, y) -> x < 65)).isGreaterThan(0.9);
        assertThat(share(drawing, "a", (x, y) -> x > 80)).isLessThan(0.1);
    }

    @Test
    void aLargeShareThatIsEvenGetsNoPatches() {
        Planted planted = new Planted(6);
        Random random = new Random(6);
        IntStream.range(0, 6000)
                .forEach(i -> planted.add(
                        100 * random.nextDouble(),
                        100 * random.nextDouble(),
                        random.nextDouble() < 0.42 ? "a" : "minor " + random.nextInt(6)));
        assertThat(overview(planted.data()).shapes()).isEmpty();
    }

    @Test
    void cloudsThatOverlapMeetInACalmBorder() {
        Drawing drawing = checked(overview(new Planted(4)
                .cloud(4000, 30, 40, 10, "a")
                .cloud(4000, 50, 55, 10, "b")
                .cloud(4000, 70, 40, 10, "c")
                .data()));
        assertThat(categories(drawing)).containsExactly("a", "b", "c");
        assertThat(drawing.shapes())
                .allMatch(shape -> shape.outline().contours().size() == 1);
        assertThat(Measures.of(drawing).inflections()).isLessThan(10);
    }

    @Test
    void clustersOfOneCategoryStayApart() {
        Drawing drawing = overview(new Planted(5)
                .cloud(800, 10, 50, 2, "a")
                .cloud(800, 30, 50, 2, "a")
                .cloud(800, 90, 50, 2, "b")
                .data());
        assertThat(categories(drawing)).containsExactly("a", "a", "b");
    }

    @Test
    void rowsAtOnePlaceAllCount() {
        Planted planted = new Planted(6).even(2000, 2, (x, y) -> x < 50 ? "c0" : "c1");
        // Three places of one category against many single rows of the other.
        IntStream.range(0, 240).forEach(i -> planted.add(20 + i % 3, 50 + i % 3 % 2, "c1"));
        assertThat(shown(checked(overview(planted.data())), 21, 50.3)).isEqualTo("c1");
    }

    @Test
    void aTenthOfTheRowsChangesLittle() {
        Dataset all = fourPatterns(7);
        Drawing whole = overview(all);
        Drawing most = overview(Planted.some(all, row -> row % 10 != 0));
        double same = IntStream.range(0, 100 * 100)
                .map(i -> shown(whole, i % 100, i / 100).equals(shown(most, i % 100, i / 100)) ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(same).isGreaterThan(0.97);
        assertThat(categories(most)).hasSameElementsAs(categories(whole));
    }

    @Test
    void aSmallPageGetsFewerShapes() {
        Dataset data = Dataset.of(Drawings.points(Family.MAP.generate(5000, 1)), Coordinates.plain());
        Plot small = Plot.builder(data).width(Length.mm(85)).build();
        assertThat(small.drawing().shapes().size())
                .isPositive()
                .isLessThan(overview(data).shapes().size() * 2 / 3);
        assertThat(small.figure().width()).isEqualTo(Length.mm(85).points());
        assertThat(small.figure().notices()).isEmpty();
        assertThat(small.figureBuilder().width(Length.mm(180)).build().notices())
                .extracting(Notice::kind)
                .containsExactly(Notice.Kind.OTHER_PAGE);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void neitherTheOrderOfTheRowsNorTheThreadsMatter(Family family) {
        Sample sample = family.generate(2500, 8);
        Drawing first = checked(Plot.builder(Dataset.of(Drawings.points(sample), Coordinates.plain()))
                .overview(true)
                .build()
                .drawing());
        Drawing second = Plot.builder(Dataset.of(Drawings.points(sample.shuffled(1)), Coordinates.plain()))
                .method(SimpleSets.defaults().withExecution(Execution.sequential()))
                .overview(true)
                .build()
                .drawing();
        assertThat(second.shapes()).isEqualTo(first.shapes());
        assertThat(second.looseCount()).isEqualTo(first.looseCount());
    }

    @Test
    void rowsInSeveralCategoriesLieInAShapeOfEachThatPrevailsThere() {
        Planted planted = new Planted(9);
        Random random = new Random(9);
        for (int i = 0; i < 3000; i++) {
            double x = 100 * random.nextDouble();
            String own = x < 35 ? "west" : x < 65 ? "west east" : "east";
            planted.add(x, 60 * random.nextDouble(), (own + (i % 20 == 0 ? " rare" : "")).split(" "));
        }
        Plot plot = Plot.of(planted.data());
        Drawing drawing = checked(plot.drawing());
        assertThat(categories(drawing)).containsExactly("east", "west");
        assertThat(drawing.shapes()).allMatch(shape -> shape.outline().contains(50, 30));
        // A row with a shape of one of its categories is not loose, and counts once.
        assertThat(drawing.points().loose().orElseThrow().categories()).contains("rare");
        assertThat(drawing.looseCount()).isLessThan(60);
        assertThat(plot.figure().description()).startsWith("3000 points");
    }

    @Test
    void aLoneRowInSeveralCategoriesShowsEach() {
        Planted planted = new Planted(10);
        IntStream.range(0, 144).forEach(i -> planted.add(9 * (i % 12), 9 * (i / 12), "a", "b"));
        Drawing drawing = Plot.builder(planted.data()).overview(true).build().drawing();
        assertThat(categories(drawing)).containsExactly("a", "b");
        checked(drawing);
    }

    @Test
    void looseRowsKeepTheirNumbersAndGreyDotsStayGrey() {
        Dataset data = new Planted(11)
                .cloud(500, 50, 50, 30, "noise")
                .even(3000, 3, (x, y) -> x < 30 ? "c0" : null)
                .data();
        Points points = overview(data.withoutShapesFor(List.of("noise"))).points();
        assertThat(points.noShape()).containsExactly("noise");
        assertThat(points.loose().orElseThrow().categories()).containsExactly("c0", "c1", "c2");
        Points all = points.includingBackground();
        assertThat(IntStream.range(0, all.size()))
                .hasSize(3500)
                .allMatch(point -> data.rows().x(all.row(point) - 1) == all.x(point));
    }
}
