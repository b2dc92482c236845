package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simplesets.testdata.Example;

class BatchTest {
    @TempDir
    private Path folder;

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void eachTimeOfAListIsAsIfDrawnAlone() throws IOException {
        Path town = Example.TOWN.copyTo(folder);
        Run.of("draw", town, "--radius=1", "--time=6,1.50,3", "-o", folder.resolve("{name}-{time}.json"))
                .succeeded();
        for (String time : List.of("6", "1.50", "3")) {
            Run alone = Run.drawing(Example.TOWN.bytes(), "--radius=1", "--time", time);
            assertThat(folder.resolve("town-" + time + ".json")).hasBinaryContent(alone.bytes());
        }
    }

    @Test
    void oneBadInputStopsNoOtherAndShowsInTheStatus() throws IOException {
        Path bad = write("bad.txt", "a 1 2\na x 2\n");
        Run run = Run.of(
                "draw",
                write("a.txt", "a 1 2"),
                bad,
                write("c.txt", "c 1 2"),
                "-q",
                "-o",
                folder.resolve("{name}.svg"));
        run.refused(bad + ": line 2");
        assertThat(folder.resolve("a.svg")).exists();
        assertThat(folder.resolve("bad.svg")).doesNotExist();
        assertThat(folder.resolve("c.svg")).exists();
    }

    @Test
    void splittingMakesAFigureForEachValueInsideTheNamedFolder() throws IOException {
        Path input = write("in.csv", "x,y,label,part\n1,2,a,..\n3,4,b,x/y\n5,6,c,\n7,8,d,x/y\n");
        Path output = folder.resolve("out/{group}/{name}");
        Run.of("draw", input, "--split-by=part", "--title=Part {group}", "-o", output + ".json", "-o", output + ".svg")
                .succeeded();
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("_.", "x_y", "(none)");
        Tree drawing = Tree.parse(Files.readString(folder.resolve("out/x_y/in.json")));
        assertThat(drawing.get("points")).hasToString("[{x=3, y=4, category=b, row=2}, {x=7, y=8, category=d, row=4}]");
        assertThat(folder.resolve("out/x_y/in.svg")).content().contains("Part x/y");
    }

    @Test
    void twoFiguresNeverShareAFile() throws IOException {
        Path first = write("2023/in.txt", "first 1 2");
        Run.of("draw", first, write("2024/in.txt", "second 1 2"), "-q", "-o", folder.resolve("{name}.json"))
                .refused("in.json: not overwritten, since it holds the figure of " + first);
        assertThat(folder.resolve("in.json")).content().contains("first");
    }

    @Test
    void aCategoryHasOneColourAcrossTheBatch() throws IOException {
        List<Path> inputs = List.of(write("a.txt", "a 0 0"), write("b.txt", "b 0 0"), write("ab.txt", "a 0 0\nb 9 9"));
        Run.of("draw", inputs, "-o", folder.resolve("{name}.svg")).succeeded();
        assertThat(colours("a")).isNotEqualTo(colours("b"));
        assertThat(colours("ab")).containsAll(colours("a")).containsAll(colours("b"));
    }

    private List<String> colours(String name) throws IOException {
        return Pattern.compile("#\\p{XDigit}{6}\\b|rgb\\([^)]*\\)")
                .matcher(Files.readString(folder.resolve(name + ".svg")))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
