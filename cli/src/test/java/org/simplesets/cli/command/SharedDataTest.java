package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simplesets.testdata.drawing.DrawingAssert.assertThatDrawing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.testdata.Sample;
import org.simplesets.testdata.SharedData;
import org.simplesets.testdata.drawing.PlainDrawing;

/** The command on other people's files, judged by the JSON that it writes. */
class SharedDataTest {
    private static Tree draw(String name, Object... options) {
        return Run.of("draw", SharedData.file(name), "-o-", "--format=json", List.of(options))
                .json();
    }

    private static Tree read(String name) throws IOException {
        return Tree.parse(Files.readString(SharedData.file(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mills", "nyc", "hdn", "hexa-swirl", "intertwined", "overlap-1", "overlap-2", "scatter"})
    void theAuthorsFlagsGiveTheAuthorsPatterns(String name) throws IOException {
        Tree expected = read("reference/" + name + ".expected.json");
        Tree drawing =
                draw("reference/" + name + ".txt", expected.get("flags").items().toArray());
        assertThat(patterns(drawing)).containsExactlyInAnyOrderElementsOf(patterns(expected));
        assertThatDrawing(plain(drawing)).keepsGuarantees();
    }

    private static List<String> patterns(Tree drawing) {
        List<String> patterns = new ArrayList<>();
        for (Tree pattern : drawing.get("patterns").items()) {
            List<Integer> points = new ArrayList<>(indices(pattern.get("points")));
            if (!pattern.get("kind").text().equals("bank")) {
                Collections.sort(points);
            } else if (points.get(0) > points.get(points.size() - 1)) {
                Collections.reverse(points);
            }
            patterns.add(pattern.get("kind") + " " + points);
        }
        return patterns;
    }

    @Test
    void degenerateInputsGiveTheirPatterns() throws IOException {
        for (Map.Entry<String, Tree> hard : read("hard/expected.json").members().entrySet()) {
            Tree drawing = draw("hard/" + hard.getKey() + ".txt", "--radius=1", "--time=4");
            assertThat(drawing.get("patterns").items()).as(hard.getKey()).hasSize((int)
                    hard.getValue().get("patterns").number());
            assertThatDrawing(plain(drawing)).keepsGuarantees();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hard/loops, hard/loops, 1",
        "reference/nyc, reference/nyc-linesets, 3.75",
        "reference/nyc, reference/nyc-trees, 3.75"
    })
    void givenPatternsAreDrawn(String points, String patterns, double radius) {
        Tree drawing =
                draw(points + ".txt", "--radius", radius, "--patterns", SharedData.file(patterns + ".patterns.json"));
        assertThat(drawing.get("shapes").items()).hasSize(3);
        assertThatDrawing(plain(drawing)).keepsGuarantees();
    }

    @Test
    void penguinsNeedOnlyColumnNames() {
        Tree drawing = draw("real/penguins.json", "--x=Flipper Length (mm)", "--y=Beak Length (mm)");
        assertThat(drawing.get("points").items().size()
                        + drawing.get("background").items().size())
                .isEqualTo(342);
        assertThat(drawing.get("shapes").items()).hasSizeLessThanOrEqualTo(25);
        assertThatDrawing(plain(drawing)).keepsGuarantees();
    }

    @Test
    void stationsAreReadThroughSemicolonsDecimalCommasAndADosCodePage() {
        Tree drawing = draw(
                "real/stations.csv", "--lon=LAENGE", "--lat=BREITE", "--category=VERKEHR", "--radius=100", "--time=0");
        Sample points = plain(drawing).points();
        assertThat(points.size()).isEqualTo(6605);
        assertThat(points.categories()).containsOnly("FV", "RV", "nur DPN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mills", "nyc", "hdn", "hexa-swirl", "intertwined", "scatter"})
    void thePapersFiguresHaveFullDetailAtAnyWidth(String name) {
        for (String width : List.of("85mm", "180mm")) {
            assertThat(draw("reference/" + name + ".txt", "--width", width).members())
                    .doesNotContainKeys("overview", "background");
        }
    }

    @Test
    void wellSeparatedDigitsHaveOneMainShape() {
        PlainDrawing drawing = plain(draw("real/mnist-tsne.csv"));
        assertOneMainShape(drawing, "0");
        assertOneMainShape(drawing, "6");
    }

    private static void assertOneMainShape(PlainDrawing drawing, String digit) {
        int[] sizes = drawing.shapes().stream()
                .filter(shape -> shape.category().equals(digit))
                .mapToInt(shape -> shape.patterns().stream()
                        .mapToInt(pattern ->
                                drawing.patterns().get(pattern).points().size())
                        .sum())
                .toArray();
        assertThat(IntStream.of(sizes).max().orElseThrow())
                .isGreaterThan(IntStream.of(sizes).sum() * 3 / 4);
    }

    @Test
    void earthquakesKeepThePacificWhole() throws IOException {
        List<Tree> quakes = read("real/earthquakes.geojson").get("features").items();
        double[] xs = plain(draw("real/earthquakes.geojson", "--category=net", "--no-overview", "--inset=none"))
                .points()
                .xs();
        assertThat(xs).hasSameSizeAs(quakes);
        double[] nearDateLine = IntStream.range(0, xs.length)
                .filter(i -> Math.abs(quakes.get(i)
                                .get("geometry")
                                .get("coordinates")
                                .get(0)
                                .number())
                        > 170)
                .mapToDouble(i -> xs[i])
                .sorted()
                .toArray();
        assertThat(nearDateLine[nearDateLine.length - 1] - nearDateLine[0]).isBetween(1e6, 2.3e6);
    }

    private static PlainDrawing plain(Tree drawing) {
        List<Tree> points = drawing.get("points").items();
        return new PlainDrawing(
                new Sample(
                        points.stream()
                                .mapToDouble(point -> point.get("x").number())
                                .toArray(),
                        points.stream()
                                .mapToDouble(point -> point.get("y").number())
                                .toArray(),
                        points.stream()
                                .map(point -> point.get("category").text())
                                .toArray(String[]::new)),
                drawing.get("radius").number(),
                drawing.get("time").text().equals("null")
                        ? Double.NaN
                        : drawing.get("time").number(),
                drawing.get("patterns").items().stream()
                        .map(SharedDataTest::pattern)
                        .toList(),
                drawing.get("shapes").items().stream()
                        .map(SharedDataTest::shape)
                        .toList(),
                drawing.members().containsKey("closing")
                        ? drawing.get("closing").number()
                        : 0.2);
    }

    private static PlainDrawing.Pattern pattern(Tree pattern) {
        Tree coverRadius = pattern.members().get("coverRadius");
        return new PlainDrawing.Pattern(
                pattern.get("kind").text(),
                indices(pattern.get("points")),
                lists(pattern, "edges"),
                lists(pattern, "faces"),
                coverRadius == null ? Double.NaN : coverRadius.number());
    }

    private static PlainDrawing.Shape shape(Tree shape) {
        return new PlainDrawing.Shape(
                shape.get("category").text(),
                indices(shape.get("patterns")),
                contours(shape.get("outline")),
                contours(shape.get("visible")));
    }

    private static List<Integer> indices(Tree list) {
        return list.items().stream().map(index -> (int) index.number()).toList();
    }

    private static List<int[]> lists(Tree pattern, String name) {
        return pattern.members().getOrDefault(name, Tree.parse("[]")).items().stream()
                .map(list -> indices(list).stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private static List<double[]> contours(Tree region) {
        return region.items().stream()
                .map(contour -> contour.items().stream()
                        .flatMap(vertex -> vertex.items().stream())
                        .mapToDouble(Tree::number)
                        .toArray())
                .toList();
    }
}
