package org.simplesets.internal.plan;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed. Stated settings so spare the survey. */
final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> making;
    private @Nullable T value;

    Lazy(Supplier<T> making) {
        this.making = making;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = making.get();
        }
        return value;
    }
}
