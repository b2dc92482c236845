package org.simplesets.internal.figure.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.internal.figure.guides.Ticks.Tick;

class TicksTest {
    @ParameterizedTest
    @CsvSource({
        "168, 235, 180 200 220",
        "-0.31, 0.31, -0.2 0.0 0.2",
        "0.05, 0.45, 0.1 0.2 0.3 0.4",
        "1985, 2025, 1990 2000 2010 2020",
        "10, 0, 0 2 4 6 8 10",
        "0.5e-12, 4.5e-12, 1e-12 2e-12 3e-12 4e-12",
        "0, 4e30, 0 1e30 2e30 3e30 4e30",
        "1000000000.5, 1000000004.5, 1000000001 1000000002 1000000003 1000000004",
        "7, 7, 7"
    })
    void areRound(double start, double end, String labels) {
        assertThat(Ticks.between(start, end, 5, '-', label -> 0))
                .extracting(Tick::label)
                .containsExactly(labels.split(" "));
    }

    @Test
    void lieAtTheirValuesOnAReversedAxis() {
        assertThat(Ticks.between(10, 0, 5, '-', label -> 0).get(1)).isEqualTo(new Tick(0.8, "2"));
    }

    @Test
    void thinOutUntilTheLabelsFit() {
        assertThat(Ticks.between(0, 100, 10, '-', label -> 0.3))
                .extracting(Tick::label)
                .containsExactly("0", "50", "100");
    }

    @Test
    void anyRangeGetsAtLeastTwo() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double scale = Math.pow(10, random.nextInt(41) - 20);
            double start = 100 * scale * random.nextGaussian();
            assertThat(Ticks.between(start, start + scale * (0.1 + random.nextDouble()), 1, '-', label -> 0))
                    .hasSizeBetween(2, 6)
                    .allMatch(tick -> tick.share() >= 0 && tick.share() <= 1);
        }
    }
}
