package org.simplesets.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;

/** Points divided into patterns: each point is in exactly one, with others of its own category only. */
public final class Partition {
    private final Points points;
    private final List<Pattern> patterns;
    private final OptionalDouble time;
    private final OptionalDouble radius;

    private Partition(Points points, List<Pattern> patterns, OptionalDouble time, OptionalDouble radius) {
        this.radius = radius;
        this.points = points;
        this.patterns = patterns;
        this.time = time;
    }

    /**
     * {@return the partition into some patterns} Points that none lists follow as point patterns, one for each location
     * and category.
     *
     * @param points the points
     * @param patterns patterns on them; their regions may overlap
     * @throws RefusedException if patterns share a point, or one mixes categories, names a missing point, or is a point
     *     pattern at several locations; the notice's line is that pattern's place in the list, from 1
     */
    public static Partition of(Points points, List<Pattern> patterns) {
        int[] owners = new int[points.size()];
        Arrays.fill(owners, -1);
        for (int index = 0; index < patterns.size(); index++) {
            claim(points, patterns.get(index), index, owners);
        }
        List<Pattern> all = new ArrayList<>(patterns);
        addUnlisted(points, owners, all);
        return new Partition(points, List.copyOf(all), OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static void claim(Points points, Pattern pattern, int index, int[] owners) {
        int first = pattern.pointAt(0);
        for (int position = 0; position < pattern.size(); position++) {
            int point = pattern.pointAt(position);
            if (point < 0 || point >= points.size()) {
                throw refusal(index, "names point " + point + ", but the points are 0 to " + (points.size() - 1));
            }
            if (owners[point] == index) {
                throw refusal(index, "lists point " + point + " twice");
            }
            if (owners[point] >= 0) {
                throw refusal(index, "shares point " + point + " with pattern " + owners[point]);
            }
            if (points.categoryIndex(point) != points.categoryIndex(first)) {
                throw refusal(
                        index,
                        "mixes categories: point " + first + " is '" + points.category(first) + "' and point " + point
                                + " is '" + points.category(point) + "'");
            }
            if (pattern.kind() == Pattern.Kind.POINT && compare(points, first, point) != 0) {
                throw refusal(index, "is of kind point, but points " + first + " and " + point + " lie apart");
            }
            owners[point] = index;
        }
    }

    private static IllegalArgumentException refusal(int pattern, String cause) {
        return new RefusedException(Notice.of(Notice.Kind.BAD_VALUE, "pattern " + pattern + " " + cause)
                .about(1, List.of(pattern + 1L)));
    }

    private static void addUnlisted(Points points, int[] owners, List<Pattern> patterns) {
        List<Integer> unlisted = new ArrayList<>();
        for (int point = 0; point < owners.length; point++) {
            if (owners[point] < 0) {
                unlisted.add(point);
            }
        }
        unlisted.sort((a, b) -> compare(points, a, b));
        int from = 0;
        for (int to = 1; to <= unlisted.size(); to++) {
            if (to == unlisted.size() || compare(points, unlisted.get(from), unlisted.get(to)) != 0) {
                patterns.add(Pattern.point(
                        unlisted.subList(from, to).stream().mapToInt(i -> i).toArray()));
                from = to;
            }
        }
    }

    private static int compare(Points points, int a, int b) {
        int order = Double.compare(points.x(a), points.x(b));
        order = order != 0 ? order : Double.compare(points.y(a), points.y(b));
        return order != 0 ? order : Integer.compare(points.categoryIndex(a), points.categoryIndex(b));
    }

    /**
     * {@return this partition, marked as a filtration's state at some time}
     *
     * @param time the time, in multiples of the dilation radius
     * @throws IllegalArgumentException if the time is negative or not finite
     */
    public Partition withTime(double time) {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException("the time must be finite and not negative, but is " + time);
        }
        return new Partition(points, patterns, OptionalDouble.of(time), radius);
    }

    /**
     * {@return this partition, marked as made for some dilation radius} It is drawn with that, unless another is
     * stated.
     *
     * @param radius in the units of the points
     * @throws IllegalArgumentException unless the radius is positive and finite
     */
    public Partition withRadius(double radius) {
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be positive and finite, but is " + radius);
        }
        return new Partition(points, patterns, time, OptionalDouble.of(radius));
    }

    /** {@return the points} */
    public Points points() {
        return points;
    }

    /** {@return the patterns} */
    public List<Pattern> patterns() {
        return patterns;
    }

    /** {@return the time in multiples of the dilation radius, unless the patterns came from elsewhere} */
    public OptionalDouble time() {
        return time;
    }

    /** {@return the dilation radius for which the patterns were found, unless they came from elsewhere} */
    public OptionalDouble radius() {
        return radius;
    }

    /**
     * Partitions are equal if they have equal points, the same patterns in the same order, and the same time and
     * radius.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition partition
                && time.equals(partition.time)
                && radius.equals(partition.radius)
                && points.equals(partition.points)
                && patterns.equals(partition.patterns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, patterns, time, radius);
    }

    @Override
    public String toString() {
        return "Partition[" + patterns.size() + " patterns of " + points + "]";
    }
}
