package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.cli.console.Streams;
import org.simplesets.testdata.Example;

class DrawCommandTest {
    @TempDir
    private Path folder;

    private Path town;

    @BeforeEach
    void copyExample() throws IOException {
        town = Example.TOWN.copyTo(folder);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theDrawingHasItsStatedForm() {
        String out = Run.drawing("hotel -0.0 0\nhotel 4 0\n", "--radius=1", "--time=4")
                .succeeded()
                .out();
        String start = """
                        {"format":"simplesets-drawing","version":1,"radius":1,"time":4,"method":"simplesets","points":[
                        {"x":0,"y":0,"category":"hotel","row":1},
                        {"x":4,"y":0,"category":"hotel","row":2}
                        ],"patterns":[
                        {"kind":"bank","category":"hotel","points":[0,1],"coverRadius":2}
                        ],"shapes":[
                        {"category":"hotel","patterns":[0],"outline":[[""";
        assertThat(out).startsWith(start).contains("[0,-1,0]", "[4,1,0]").endsWith("}\n]}\n");
    }

    @Test
    void eachExtensionPicksItsFormat() throws IOException {
        List<String> names = List.of("a.SVG", "a.geojson", "a.json", "a.pdf", "a.png");
        Run run = Run.of(
                "draw",
                town,
                "-o",
                "-",
                names.stream().map(name -> "-o=" + folder.resolve(name)).toList());
        assertThat(run.succeeded().bytes()).isEqualTo(Files.readAllBytes(folder.resolve("a.SVG")));
        assertThat(run.out()).contains("<svg");
        assertThat(folder.resolve("a.geojson")).content().startsWith("{\"type\":\"FeatureCollection\"");
        assertThat(folder.resolve("a.json")).content().startsWith("{\"format\"");
        assertThat(Files.readAllBytes(folder.resolve("a.pdf"))).startsWith('%', 'P', 'D', 'F');
        assertThat(Files.readAllBytes(folder.resolve("a.png"))).startsWith(0x89, 'P', 'N', 'G');
        assertThat(files()).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TOWN --format=json",
                "EARTHQUAKES --category=network --format=json",
                "PENGUINS --x=Body_Mass_(g) --y=Beak_Length_(mm) --format=svg"
            })
    void theReportedFlagsReproduceTheFigure(String command) throws IOException {
        List<String> words = Stream.of(command.split(" "))
                .map(word -> word.replace('_', ' '))
                .toList();
        byte[] input = Example.valueOf(words.get(0)).bytes();
        Run chosen = Run.drawing(input, words.subList(1, words.size())).succeeded();
        String flags = chosen.err().substring(chosen.err().indexOf("--radius")).strip();
        assertThat(flags).hasLineCount(1).containsAnyOf("--time", "--overview");
        Run stated = Run.drawing(input, words.subList(1, words.size()), List.of(flags.split(" ")));
        assertThat(stated.succeeded().out()).isEqualTo(chosen.out());
        assertThat(stated.err()).doesNotContain("--radius");
    }

