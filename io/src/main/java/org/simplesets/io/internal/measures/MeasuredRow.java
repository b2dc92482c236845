package org.simplesets.io.internal.measures;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.simplesets.measure.Measures;

/**
 * The measures of one drawing, with what tells it from others.
 *
 * @param input the input's name, if there are several
 * @param group the value by which the input was split, if it was
 * @param time absent where nothing was partitioned
 */
public record MeasuredRow(
        @Nullable String input,
        @Nullable String group,
        String method,
        double radius,
        OptionalDouble time,
        Measures measures) {}
