package org.simplesets.internal.sites;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** The rows of some points and their background. One that has a shape in only some of its categories is in both. */
    public static int rowCount(Points points) {
        Points rest = points.background().orElse(null);
        if (rest == null) {
            return points.itemCount();
        }
        BitSet loose = new BitSet();
        IntStream.range(0, rest.size())
                .filter(point -> Collections.binarySearch(points.noShape(), rest.category(point)) < 0)
                .forEach(point -> loose.set(rest.row(point)));
        Set<List<Double>> split = new HashSet<>();
        IntStream.range(0, points.size())
                .filter(point -> points.row(point) > 0 && loose.get(points.row(point)))
                .forEach(point -> split.add(List.of((double) points.row(point), points.x(point), points.y(point))));
        long twice = IntStream.range(0, split.isEmpty() ? 0 : rest.size())
                .filter(point -> split.remove(List.of((double) rest.row(point), rest.x(point), rest.y(point))))
                .count();
        return points.itemCount() + rest.itemCount() - (int) twice;
    }

    /** The points that are grey dots. */
    public static Optional<Points> shapeless(Points points) {
        return points.background()
                .filter(rest -> !points.noShape().isEmpty())
                .map(rest -> rest.subset(IntStream.range(0, rest.size())
                        .filter(point -> Collections.binarySearch(points.noShape(), rest.category(point)) >= 0)
                        .toArray()));
    }

    /** The categories that have a colour of their own, sorted: all but those of the grey dots. */
    public static List<String> coloured(Points points) {
        return Stream.concat(Stream.of(points), points.background().stream())
                .flatMap(part -> part.categories().stream())
                .filter(category -> Collections.binarySearch(points.noShape(), category) < 0)
                .distinct()
                .sorted()
                .toList();
    }
}
