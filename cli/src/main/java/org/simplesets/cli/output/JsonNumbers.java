package org.simplesets.cli.output;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.math.BigDecimal;

/** Numbers as text. {@code Double.toString} will not do: its digits changed in Java 19. */
public final class JsonNumbers {
    private static final double LARGEST_WHOLE = 1e15;
    private static final double SMALLEST_PLAIN = 1e-6;

    private JsonNumbers() {}

    /** The fewest digits that read back as the same number. Whole numbers have no fraction, and zero has no sign. */
    public static String shortest(double value) {
        double size = Math.abs(value);
        if (size < LARGEST_WHOLE && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String digits = DoubleToDecimal.toString(value);
        if (digits.indexOf('E') < 0) {
            return digits;
        }
        return size >= SMALLEST_PLAIN && size < LARGEST_WHOLE
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits.replace(".0E", "E").replace('E', 'e');
    }
}
