package org.simplesets.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Sample;
import org.simplesets.testdata.SharedData;

/** The partitions that the paper's authors published, and the pattern counts of some degenerate inputs. */
class ReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"mills", "nyc", "hdn", "hexa-swirl", "intertwined", "overlap-1", "overlap-2", "scatter"})
    void theAuthorsPatterns(String name) throws IOException {
        String json = read("reference/" + name + ".expected.json");
        Map<String, Double> expected = new TreeMap<>();
        for (MatchResult match : find("\"kind\": \"(\\w+)\".*\\[(.*)], \"coverRadius\": ([\\d.]+)", json)) {
            int[] rows = Arrays.stream(match.group(2).split(", "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            expected.put(key(match.group(1), rows), Double.valueOf(match.group(3)));
        }
        for (boolean classic : new boolean[] {true, false}) {
            Map<String, Double> found = new TreeMap<>();
            for (Pattern pattern : settings(json)
                    .classic(classic)
                    .build()
                    .partition(points("reference/" + name))
                    .patterns()) {
                found.put(
                        key(pattern.kind().name().toLowerCase(Locale.ROOT), pattern.points()),
                        pattern.coverRadius().orElseThrow());
            }
            assertThat(found.keySet()).isEqualTo(expected.keySet());
            found.forEach((key, cover) -> assertThat(cover).as(key).isCloseTo(expected.get(key), within(1e-5)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mills", "nyc", "hdn"})
    void theChosenRadiusIsNearTheAuthors(String name) throws IOException {
        double theirs = settings(read("reference/" + name + ".expected.json"))
                .build()
                .radius()
                .orElseThrow();
        SimpleSets tuned = SimpleSets.defaults().tunedTo(points("reference/" + name));
        assertThat(tuned.radius().orElseThrow()).isBetween(theirs / 1.5, theirs * 1.5);
        assertThat(tuned.fuse()).contains(false);
    }

    @Test
    void degenerateInputs() throws IOException {
        List<MatchResult> cases = find("\"([\\w-]+)\": \\{\"patterns\": (\\d+)", read("hard/expected.json"));
        assertThat(cases).isNotEmpty();
        for (MatchResult match : cases) {
            for (boolean classic : new boolean[] {true, false}) {
                SimpleSets settings =
                        SimpleSets.builder().radius(1).time(4).classic(classic).build();
                assertThat(settings.partition(points("hard/" + match.group(1))).patterns())
                        .as(match.group(1))
                        .hasSize(Integer.parseInt(match.group(2)));
            }
        }
    }

    private static SimpleSets.Builder settings(String json) {
        SimpleSets.Builder builder = SimpleSets.builder().intersectionDelay(!json.contains("--no-intersection-delay"));
        for (MatchResult flag : find("\"--([\\w-]+)\", \"([\\d.]+)\"", json)) {
            double value = Double.parseDouble(flag.group(2));
            switch (flag.group(1)) {
                case "radius" -> builder.radius(value);
                case "time" -> builder.time(value);
                case "clearance" -> builder.clearance(value);
                case "max-bends" -> builder.maxBends((int) value);
                case "max-turn" -> builder.maxTurn(value);
                case "max-total-turn" -> builder.maxTotalTurn(value);
                default -> throw new AssertionError(flag.group());
            }
        }
        return builder;
    }

    private static String key(String kind, int[] rows) {
        IntStream ordered = !kind.equals("bank")
                ? Arrays.stream(rows).sorted()
                : IntStream.range(0, rows.length)
                        .map(i -> rows[rows[0] < rows[rows.length - 1] ? i : rows.length - 1 - i]);
        return kind + Arrays.toString(ordered.toArray());
    }

    private static List<MatchResult> find(String expression, String text) {
        return java.util.regex.Pattern.compile(expression)
                .matcher(text)
                .results()
                .toList();
    }

    private static Points points(String name) throws IOException {
        return Described.points(Sample.parse(read(name + ".txt")));
    }

    private static String read(String name) throws IOException {
        return Files.readString(SharedData.file(name));
    }
}
