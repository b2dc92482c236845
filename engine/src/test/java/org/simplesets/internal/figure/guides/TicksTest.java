package org.simplesets.internal.figure.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.geo.Scale;
import org.simplesets.internal.figure.guides.Ticks.Tick;
import org.simplesets.internal.figure.settings.HouseStyle;
import org.simplesets.internal.figure.text.Lettering;

class TicksTest {
    private static final Lettering LETTERING = new HouseStyle().lettering();

    private static List<Tick> ticks(double start, double end, double wanted, ToDoubleFunction<String> room) {
        return AxisScale.named("").between(start, end, wanted, LETTERING, room);
    }

    private static String labels(Scale scale, String start, String end) {
        double from = scale.toLength(scale.parse(start));
        double to = scale.toLength(scale.parse(end));
        return AxisScale.named("").orElse(scale, 1).between(from, to, 6, LETTERING, label -> 0).stream()
                .map(Tick::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining("|"))
                .replace('\uFDD4', '^')
                .replace("\uFDD0", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "LOG; 200; 60000; 300|1,000|3,000|10,000|30,000",
                "LOG; 1; 10000; 1|10|100|1,000|10,000",
                "LOG; 0.004; 0.3; 0.005|0.01|0.02|0.05|0.1|0.2",
                "LOG; 41; 83; 50|60|70|80",
                "LOG; 1e-12; 1e-2; 10^−12|10^−10|10^−8|10^−6|10^−4|10^−2",
                "DATE; 2023-10-20; 2024-03-10; Nov 2023|Dec|Jan 2024|Feb|Mar",
                "DATE_MS; 1998-03-01; 2024-01-01; 2000|2005|2010|2015|2020",
                "DATE; 2024-02-27; 2024-03-02; 27 Feb 2024|28 Feb|29 Feb|1 Mar|2 Mar",
                "DATE_S; 2024-01-01 17:00; 2024-01-02 07:00; 1 Jan 2024 18:00|21:00|2 Jan 00:00|03:00|06:00"
            })
    void suitTheirScale(Scale scale, String start, String end, String labels) {
        assertThat(labels(scale, start, end)).isEqualTo(labels);
    }

    @ParameterizedTest
    @CsvSource({
        "168, 235, 180 200 220",
        "-0.31, 0.31, −0.2 0.0 0.2",
        "0.05, 0.45, 0.1 0.2 0.3 0.4",
        "1985, 2025, 1990 2000 2010 2020",
        "10, 0, 0 2 4 6 8 10",
        "0.5e-12, 4.5e-12, 1e−12 2e−12 3e−12 4e−12",
        "0, 4e30, 0 1e30 2e30 3e30 4e30",
        "1000000000.5, 1000000004.5, 1000000001 1000000002 1000000003 1000000004",
        "7, 7, 7"
    })
    void areRound(double start, double end, String labels) {
        assertThat(ticks(start, end, 5, label -> 0)).extracting(Tick::label).containsExactly(labels.split(" "));
    }

    @Test
    void lieAtTheirValuesOnAReversedAxis() {
        assertThat(ticks(10, 0, 5, label -> 0).get(1)).isEqualTo(new Tick(0.8, "2"));
    }

    @Test
    void thinOutUntilTheLabelsFit() {
        assertThat(ticks(0, 100, 10, label -> 0.3)).extracting(Tick::label).containsExactly("0", "50", "100");
    }

    @Test
    void anyRangeGetsAtLeastTwo() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double scale = Math.pow(10, random.nextInt(41) - 20);
            double start = 100 * scale * random.nextGaussian();
            assertThat(ticks(start, start + scale * (0.1 + random.nextDouble()), 1, label -> 0))
                    .hasSizeBetween(2, 6)
                    .allMatch(tick -> tick.share() >= 0 && tick.share() <= 1);
        }
    }
}
