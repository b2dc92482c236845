package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loose points in each command and format. */
class OverviewCommandTest {
    @TempDir
    Path folder;

    private Path input;

    /** West is mostly a, and the rest is mixed. The second row has no place, and "dice" is chance throughout. */
    @BeforeEach
    void write() throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("x,y,kind,dice,year\n1,1,a,a,2020\n,,a,a,2020\n");
        for (int i = 0; i < 1500; i++) {
            int x = random.nextInt(1000);
            char kind = x < 300 && i % 10 > 0 ? 'a' : (char) ('a' + random.nextInt(3));
            rows.append(x + "," + random.nextInt(800) + "," + kind + "," + (char) ('a' + random.nextInt(3)));
            rows.append("," + (2020 + i % 2) + "\n");
        }
        input = Files.writeString(folder.resolve("in.csv"), rows);
    }

    private Run draw(String category, Object... options) {
        return Run.of("draw", input, "--category", category, "-o", "-", List.of(options))
                .succeeded();
    }

    @Test
    void itSaysWhatIsLoose() {
        Run run = draw("kind", "--format=json");
        Tree drawing = run.json();
        int loose = drawing.get("background").items().size();
        assertThat(run.err()).contains(loose + " of 1501 points are loose", "--no-overview");
        assertThat(drawing.get("noShape").items()).isEmpty();
        assertThat(drawing.get("overview")).hasToString("{width=180, height=211.8}");
        assertThat(drawing.get("points").get(0)).hasToString("{x=1, y=1, category=a, row=1}");
        assertThat(drawing.get("background").items())
                .noneMatch(point -> point.get("row").number() == 2);
        assertThat(draw("kind").out()).contains(loose + " are loose", "data-category='c'");
        assertThat(Run.of("measure", input, "--category=kind", "--json")
                        .json()
                        .get("loose")
                        .number())
                .isEqualTo(loose);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kind", "dice"})
    void aStoredOverviewRendersAndGivesItsPatternsAndPoints(String category) {
        Path stored = folder.resolve("stored.json");
        String svg = draw(category, "-o", stored).out();
        assertThat(Run.of("render", stored, "-o", "-").succeeded().out()).isEqualTo(svg);
        assertThat(Run.of("render", stored, "-o", "-", "--width=85mm").err()).contains("chosen for a page 180mm wide");
        Tree first = draw(category, "--format=json").json();
        Tree again = draw(category, "--format=json", "--patterns", stored).json();
        for (String member : List.of("radius", "overview", "points", "background", "patterns", "shapes")) {
            assertThat(again.get(member)).as(member).isEqualTo(first.get(member));
        }
        assertThat(Run.of("draw", stored, "-o", "-", "--format=json", "--radius=1", "--time=0")
                        .points())
                .hasSize(1501);
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "pdf", "eps", "png", "tiff", "json", "geojson"})
    void aFigureWithoutShapesIsWrittenInEveryFormat(String format) {
        Run run = draw("dice", "--format", format, "--labels", "--dpi=30");
        assertThat(run.bytes()).isNotEmpty();
        assertThat(run.err()).contains("no category prevails anywhere").doesNotContain("no room");
    }

    @Test
    void comparedMethodsGetTheSamePoints() throws IOException {
        for (String level : List.of("--overview", "--min-points=1")) {
            Run.of(
                            "draw",
                            input,
                            "--category=kind",
                            "--method=simplesets,hull",
                            level,
                            "-o",
                            folder.resolve("{method}.json"))
                    .succeeded();
            Tree own = Tree.parse(Files.readString(folder.resolve("simplesets.json")));
            assertThat(Tree.parse(Files.readString(folder.resolve("hull.json"))).get("points"))
                    .isEqualTo(own.get("points"));
            assertThat(own.members().containsKey("background")).isEqualTo(level.equals("--overview"));
        }
    }

    @Test
    void aPanelIsPlannedForItsCell() throws IOException {
        Run run =
                draw("kind", "--split-by=year", "--panels", "--panel-columns=2", "-o", folder.resolve("{group}.json"));
        assertThat(run.err()).doesNotContain("chosen for a page");
        assertThat(Tree.parse(Files.readString(folder.resolve("2020.json")))
                        .get("overview")
                        .get("width")
                        .number())
                .isEqualTo(90);
    }

    @Test
    void theFewestPointsMustBePositive() {
        Run.of("draw", input, "-o", "-", "--min-points=0").misused("--min-points");
    }
}
