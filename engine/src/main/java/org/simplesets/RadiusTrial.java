package org.simplesets;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.tuning.Tuning;

/** Tries radii on some points. In dense data only the partition tells whether one is too crowded. */
final class RadiusTrial {
    private final Tuning tuning;
    private final DoubleFunction<Filtration> filtrationOfRadius;
    private @Nullable Filtration last;

    RadiusTrial(Tuning tuning, DoubleFunction<Filtration> filtrationOfRadius) {
        this.tuning = tuning;
        this.filtrationOfRadius = filtrationOfRadius;
    }

    boolean isCrowded(double radius) {
        if (!tuning.mayBeCrowded(radius)) {
            return false;
        }
        last = filtrationOfRadius.apply(radius);
        return Crowding.isCrowded(last.at(last.time()), radius);
    }

    /** The filtration at a radius, if that was the last one to be made. */
    @Nullable
    Filtration filtrationAt(double radius) {
        return last != null && last.radius() == radius ? last : null;
    }
}
