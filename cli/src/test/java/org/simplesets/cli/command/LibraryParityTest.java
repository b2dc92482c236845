package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.simplesets.Plot;
import org.simplesets.cli.console.Flags;
import org.simplesets.figure.Figure;
import org.simplesets.figure.Length;
import org.simplesets.io.DrawingJson;
import org.simplesets.io.GeoJson;
import org.simplesets.io.TableReader;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.svg.Svg;
import org.simplesets.testdata.Example;
import picocli.CommandLine.Model.CommandSpec;

/** The short way in Java gives the command's bytes. */
class LibraryParityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Example.class)
    void inEveryFormat(Example example) throws IOException {
        Path input = example.copyTo(folder);
        TableReader reader = TableReader.defaults();
        List<Object> flags = new ArrayList<>(List.of("--width", "200px"));
        if (example == Example.PENGUINS) {
            reader = reader.withXy("Body Mass (g)", "Beak Length (mm)");
            flags.addAll(List.of("--x", "Body Mass (g)", "--y", "Beak Length (mm)"));
        }
        Plot plot =
                Plot.builder(reader.read(input)).width(Length.parse("200px")).build();
        Figure figure = plot.figure();
        Svg.write(figure, folder.resolve("java.svg"));
        Pdf.write(figure, folder.resolve("java.pdf"));
        Png.write(figure, folder.resolve("java.png"));
        DrawingJson.write(plot.drawing(), folder.resolve("java.json"));
        GeoJson.write(plot.drawing(), folder.resolve("java.geojson"));

        List<String> formats = List.of("svg", "pdf", "png", "json", "geojson");
        formats.forEach(format -> flags.addAll(List.of("-o", folder.resolve("command." + format))));
        Run.of("draw", input, flags).succeeded();
        for (String format : formats) {
            assertThat(folder.resolve("java." + format)).hasSameBinaryContentAs(folder.resolve("command." + format));
        }
    }

    @Test
    void eachSettingThatANoticeCanAdviseIsAFlag() {
        CommandSpec draw = Run.commandLine().getSubcommands().get("draw").getCommandSpec();
        assertThat(Setting.values())
                .extracting(setting -> Flags.of(Choice.of(setting)).split(" ")[0])
                .allMatch(flag -> draw.optionsMap().containsKey(flag)
                        || draw.negatedOptionsMap().containsKey(flag));
    }

    @Test
    void adviceCanBePastedIntoAShell() {
        assertThat(List.of("-1", "café", "(none)", "not known", "it's"))
                .extracting(name -> Flags.of(Choice.of(Setting.NO_SHAPE, name)).substring("--no-shape ".length()))
                .containsExactly("-1", "café", "'(none)'", "'not known'", "'it'\\''s'");
    }
}