    @ParameterizedTest
    @CsvSource({
        "--no-banks, 2",
        "--no-islands, 1",
        "--no-islands --max-turn=20, 2",
        "--no-islands --max-total-turn=20, 2",
        "--no-islands --max-bends=0, 2",
        "--time=1, 3"
    })
    void partitionFlagsReachTheEngine(String flags, int patterns) {
        String bend = "a 0 0\na 4 0\na 8 3\nb 4.5 0.9\n";
        Tree drawing = Run.drawing(bend, "--radius=0.1", "--time=40", "--classic", List.of(flags.split(" ")))
                .json();
        assertThat(drawing.get("patterns").items()).hasSize(patterns + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                      | Missing required subcommand
            draw                                    | 'INPUT'
            draw in.txt                             | -o FILE
            draw in.txt -o out.gif                  | 'out.gif' must end in .svg
            draw in.txt -o out.svg --format=png     | --format is for -o -
            draw in.txt -o- --radios=1              | did you mean --radius
            draw in.txt -o- --radius=wide           | 'wide' is not a number
            draw in.txt -o- --radius -1             | --radius: the radius must be positive and finite, but is -1
            draw in.txt -o- --radius 1e61           | --radius: the radius must be from 1e-60 to 1e60
            measure in.txt --radius 1e-61           | --radius: the radius must be from 1e-60 to 1e60
            draw in.txt -o- --radius=NaN            | but is NaN
            draw in.txt -o- --time=1,-2             | but is '-2'
            draw in.txt -o- --strays=101            | --strays: the share
            draw in.txt -o- --x=a                   | --x and --y go together
            draw in.txt -o- --x=a --lat=b           | either --x and --y, or --lon and --lat
            draw in.txt -o- --aspect=0              | '0' is no aspect
            draw in.txt -o- --encoding=klingon      | 'klingon' is unknown
            draw in.txt -o- --delimiter=ab          | 'ab' is no delimiter
            draw in.txt -o- --projection=flat       | 'flat' is no projection
            draw in.txt -o- --projection=+proj=flat | '+proj=flat' cannot be used
            draw in.txt -o- --tolerance=0           | --tolerance must be positive
            draw a.txt b.txt -o out.svg             | put {name} in the name
            draw in.txt -o out.svg --time=1,2       | put {time} in the name
            draw in.txt -o out.svg --split-by=year  | put {group} in the name
            draw in.txt -o {file}.svg               | {file} in '{file}.svg' is no placeholder
            draw - --patterns - -o-                 | standard input can be read only once
            draw @no-such-file                      | @no-such-file: no such file
            """)
    void wrongUsageIsRefusedBeforeAnythingIsRead(String arguments, String message) {
        Run.of(arguments.isEmpty() ? List.of() : List.of(arguments.split(" "))).misused(message);
    }

    @Test
    void helpIsGroupedAndHasExamples() {
        assertThat(Run.of("draw", "--help").succeeded().out())
                .containsSubsequence("Output:", "--quiet", "Input", "--lon", "Patterns", "--[no-]fuse", "Figure")
                .containsSubsequence("--width", "Examples:", "simplesets draw", "Exit status");
        assertThat(Run.of("--help").succeeded().out()).contains("draw");
        assertThat(Run.of("--version").succeeded().out()).startsWith("simplesets ");
    }

    @Test
    void quietKeepsOnlyErrors() {
        assertThat(Run.drawing("x,y\n1,2\nNA,3\n", "--quiet").succeeded().err()).isEmpty();
        Run.drawing("x,y\n1,z\n", "-q").refused("line 2");
    }

    @Test
    void optionsComeFromAFileAndLaterOnesWin() throws IOException {
        String style = "# House style\n--radius 9 --time 3 # in radii\r\n--category \"C:\\Größe #1\"\n";
        Path file = Files.writeString(folder.resolve("style.txt"), style, UTF_16);
        Run run = Run.drawing("x,y,C:\\Größe #1,type\n1,2,a,b\n", "@" + file, "--radius=2");
        assertThat(run.points()).containsExactly("a 1 2");
        assertThat(run.out()).contains("\"radius\":2,\"time\":3");
        Files.writeString(file, "'@" + file + "'");
        Run.of("draw", "@" + file).misused("without end");
    }

    @Test
    void aFailedRunKeepsExistingFilesAndLeavesNoOthers() throws IOException {
        Path old = Files.writeString(folder.resolve("old.svg"), "old");
        Path bad = Files.writeString(folder.resolve("bad.txt"), "a 1 2\nb 3\n");
        Run.of("draw", bad, "-o", old).refused(bad + ": line 2");
        Run.of("draw", folder.resolve("none.txt"), "-o", old).refused("none.txt: no such file");
        Run.of("draw", folder, "-o", old).refused(folder.toString());
        Run.of("draw", town, "-o", old, "-o", folder.resolve("none/a.svg")).refused("a.svg: there is no folder");
        Run.of("draw", town, "-o", old, "-o", folder.resolve("none/{name}.svg")).refused("there is no folder");
        assertThat(old).hasContent("old");
        assertThat(files()).containsExactly("bad.txt", "old.svg", "town.txt");
    }

    @Test
    void aFullStandardOutputIsAFailure() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), full, err, false);
        assertThat(Main.run(streams, "draw", town.toString(), "-o-", "-o=" + folder.resolve("a.svg")))
                .isEqualTo(1);
        assertThat(err.toString()).isEqualTo("simplesets: standard output: No space left on device\n");
        assertThat(files()).containsExactly("town.txt");
    }

    @Test
    void aFileThatAnOptionNamesIsAnInputToo() throws IOException {
        Path file = Files.writeString(folder.resolve("given.json"), "--quiet");
        for (String flag : List.of("--underlay=", "--patterns=", "--font=", "@")) {
            Run.of("draw", town, flag + file, "-o", folder.resolve("./given.json"))
                    .refused("it is an input");
        }
        Path outer = Files.writeString(folder.resolve("outer.txt"), "\"@" + file + "\"");
        Run.of("draw", town, "@" + outer, "-o", file).refused("it is an input");
        assertThat(file).hasContent("--quiet");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("in.json"), "[{\"x\":1,\"y\":2}]");
        Run.of("draw", input, "-o", folder.resolve("./in.json")).refused("it is an input");
        Run.of("draw", input, "-q", "-o", folder.resolve("{name}.json")).refused("it is an input");
        assertThat(input).hasContent("[{\"x\":1,\"y\":2}]");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file.svg"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), file.getFileName());
        Run.of("draw", town, "-o", link).succeeded();
        assertThat(link).isSymbolicLink();
        assertThat(file).content().contains("<svg");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
