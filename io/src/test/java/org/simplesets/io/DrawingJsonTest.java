package org.simplesets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.simplesets.SimpleSets;
import org.simplesets.compare.ClusterSets;
import org.simplesets.compare.LineSets;
import org.simplesets.compare.PotentialField;
import org.simplesets.compare.SpanningTrees;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.DrawingMethod;
import org.simplesets.drawing.Shape;
import org.simplesets.figure.Figure;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.notice.InputException;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class DrawingJsonTest {
    /** Three banks that lie over one another in a cycle. */
    private static final String WEAVE = "a 0 0; a 9.6 0; b 10 -2; b 5 7; c 6.6 7.2; c 1.4 -1";

    private static Points points(Sample sample) {
        return Points.of(sample.xs(), sample.ys(), sample.categories());
    }

    private static String json(Drawing drawing) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DrawingJson.write(drawing, out);
        return out.toString(UTF_8);
    }

    private static Drawing read(String json) throws IOException {
        return DrawingJson.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
    }

    private static Drawing weave() {
        List<Pattern> banks = List.of(Pattern.bank(0, 1), Pattern.bank(2, 3), Pattern.bank(4, 5));
        return SimpleSets.defaults().withRadius(1).draw(Partition.of(points(Sample.parse(WEAVE)), banks));
    }

    private static String withoutStacking(Drawing drawing) throws IOException {
        return json(drawing).replaceAll(",\"visibleOutline\":[^}]*", "");
    }

    static Stream<DrawingMethod> methods() {
        return Stream.of(
                SimpleSets.defaults().withRadius(1),
                ClusterSets.defaults(),
                PotentialField.defaults(),
                LineSets.defaults(),
                SpanningTrees.defaults());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void whatIsReadEqualsWhatWasWritten(DrawingMethod method) throws IOException {
        for (Family family : Family.values()) {
            Drawing drawing = method.draw(points(family.generate(40, 3)));
            assertThat(read(json(drawing))).isEqualTo(drawing);
            assertThat(json(read(json(drawing)))).isEqualTo(json(drawing));
        }
    }

    @Test
    void aPartitionKeepsTheRadiusForWhichItWasFound() throws IOException {
        Partition found = SimpleSets.defaults().withRadius(2).partition(points(Sample.parse(WEAVE)));
        Drawing drawing = SimpleSets.defaults().withRadius(1).draw(found);
        assertThat(read(json(drawing))).isEqualTo(drawing);
    }

    @Test
    void aWeaveIsWorkedOutWhereTheFileDoesNotStateIt() throws IOException {
        Drawing drawing = weave();
        assertThat(drawing.shapes()).allMatch(Shape::isWoven);
        assertThat(withoutStacking(drawing)).doesNotContain("woven", "visibleOutline");
        assertThat(read(withoutStacking(drawing))).isEqualTo(drawing);
    }

    /** Where two outlines coincide, either may be the one that is stroked. */
    @ParameterizedTest
    @MethodSource("methods")
    void theSameLinesShowWhereTheFileDoesNotStateThem(DrawingMethod method) throws IOException {
        for (Family family : Family.values()) {
            Drawing drawing = method.draw(points(family.generate(40, 4)));
            List<Edge> stated = strokes(drawing);
            List<Edge> recovered = strokes(read(withoutStacking(drawing)));
            assertThat(stated).allMatch(edge -> liesOn(edge, recovered, drawing.radius() / 500));
            assertThat(recovered).allMatch(edge -> liesOn(edge, stated, drawing.radius() / 500));
        }
    }

    private static List<Edge> strokes(Drawing drawing) {
        return drawing.shapes().stream()
                .flatMap(shape -> shape.visibleOutline().stream())
                .flatMap(chain -> chain.edges().stream())
                .toList();
    }

    private static boolean liesOn(Edge edge, List<Edge> others, double distance) {
        return Stream.of(0.1, 0.5, 0.9)
                .map(edge::pointAt)
                .allMatch(at -> others.stream().anyMatch(other -> other.distanceTo(at.getX(), at.getY()) < distance));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "\"version\":1 ! \"version\":2 ! line 1: the version is '2'",
                "\"format\":\"simplesets-drawing\", ! '' ! no stored drawing",
                "\"radius\":1, ! '' ! no member \"radius\"",
                "\"radius\":1 ! \"radius\":\"1\" ! line 1: expected a finite number",
                "\"x\":9.6, ! '' ! line 3: a point needs",
                "\"points\":[2,3] ! \"points\":[1,3] ! line 10: pattern 1 shares point 1",
                "\"patterns\":[2] ! \"patterns\":[7] ! pattern 7, which is missing",
                "{\"category\":\"c\",\"patterns\" ! {\"category\":\"z\",\"patterns\" ! has the category 'z'",
                "\"visible\":[[[ ! \"visible\":[[[1, ! expected the end of a vertex"
            })
    void damageIsRefusedByName(String part, String damaged, String cause) throws IOException {
        String json = json(weave());
        assertThat(json).contains(part);
        assertThatThrownBy(() -> read(json.replace(part, damaged)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anyChangedCharacterGivesAFigureOrARefusal() throws IOException {
        String json = json(weave());
        String older = withoutStacking(weave());
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            char[] text = (round % 2 == 0 ? json : older).toCharArray();
            text[random.nextInt(text.length)] = "0123456789-e,[]{}\"".charAt(random.nextInt(18));
            try {
                assertThat(Figure.of(read(new String(text))).height()).isPositive();
            } catch (InputException | RefusedException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 399);
    }

    @Test
    void anInterruptEndsWritingAndLeavesNoFile(@TempDir Path folder) throws IOException {
        Drawing drawing = weave();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> DrawingJson.write(drawing, folder.resolve("a.json")))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> GeoJson.write(drawing, folder.resolve("a.geojson")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder).isEmptyDirectory();
    }
}
