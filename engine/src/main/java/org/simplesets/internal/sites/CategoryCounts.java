package org.simplesets.internal.sites;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simplesets.pattern.Points;

/** Which categories some points have, and how many points each. */
public final class CategoryCounts {
    private CategoryCounts() {}

    /** By the index of the category. */
    public static int[] of(Points points) {
        int[] sizes = new int[points.categories().size()];
        for (int point = 0; point < points.size(); point++) {
            sizes[points.categoryIndex(point)]++;
        }
        return sizes;
    }

    /** Those of one size stay in the order of their names. */
    public static List<String> largestFirst(Points points) {
        int[] sizes = of(points);
        return IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(category -> -sizes[category]))
                .map(points.categories()::get)
                .toList();
    }

    /** The points of the background whose categories have no shapes at all. */
    public static Optional<Points> shapeless(Points points) {
        return points.background().flatMap(rest -> {
            int[] own = IntStream.range(0, rest.size())
                    .filter(point -> Collections.binarySearch(points.categories(), rest.category(point)) < 0)
                    .toArray();
            return own.length == 0 ? Optional.empty() : Optional.of(rest.subset(own));
        });
    }
}
