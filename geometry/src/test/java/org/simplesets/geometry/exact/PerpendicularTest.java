package org.simplesets.geometry.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test is a tie, and the doubles on either side of it, at scales where products underflow and overflow. */
class PerpendicularTest {
    /** From the point, given first, to the edge from (1, 2) to (9, 8). The fourth point is (5, 10). */
    private static Perpendicular from(double x, double y, double scale) {
        double[] xs = {scale * x, scale, scale * 9, scale * 5};
        double[] ys = {scale * y, scale * 2, scale * 8, scale * 10};
        return new Perpendicular(xs, ys, 1, 2, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-540, 0x1p-270, 0x1p300})
    void aFootAtAnEndIsNotOnTheEdge(double scale) {
        assertThat(from(-2, 6, scale).meetsEdge()).isFalse();
        assertThat(from(-2, Math.nextUp(6.0), scale).meetsEdge()).isTrue();
        assertThat(from(6, 12, scale).meetsEdge()).isFalse();
        assertThat(from(6, Math.nextDown(12.0), scale).meetsEdge()).isTrue();
        assertThat(from(2, 9, scale).meetsEdge()).isTrue();
        assertThat(from(-2, 5, scale).meetsEdge()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-540, 0x1p-270, 0x1p300})
    void anEqualLengthIsNotShorter(double scale) {
        assertThat(from(2, 9, scale).isShorterThan(5 * scale)).isFalse();
        assertThat(from(2, 9, scale).isShorterThan(Math.nextUp(5 * scale))).isTrue();
        assertThat(from(2, 9, scale).isShorterThan(4.9 * scale)).isFalse();
        assertThat(from(2, 9, scale).isShorterThan(5.1 * scale)).isTrue();
        assertThat(from(6.5, 8, scale).isShorterThanWayTo(3)).isTrue();
        assertThat(from(6.2, 8.4, scale).isShorterThanWayTo(3)).isEqualTo(isShorter(6.2, 8.4));
    }

    @Test
    void nearTiesAgreeWithDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            // On the parabola of the places that are as far from the edge's line as from the fourth point.
            double along = 6 * random.nextDouble() - 3;
            double height = 2 + along * along / 8;
            double x = 7.4 + 0.8 * along - 0.6 * height;
            double y = 6.8 + 0.6 * along + 0.8 * height;
            assertThat(from(x, y, 1).isShorterThanWayTo(3)).isEqualTo(isShorter(x, y));

            double endX = 1 - 0.6 * height;
            double endY = 2 + 0.8 * height;
            assertThat(from(endX, endY, 1).meetsEdge())
                    .isEqualTo(linear(4, endX, 3, endY, -10).signum() > 0);
        }
    }

    private static boolean isShorter(double x, double y) {
        BigDecimal way =
                linear(5, x, 0, y, -25).pow(2).add(linear(0, x, 5, y, -50).pow(2));
        return linear(-3, x, 4, y, -5).pow(2).compareTo(way) < 0;
    }

    private static BigDecimal linear(int a, double x, int b, double y, int c) {
        return new BigDecimal(x)
                .multiply(new BigDecimal(a))
                .add(new BigDecimal(y).multiply(new BigDecimal(b)))
                .add(new BigDecimal(c));
    }
}
