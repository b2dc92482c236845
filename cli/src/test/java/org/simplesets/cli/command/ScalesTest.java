package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logarithmic axes, axes of dates, and their ticks. */
class ScalesTest {
    private static final String WEALTH = "gdp,age,kind\n300,45,a\n900,50,a\n20000,78,b\n50000,80,b\n";

    private static Run draw(String rows, Object... options) {
        String[] header = rows.lines().findFirst().orElseThrow().split(",");
        return Run.piping(
                new ByteArrayInputStream(rows.getBytes(StandardCharsets.UTF_8)),
                "draw",
                "-",
                "-o",
                "-",
                "--x",
                header[0],
                "--y",
                header[1],
                "--category=kind",
                List.of(options));
    }

    private static String dated(String first, String last) {
        return "date,flow,kind\n\"" + first + "\",1,a\n\"" + last + "\",2,b\n";
    }

    private static List<Double> xs(Run run) {
        return run.succeeded().json().get("points").items().stream()
                .map(point -> point.get("x").number())
                .toList();
    }

    @Test
    void aLogarithmicAxisIsInDecadesAndSurvivesStoring(@TempDir Path folder) throws IOException {
        Run stored = draw(WEALTH, "--x-scale=log", "--format=json");
        assertThat(xs(stored).get(0)).isCloseTo(Math.log10(300), within(1e-12));
        String svg = draw(WEALTH, "--x-scale=log").succeeded().out();
        assertThat(svg).contains(">1,000<", ">10,000<");
        Path file = Files.writeString(folder.resolve("log.json"), stored.out());
        assertThat(Run.of("render", file, "-o", "-").succeeded().out()).isEqualTo(svg);
        assertThat(draw(WEALTH, "--x-scale=log", "--locale=de-DE").out()).contains(">10.000<");
    }

    @Test
    void whatHasNoLogarithmIsRefusedOrLeftOut() {
        draw(WEALTH + "0,50,a\n", "--x-scale=log").refused("line 6", "'gdp' is '0'", "--missing '<=0'");
        assertThat(xs(draw(WEALTH + "-3,50,a\n5,-1,a\n", "--x-scale=log", "--missing=<=0", "--format=json")))
                .hasSize(5);
        draw(WEALTH, "--x-scale=log", "--extent=0,0,100,100").refused("not positive");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2024-01-26; 2024-03-01T12:00:00Z; ",
                "26.01.2024; 01.03.2024 12:00; ",
                "1/26/2024; 3/1/2024 12:00 PM; ",
                "26 Jan 2024; March 1, 2024 12:00; ",
                "2024-01-26T01:00+01:00; 2024-03-01 07:00:00.0-0500; ",
                "1706227200000; 1709294400000; date",
                "1706227200; 1709294400; date",
                "45317; 45352.5; date",
                "19748; 19783.5; date-days",
                "20240126; 2024-03-01 12:00; date"
            })
    void datesInAnyFormAreTheSameDays(String first, String last, String scale) {
        String flags = scale == null ? "--y-scale=linear" : "--x-scale=" + scale;
        assertThat(xs(draw(dated(first, last), flags, "--format=json"))).containsExactly(45317.0, 45352.5);
        assertThat(draw(dated(first, last), flags, "--rule", "x=2024-02-10,then")
                        .succeeded()
                        .out())
                .contains("Feb<", ">then<");
    }

    @Test
    void aDateIsNeverGuessed() {
        String rows = dated("03/04/2024", "05/04/2024");
        draw(rows).refused("line 2", "--x-scale date-dmy", "--x-scale date-mdy");
        assertThat(xs(draw(rows, "--x-scale=date-dmy", "--format=json"))).containsExactly(45385.0, 45387.0);
        assertThat(xs(draw(rows, "--x-scale=date-mdy", "--format=json"))).containsExactly(45355.0, 45416.0);
        draw(dated("26/01/2024", "01/27/2024")).refused("line 3", "month 27");
        draw(dated("26/01/24", "27/01/24")).refused("century");
        draw(dated("2024-02-30", "2024-03-01")).refused("day 30 of month 2");
        draw(dated("1999", "2024"), "--x-scale=date").refused("years need no scale");
        assertThat(draw(dated("1706227200000", "1709294400000")).succeeded().err())
                .contains("--x-scale date");
    }

    @Test
    void placesAreWrittenAsTheInputWritesThem() {
        Run run = draw(
                        dated("26/01/2024", "01/03/2024"),
                        "--extent=01/01/2024,0,01/07/2024,3",
                        "--note=02/03/2024,1,Here",
                        "--locale=fr")
                .succeeded();
        assertThat(run.out()).contains(">janv. 2024<", ">Here<");
        assertThat(run.err()).doesNotContain("leaves out");
    }

    @Test
    void ticksAndFormatsCanBeStated() {
        Run run = draw(WEALTH, "--x-ticks=1000,40000,90000", "--x-format=${,}", "--y-format={%} up")
                .succeeded();
        assertThat(run.out()).contains(">$1,000<", ">$40,000<", ">6000% up<").doesNotContain("20,000");
        assertThat(run.err()).contains("1 of the stated ticks lies beyond");
        assertThat(draw(WEALTH, "--y-format={.1}").out()).contains(">60.0<");
        assertThat(draw(WEALTH, "--x-ticks=1000,1100").err()).contains("run into each other");
        draw(WEALTH, "--x-format=kg").misused("no place for the value");
        assertThat(draw(WEALTH, "--axis-arrows").succeeded().out())
                .contains(">gdp<", ">age<")
                .doesNotContain(">60<");
    }
}
