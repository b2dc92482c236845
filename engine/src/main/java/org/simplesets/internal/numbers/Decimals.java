package org.simplesets.internal.numbers;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers exactly and briefly. {@code Double.toString} will not do: its digits changed in Java 19. */
public final class Decimals {
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-6;

    private Decimals() {}

    /** The fewest digits that read back as the same number. Whole numbers have no fraction, and zero has no sign. */
    public static String shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        int digits = 1;
        while (exact.round(new MathContext(digits)).doubleValue() != value) {
            digits++;
        }
        return spelled(exact.round(new MathContext(digits)));
    }

    /** A number without trailing zeros, and with an exponent only if it is very large or very small. */
    public static String spelled(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        double size = Math.abs(bare.doubleValue());
        return size == 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN) ? bare.toPlainString() : scientific(bare);
    }

    /** As in 1.5e-7. */
    public static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
