package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Markers whose areas follow a column, and the captions of insets. */
class SizesTest {
    private static final String ROWS = "x,y,category,pop\n0,0,a,400\n1,0,a,100\n9,9,b,0\n";

    private static Run draw(String rows, Object... options) {
        return Run.drawing(rows, "--format=svg", List.of(options));
    }

    @Test
    void sizesHaveAKeyAndSurviveStoring(@TempDir Path folder) throws IOException {
        String svg = draw(ROWS, "--size=pop").succeeded().out();
        assertThat(svg).contains("r='10.4'", "r='5.2'", ">pop<", ">200<");
        Path stored = Files.writeString(
                folder.resolve("a.json"),
                Run.drawing(ROWS, "--size=pop", "--format=json").out());
        assertThat(Run.of("render", stored, "-o", "-").succeeded().out()).isEqualTo(svg);
    }

    @Test
    void aBadSizeNamesItsRow() {
        draw(ROWS + "5,5,a,-1\n", "--size=pop").refused("line 5", "'pop' is '-1'", "negative");
        draw(ROWS + "5,5,a,many\n", "--size=pop").refused("line 5", "not a number");
    }

    @Test
    void theInsetOfAChartHasTicksAndMayHaveATitle() {
        String svg = draw(ROWS, "--inset=-0.25,-0.5,1.25,0.5", "--inset-title=0,0,The two")
                .succeeded()
                .out();
        assertThat(svg.substring(svg.indexOf("class='simplesets-inset'"))).contains(">The two<", ">0.0<");
    }

    @Test
    void anInsetCanBeMoved() {
        String inset = "--inset=-0.25,-0.5,1.25,0.5";
        assertThat(draw(ROWS, inset, "--inset-at=0,0,2,7").succeeded().out())
                .isNotEqualTo(
                        draw(ROWS, inset, "--inset-at=0,0,7,2").succeeded().out());
        assertThat(draw(ROWS, inset, "--inset-at=0,0,9,9").err()).contains("hides points");
        assertThat(draw(ROWS, inset, "--inset-at=9,9,2,7").err()).contains("no inset shows the place 9,9");
        draw(ROWS, inset, "--inset-at=0,0,900,7", "--quiet").refused("far from the main view");
    }

    @Test
    void aNoteMayBeForOnePanel() {
        Run run = draw(
                        ROWS,
                        "--split-by=category",
                        "--category=pop",
                        "--panels",
                        "--text=[a]3,3,in {group}",
                        "--note=[z]1,1,lost")
                .succeeded();
        assertThat(run.out()).contains(">in a<").doesNotContain("in b", "lost");
        assertThat(run.err()).contains("the notes for 'z' are not shown");
    }

    @Test
    void wordsForNoCategoryGetAHint() {
        assertThat(draw(ROWS.replace(",b,", ",Unassigned,")).err()).contains("--no-shape Unassigned");
    }
}
