package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.testdata.Sample;
import org.simplesets.testdata.Uneven;

/** What is chosen from the data is printed as flags, is stored, and can be stated. */
class ChosenFlagsTest {
    private static final List<String> FORMATS = List.of("svg", "pdf", "json", "geojson");

    @TempDir
    Path folder;

    private List<Object> outputs(String name) {
        return FORMATS.stream()
                .<Object>flatMap(format -> Stream.of("-o", folder.resolve(name + "." + format)))
                .toList();
    }

    /** The points as a table, in tenths, so that they can pass for degrees. */
    private Path table(Sample sample, String header) throws IOException {
        StringBuilder text = new StringBuilder(header + ",category,name\n");
        for (int row = 0; row < sample.size(); row++) {
            text.append(sample.xs()[row] / 10 + "," + sample.ys()[row] / 10 + "," + sample.categories()[row] + ",n"
                    + row + "\n");
        }
        return Files.writeString(folder.resolve("points.csv"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
HOTSPOTS     |  300 | x,y     | --y-down --point-labels name
HOTSPOTS     | 2000 | lon,lat | --closing 1
HOTSPOTS     |  400 | x,y     | --method clustersets
HOTSPOTS     |  400 | x,y     | --method kelpfusion
FAR_OUTLIERS |  600 | lon,lat | --no-shape 3
FAR_OUTLIERS |  600 | x,y     | --aspect 1.5 --top 2
""")
    void theFlagsAndTheStoredDrawingGiveTheSameBytes(Uneven input, int count, String header, String options)
            throws IOException {
        List<Object> command = List.of(table(input.generate(count, 1), header), "--category=category");
        List<String> stated = List.of(options.split(" "));
        String notices =
                Run.of("draw", command, stated, outputs("chosen")).succeeded().err();
        List<String> flags = List.of(
                notices.substring(notices.lastIndexOf(" with --") + 6).strip().split(" "));
        assertThat(flags).contains("--inset");
        Run.of(
                        "draw",
                        command,
                        options.contains("aspect") ? stated.subList(2, stated.size()) : stated,
                        flags,
                        outputs("stated"))
                .succeeded();
        Run.of("render", folder.resolve("chosen.json"), outputs("rendered")).succeeded();
        for (String format : FORMATS) {
            assertThat(folder.resolve("stated." + format)).hasSameBinaryContentAs(folder.resolve("chosen." + format));
            assertThat(folder.resolve("rendered." + format)).hasSameBinaryContentAs(folder.resolve("chosen." + format));
        }
    }

    @Test
    void geoJsonHasAnInsetInTheInputsCoordinates() throws IOException {
        Path table = table(Uneven.HOTSPOTS.generate(200, 1), "x,y");
        Tree inset = Run.of(
                        "draw",
                        table,
                        "--category",
                        "category",
                        "--y-down",
                        "--inset",
                        "0.5,3.5,1.5,4.5",
                        "-o",
                        "-",
                        "--no-overview",
                        "--format",
                        "geojson")
                .json()
                .get("insets")
                .get(0);
        assertThat(inset.get("corners").items())
                .extracting(corner -> corner.get(0) + " " + corner.get(1))
                .containsExactlyInAnyOrder("0.5 3.5", "1.5 3.5", "1.5 4.5", "0.5 4.5");
        assertThat(inset.get("features").items()).isNotEmpty().allSatisfy(feature -> {
            Tree vertex = feature.get("geometry").get("coordinates");
            while (!vertex.get(0).items().isEmpty()) {
                vertex = vertex.get(0);
            }
            assertThat(vertex.get(1).number()).isBetween(3.5, 4.5);
        });
    }

    @Test
    void patternsOfSomePointsAreNotLaidOnAll() {
        String rows = "a 0 0\nb 5 5\nb 6 6";
        Path stored = folder.resolve("some.json");
        Run.drawing(rows, "--only", "b", "-o", stored).succeeded();
        Run.drawing(rows, "--only", "b", "--patterns", stored).succeeded();
        assertThat(Run.drawing(rows, "--patterns", stored).json().get("background"))
                .hasToString("[{x=0, y=0, category=a, row=1}]");
        Run.drawing("b 0 0\na 5 5\nb 6 6", "--patterns", stored).refused("only the 2 points", "row 2, in 'b'");
    }

    @Test
    void aStoredDrawingAsAnInputHasItsBackgroundToo() {
        String stored = Run.drawing("a 0 0\nb 5 5\nc 6 6", "--only", "b", "--inset", "4,4,7,7")
                .succeeded()
                .out();
        assertThat(Run.reading(stored).points()).containsExactly("b 5 5", "a 0 0", "c 6 6");
    }

    @Test
    void wrongValuesAreNamed() {
        Run.drawing("a 0 0", "--inset", "1,2,3").misused("--inset");
        Run.drawing("a 0 0", "--closing", "3").misused("closing");
        Run.drawing("a 0 0", "--top", "0").misused("--top");
        Run.drawing("a 0 0", "--marker-size", "0pt").misused("--marker-size");
        Run.drawing("a 0 0", "--no-shape", "a").refused("shape");
    }
}
