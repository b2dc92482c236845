package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the look, by stored figures. One that differs is written to {@code target/pictures}, to be looked at beside the
 * stored one. Where the change was meant, record them again with {@code -Dsimplesets.record=true}.
 */
class PicturesTest {
    private static final Path STORED = Path.of("src/test/resources/pictures");
    private static final String PENGUINS = "penguins.json|--x|Flipper Length (mm)|--y|Beak Length (mm)";

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "town ~ town.txt",
                "classic ~ town.txt|--radius|1|--time|4|--classic|--opacity|0.7|--background|#123",
                "grey ~ town.txt|--palette|grey|--legend|right|--title|Łódź|--text-outlines",
                "methods ~ town.txt|--method|all|--panels",
                "routes ~ transit.csv|--category|lines|--category-separator|;",
                "overview ~ " + PENGUINS + "|--labels|--width|120mm",
                "panels ~ " + PENGUINS + "|--split-by|Island|--panels|--title|Penguins",
                "map ~ earthquakes.csv|--category|network|--only|nc|--only|ci|--extent|-125,32,-114,42|--basemap|auto"
                        + "|--width|85mm|--inset|-118,33,-116,34.5"
            })
    void isAsStored(String name, String arguments) throws IOException {
        List<String> words = List.of(arguments.split("\\|"));
        Path input = Path.of("../examples", words.get(0));
        String drawn = Run.of("draw", input, "-o", "-", words.subList(1, words.size()))
                .succeeded()
                .out();
        Path stored = STORED.resolve(name + ".svg");
        if (Boolean.getBoolean("simplesets.record")) {
            Files.createDirectories(STORED);
            Files.writeString(stored, drawn);
        }
        if (!drawn.equals(Files.readString(stored))) {
            Path actual = Files.createDirectories(Path.of("target/pictures")).resolve(name + ".svg");
            assertThat(Files.writeString(actual, drawn)).hasSameBinaryContentAs(stored);
        }
    }
}
