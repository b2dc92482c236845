package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What programs and files from the releases rely on. The build's japicmp holds the classes and methods. */
class ReleasedTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "geometry, 637b07a",
        "engine, 637b07a",
        "svg, 637b07a",
        "geometry, 0bd76ab",
        "engine, 0bd76ab",
        "svg, 0bd76ab",
        "io, 0bd76ab",
        "print, 0bd76ab"
    })
    void packagesStayExported(String module, String release) throws IOException {
        try (ZipFile released = new ZipFile("../" + module + "/src/released/" + release + ".jar");
                InputStream today = Files.newInputStream(Path.of("..", module, "target/classes/module-info.class"))) {
            ModuleDescriptor before =
                    ModuleDescriptor.read(released.getInputStream(released.getEntry("module-info.class")));
            ModuleDescriptor after = ModuleDescriptor.read(today);
            assertThat(after.name()).isEqualTo(before.name());
            assertThat(after.exports())
                    .containsAll(before.exports().stream()
                            .filter(e -> !e.isQualified())
                            .toList());
            assertThat(passedOn(after)).containsAll(passedOn(before));
        }
    }

    private static List<String> passedOn(ModuleDescriptor module) {
        return module.requires().stream()
                .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .map(ModuleDescriptor.Requires::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"637b07a", "0bd76ab"})
    void flagsKeepTheirNamesAndNumbersOfValues(String release) throws IOException {
        List<String> flags = new ArrayList<>();
        for (CommandLine command : Run.commandLine().getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String name : option.names()) {
                    String values = " " + option.arity().max() + (option.isMultiValue() ? " repeatable" : "");
                    flags.add(command.getCommandName() + " " + name + values);
                    if (option.negatable()) {
                        flags.add(command.getCommandName() + " --no-" + name.substring(2) + values);
                    }
                }
            }
        }
        assertThat(flags).containsAll(Files.readAllLines(RELEASED.resolve("flags-" + release + ".txt")));
    }

    @ParameterizedTest
    @CsvSource({
        "town.json, town.txt",
        "town-linesets.json, town.txt",
        "chart-clustersets.json, chart.csv",
        "quakes.json, quakes.csv"
    })
    void storedPatternsAreRead(String drawing, String input) throws IOException {
        Tree stored = Tree.parse(Files.readString(RELEASED.resolve(drawing)));
        List<Object> options = new ArrayList<>(List.of("--patterns", RELEASED.resolve(drawing)));
        options.addAll(input.equals("chart.csv") ? List.of("--x", "2", "--y", "3") : List.of());
        options.addAll(input.equals("quakes.csv") ? List.of("--category", "network") : List.of());
        Tree drawn = Run.drawing(Files.readAllBytes(RELEASED.resolve(input)), options)
                .json();
        assertThat(drawn.get("patterns")).isEqualTo(stored.get("patterns"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"town.json", "town-linesets.json", "town-potential.json", "chart-clustersets.json", "quakes.json"
            })
    void storedPointsAreRead(String drawing) throws IOException {
        byte[] stored = Files.readAllBytes(RELEASED.resolve(drawing));
        Tree points = Run.reading(stored).json().get("points");
        points.items().forEach(point -> point.members().remove("row"));
        assertThat(points)
                .isEqualTo(
                        Tree.parse(Files.readString(RELEASED.resolve(drawing))).get("points"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sites.json", "transit.json", "chart-kelpfusion.json"})
    void aStoredDrawingOpensWhole(String drawing) throws IOException {
        Path file = RELEASED.resolve(drawing);
        Tree stored = Tree.parse(Files.readString(file));
        assertThat(Run.of("render", file, "-o", "-", "--format", "json").json().members())
                .containsAllEntriesOf(stored.members());
        assertThat(Run.of("render", file, "-o", "-").succeeded().out()).contains("simplesets-shapes");
    }

    @Test
    void anOptionFileForThePressKeepsItsMeaning() {
        Path town = RELEASED.resolve("town.txt");
        List<String> typed = List.of(
                "--width=120mm",
                "--cmyk",
                "--min-line-width=0.5pt",
                "--marker-size=1.2mm",
                "--colour=hotel=cmyk(100,40,0,10)",
                "--top=3",
                "--title=Places in {name}");
        assertThat(Run.of("draw", town, "-o", "-", "--format", "eps", "@" + RELEASED.resolve("press.txt"))
                        .succeeded()
                        .out())
                .contains("Places in town")
                .isEqualTo(Run.of("draw", town, "-o", "-", "--format", "eps", typed)
                        .out());
    }

    @Test
    void anOptionFileKeepsItsMeaning() {
        Path town = RELEASED.resolve("town.txt");
        List<String> typed = List.of(
                "--width=85mm",
                "--palette=colour-blind",
                "--legend=bottom",
                "--colour=hotel=#1f78b4",
                "--title=Places in town",
                "--opacity=0.9",
                "--font-size=7pt",
                "--labels");
        assertThat(Run.of("draw", town, "-o", "-", "@" + RELEASED.resolve("style.txt"))
                        .succeeded()
                        .out())
                .contains("width='85mm'", ">Places in town<", "#1f78b4", "fill-opacity='0.9'", "simplesets-labels")
                .isEqualTo(Run.of("draw", town, "-o", "-", typed).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "town.json | town.txt | --radius 1.1 --time 4.5 --strays 0 --no-fuse",
                "town-linesets.json | town.txt | --method linesets --radius 1.1",
                "town-potential.json | town.txt | --method potential --radius 1.1 --vertex-radius 2.75",
                "chart-clustersets.json | chart.csv | --x 2 --y 3 --method clustersets --radius 130 --aspect 137",
                "quakes.json | quakes.csv | --category network --radius 220000 --time 5 --strays 5 --fuse"
            })
    void aStoredDrawingRendersAsItsInputDraws(String drawing, String input, String flags) {
        for (String opacity : List.of("1", "0.6")) {
            List<String> figure = new ArrayList<>(List.of("-o", "-", "--opacity", opacity));
            // The release did not store the names of the axes.
            figure.addAll(
                    input.equals("chart.csv")
                            ? List.of("--x-label", "mass (g)", "--y-label", "length (mm)")
                            : List.of());
            assertThat(pieces(Run.of("render", RELEASED.resolve(drawing), figure)
                            .succeeded()
                            .out()))
                    .isEqualTo(pieces(Run.of("draw", RELEASED.resolve(input), List.of(flags.split(" ")), figure)
                            .out()));
        }
    }

    /** The pieces of each element's path. Those that are worked out from the geometry may come in another order. */
    private static List<List<String>> pieces(String svg) {
        return svg.lines()
                .map(element -> Stream.of(element.split("M|'/>")).sorted().toList())
                .toList();
    }
}
