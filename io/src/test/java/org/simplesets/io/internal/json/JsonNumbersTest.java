package org.simplesets.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonNumbersTest {
    /** Java 17 prints the last two as 1.9999999999999998E23 and 2.82879384806159008E17. */
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0",
        "-12, -12",
        "0.1, 0.1",
        "0.00012, 0.00012",
        "1e-7, 1e-7",
        "20037508.34, 20037508.34",
        "2e23, 2e23",
        "2.82879384806159E17, 2.82879384806159e17"
    })
    void numbersHaveOneShortSpelling(double value, String text) {
        assertThat(JsonNumbers.shortest(value)).isEqualTo(text);
    }

    @Test
    void everyNumberReadsBackAsItself() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = Math.scalb(random.nextGaussian(), random.nextInt(140) - 70);
            assertThat(Double.parseDouble(JsonNumbers.shortest(value))).isEqualTo(value);
        }
    }
}
