package org.simplesets.internal.survey;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simplesets.geometry.proximity.PointOrder;

/** Quantiles of values that have weights. */
public final class Quantiles {
    private Quantiles() {}

    /** The least of some numbered values that some share of their weight does not exceed; 0 without any. */
    public static double of(double share, int count, IntToDoubleFunction value, IntToDoubleFunction weight) {
        double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
        double rest = share * IntStream.range(0, count).mapToDouble(weight).sum();
        double last = 0;
        for (int item : PointOrder.by(values)) {
            last = values[item];
            rest -= weight.applyAsDouble(item);
            if (rest <= 0) {
                break;
            }
        }
        return last;
    }
}
