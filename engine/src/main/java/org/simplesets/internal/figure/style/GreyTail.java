package org.simplesets.internal.figure.style;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;

/** Finds the many tiny categories that would only use up colours, and are better drawn as one grey. */
final class GreyTail {
    /** A category is tiny with less than this share of the rows. */
    private static final double TINY = 0.01;

    private static final int SHORTEST = 3;

    private GreyTail() {}

    /**
     * None has a shape, and none is one that a setting names. The figures of a series have none, so that they agree.
     */
    static Set<String> of(Drawing drawing, LookSettings settings, Set<String> shaped) {
        List<String> coloured = CategoryCounts.coloured(drawing.points());
        if (!settings.greysTail
                || coloured.size() <= Looks.TOLD_APART
                || !settings.categories.isEmpty()
                || settings.isNamed) {
            return Set.of();
        }
        Points all = drawing.points().includingBackground();
        int[] sizes = CategoryCounts.of(all);
        Set<String> tail = new HashSet<>();
        int kept = shaped.size();
        for (String category : CategoryCounts.largestFirst(all)) {
            if (shaped.contains(category) || Collections.binarySearch(coloured, category) < 0) {
                continue;
            }
            boolean isTiny = sizes[Collections.binarySearch(all.categories(), category)] < TINY * all.size();
            boolean isNamed = settings.colours.containsKey(category)
                    || settings.names.containsKey(category)
                    || settings.first.contains(category);
            if (isTiny && !isNamed && kept >= Looks.TOLD_APART) {
                tail.add(category);
            } else {
                kept++;
            }
        }
        if (tail.size() < SHORTEST) {
            return Set.of();
        }
        // The legend would have two entries of that name.
        coloured.stream()
                .filter(Looks.OTHER::equalsIgnoreCase)
                .filter(name -> !shaped.contains(name) && !settings.colours.containsKey(name))
                .forEach(tail::add);
        return tail;
    }
}
