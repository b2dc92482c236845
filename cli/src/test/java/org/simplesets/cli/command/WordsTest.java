package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words around a figure, their styles and their language. */
class WordsTest {
    private static final String ROWS = "x,y,category,month\n0,0,a,Mar\n1,0,a,Jan\n9,9,b,Feb\n8,9,c,Apr\n4,1,a,Jan\n";

    private static Run draw(Object... options) {
        return Run.piping(
                new ByteArrayInputStream(ROWS.getBytes(StandardCharsets.UTF_8)),
                "draw",
                "-",
                "-o",
                "-",
                List.of(options));
    }

    private static List<String> texts(Object... options) {
        return Pattern.compile(">([^<]*)</text>")
                .matcher(draw(options).succeeded().out())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void wordsStandFromTheTopDown() {
        assertThat(texts(
                        "--caption=Source",
                        "--legend-title=Kind",
                        "--subtitle=Below",
                        "--title=Top",
                        "--legend=bottom",
                        "--legend-counts",
                        "--name=a=x=1",
                        "--name=other=Rest",
                        "--top=1"))
                .containsSubsequence("Top", "Below", "Kind", "x=1\u00A0(3)", "Rest\u00A0(2)", "Source");
        assertThat(draw("--name=a=Apples").out()).contains("data-category='a'", "Apples, b, c.");
        assertThat(draw("--name=z=Zebra").err()).contains("a name is set for 'z'");
    }

    @Test
    void aTitleLeavesNoWordAlone() {
        assertThat(texts("--width=60mm", "--title=one two three four five six seven eight nine"))
                .startsWith("one two three four five", "six seven eight nine");
    }

    @Test
    void markupIsReadOnlyOnRequest() {
        String title = "--title=<i>Poa</i> m<sup>2</sup> &lt;b&gt; <u>";
        assertThat(texts(title, "--width=180mm"))
                .startsWith("&lt;i&gt;Poa&lt;/i&gt; m&lt;sup&gt;2&lt;/sup&gt; &amp;lt;b&amp;gt; &lt;u&gt;");
        assertThat(texts(title, "--markup")).startsWith("Poa", " m", "2", " &lt;b&gt; &lt;u&gt;");
        assertThat(draw(title, "--markup").out())
                .containsPattern("font-style='italic'[^<]*>Poa<")
                .contains("<title>Poa m2 ");
        assertThat(texts("--title=\uFDD1x")).startsWith("\\uFDD1x");
    }

    @Test
    void aStyleLastsAcrossLines() {
        String svg = draw("--markup", "--width=40mm", "--caption=<b>" + "word ".repeat(12) + "\nend</b>")
                .out();
        assertThat(svg.lines().filter(line -> line.matches(".*>(word|end).*")))
                .hasSizeGreaterThan(2)
                .allMatch(line -> line.contains("font-weight='700'"));
    }

    @Test
    void signsThatTheFontLacksAreRaised() {
        assertThat(texts("--name=a=CD4⁺CD8⁻")).containsSequence("CD4", "+", "CD8", "−");
        assertThat(draw("--name=a=CD4⁺CD8⁻").err()).doesNotContain("lacks");
    }

    @Test
    void panelsFollowTheCalendarOrAStatedOrder() {
        assertThat(texts("--split-by=month", "--panels", "--legend-counts"))
                .containsSubsequence("Jan", "Feb", "Mar", "Apr", "a\u00A0(3)");
        assertThat(texts("--split-by=month", "--panels", "--panel-order=Apr,Feb"))
                .containsSubsequence("Apr", "Feb", "Jan", "Mar");
        assertThat(texts("--time=2,3", "--panels", "--legend-counts")).contains("a\u00A0(3)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "de-DE; Sonstige; 0,01°O; Punkte",
                "fr; autres; 0,01°E; catégorie",
                "es-MX; otros; 0.01°E; puntos",
                "en-GB; other; 0.01°E; points"
            })
    void aLocaleSetsWordsAndNumbers(String tag, String other, String east, String described) {
        String rows = "lon,lat,category\n0.001,0.001,a\n0.002,0.001,a\n0.012,0.008,b\n0.011,0.008,c\n";
        assertThat(Run.drawing(rows, "--format=svg", "--top=1", "--graticule", "--locale", tag)
                        .succeeded()
                        .out())
                .contains(">" + other + "<", ">" + east + "<", described);
    }

    @Test
    void aCallerGivesOtherLanguages() {
        assertThat(draw("--locale=it").err()).contains("none are built in for 'it'", "--word");
        assertThat(texts("--locale=it", "--word=other=altro", "--top=1")).contains("altro");
        draw("--word=nothing=x").misused("'nothing' is not one of the figure's words");
        draw("--locale=not a tag").misused("language tag");
    }

    @Test
    void aStatedColourIsShownAsItIs() {
        assertThat(draw("--colour=a=#ffd800", "--marker-size=1pt").out().split("fill='#ffd800'", -1))
                .hasSize(3);
    }
}
