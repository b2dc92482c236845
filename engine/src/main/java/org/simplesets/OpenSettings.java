package org.simplesets;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.tuning.Tuning;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** Settles from the points what some settings leave open, and tells what was settled. */
final class OpenSettings {
    private OpenSettings() {}

    static SimpleSets settle(SimpleSets asked, Points points) {
        Tuning tuning = new Tuning(points);
        if (asked.radius().isPresent()) {
            return at(asked.radius().getAsDouble(), asked, tuning);
        }
        RadiusTrial trial =
                new RadiusTrial(tuning, radius -> at(radius, asked, tuning).filtration(points));
        double radius = tuning.radius(trial::isCrowded);
        return at(radius, asked, tuning).having(trial.filtrationAt(radius));
    }

    static SimpleSets settle(SimpleSets asked, Partition partition) {
        OptionalDouble known = asked.radius().isPresent() ? asked.radius() : partition.radius();
        if (known.isEmpty() && partition.time().isPresent()) {
            return settle(asked, partition.points());
        }
        Tuning tuning = new Tuning(partition.points());
        return at(known.orElseGet(() -> tuning.radius(radius -> Crowding.isCrowded(partition, radius))), asked, tuning);
    }

    private static SimpleSets at(double radius, SimpleSets asked, Tuning tuning) {
        boolean dense =
                (asked.strays().isEmpty() || asked.fuse().isEmpty()) && !asked.classic() && tuning.isDense(radius);
        return asked.toBuilder()
                .radius(radius)
                .time(asked.time().orElseGet(() -> tuning.time(radius)))
                .strays(asked.strays().orElse(dense ? Tuning.DENSE_STRAYS_PERCENT : 0))
                .build()
                .suggestingFuse(dense);
    }

    /** What must be stated besides those asked for to get the drawing that the tuned ones give at some time. */
    static List<Choice> choices(SimpleSets asked, SimpleSets tuned, double time) {
        List<Choice> choices = new ArrayList<>(
                List.of(Choice.of(Setting.RADIUS, tuned.radius().orElseThrow()), Choice.of(Setting.TIME, time)));
        if (asked.strays().isEmpty() && tuned.strays().orElseThrow() > 0) {
            choices.add(Choice.of(Setting.STRAYS, tuned.strays().orElseThrow()));
        }
        if (asked.fuse().isEmpty() && tuned.fuse().orElseThrow()) {
            choices.add(Choice.of(Setting.FUSE));
        }
        return asked.radius().isPresent() && asked.time().isPresent() && choices.size() == 2 ? List.of() : choices;
    }
}
