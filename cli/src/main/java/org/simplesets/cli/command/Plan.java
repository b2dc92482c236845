package org.simplesets.cli.command;

import static org.simplesets.cli.output.JsonNumbers.shortest;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.Filtration;
import org.simplesets.SimpleSets;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/**
 * The drawings to make of one set of points.
 *
 * @param flags the flags that state what was settled from the points; empty if nothing was left to settle
 */
record Plan(List<Variant> variants, String flags) {
    /** A drawing for each time, all from one filtration; with no times, one at a time that suits the points. */
    static Plan partitioning(SimpleSets asked, List<String> times, Points points) {
        SimpleSets tuned = asked.tunedTo(points);
        Filtration filtration = tuned.filtration(points);
        List<String> settled = times.isEmpty() ? List.of(shortest(tuned.time().orElseThrow())) : times;
        List<Variant> variants = new ArrayList<>();
        for (String time : settled) {
            variants.add(new Variant(time, () -> tuned.draw(filtration.at(Double.parseDouble(time)))));
        }
        double strays = tuned.strays().orElseThrow();
        String dense = (asked.strays().isEmpty() && strays > 0 ? " --strays " + shortest(strays) : "")
                + (asked.fuse().isEmpty() && tuned.fuse().orElseThrow() ? " --fuse" : "");
        boolean open = asked.radius().isEmpty() || times.isEmpty() || !dense.isEmpty();
        return new Plan(variants, open ? radiusFlag(tuned) + " --time " + String.join(",", settled) + dense : "");
    }

    /** The drawing of patterns that are given. */
    static Plan drawing(SimpleSets asked, Partition given) {
        SimpleSets tuned = asked.radius().isPresent() ? asked : asked.tunedTo(given);
        return new Plan(
                List.of(new Variant("", () -> tuned.draw(given))),
                asked.radius().isPresent() ? "" : radiusFlag(tuned));
    }

    private static String radiusFlag(SimpleSets tuned) {
        return "--radius " + shortest(tuned.radius().orElseThrow());
    }
}
