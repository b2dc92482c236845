package org.simplesets.io.internal.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import org.simplesets.internal.numbers.Decimals;

/** Numbers as {@link Decimals#shortest} writes them, but fast enough for millions. */
public final class JsonNumbers {
    private static final double LARGEST_WHOLE = 1e15;

    private JsonNumbers() {}

    public static String shortest(double value) {
        if (Math.abs(value) < LARGEST_WHOLE && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String digits = NumberOutput.toString(value, true);
        return digits.indexOf('E') < 0 ? digits : Decimals.spelled(new BigDecimal(digits));
    }
}
