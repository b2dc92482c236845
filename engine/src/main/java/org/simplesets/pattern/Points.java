package org.simplesets.pattern;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geometry.proximity.PointOrder;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;

/**
 * Points in a plane, each with a category, in the order given. The y axis points up, and distances are
 * taken as they stand. Longitude and latitude must be projected first: {@code Dataset} and {@code Plot} do that.
 *
 * <p>A row of data in several categories is one {@linkplain #item item}, with a point for each of them.
 *
 * <p>There is at least one point, unless all are in the {@linkplain #background() background}.
 */
public final class Points {
    /** Squares and cubes of distances must not overflow. */
    private static final double LARGEST_COORDINATE = 1e60;

    private final PointTable table;
    private final Plane plane;
    private final @Nullable Points background;

    /** The categories of the background that are drawn as grey dots, sorted. */
    private final List<String> noShape;

    /** Found when first needed; every stage starts from it. */
    private volatile int @Nullable [] order;

    private volatile @Nullable Points withAll;

    private Points(PointTable table, Plane plane) {
        this.table = table;
        this.plane = plane;
        background = null;
        noShape = List.of();
    }

    private Points(Points other, Plane plane, @Nullable Points background, List<String> noShape) {
        table = other.table;
        order = other.order;
        this.plane = plane;
        this.background = background;
        this.noShape = noShape;
    }

    /**
     * {@return the points given by three arrays of one length}
     *
     * @param xs each point's x
     * @param ys each point's y
     * @param categories each point's category
     * @throws IllegalArgumentException if the lengths differ or are zero, or a coordinate is not finite or beyond 1e60
     */
    public static Points of(double[] xs, double[] ys, String[] categories) {
        if (xs.length != ys.length || xs.length != categories.length) {
            throw new IllegalArgumentException("there are " + xs.length + " x values, " + ys.length + " y values and "
                    + categories.length + " categories; each point needs one of each");
        }
        Builder builder = builder();
        for (int point = 0; point < xs.length; point++) {
            builder.add(xs[point], ys[point], categories[point]);
        }
        return builder.build();
    }

    /** {@return a builder without points} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the number of points} */
    public int size() {
        return table.xs.length;
    }

    /**
     * {@return a point's x}
     *
     * @param point the point's index
     */
    public double x(int point) {
        return table.xs[point];
    }

    /**
     * {@return a point's y}
     *
     * @param point the point's index
     */
    public double y(int point) {
        return table.ys[point];
    }

    /**
     * {@return a point's category}
     *
     * @param point the point's index
     */
    public String category(int point) {
        return table.categories.get(table.categoryIndices[point]);
    }

    /**
     * {@return the place of a point's category in {@link #categories()}}
     *
     * @param point the point's index
     */
    public int categoryIndex(int point) {
        return table.categoryIndices[point];
    }

    /**
     * {@return the number, from 0, of the item that a point stands for} It counts the items of these points only, so it
     * is not the input's {@linkplain #row row} once one is left out. The points of one item follow one another.
     *
     * @param point the point's index
     */
    public int item(int point) {
        return table.item(point);
    }

    /**
     * {@return the number, from 1, of the row in the input that a point stands for} Rows that were skipped, or are in
     * another group, count too. It is 0 for a point of a drawing that was stored without it.
     *
     * @param point the point's index
     */
    public int row(int point) {
        return table.rows[point];
    }

    /** {@return the number of rows} It is less than the {@link #size()} if any has several categories. */
    public int itemCount() {
        return size() == 0 ? 0 : item(size() - 1) + 1;
    }

    /**
     * {@return all categories of the row that a point stands for, in the order given}
     *
     * @param point the point's index
     */
    public List<String> itemCategories(int point) {
        int first = point;
        while (first > 0 && item(first - 1) == item(point)) {
            first--;
        }
        return IntStream.range(first, size())
                .takeWhile(other -> item(other) == item(point))
                .mapToObj(this::category)
                .toList();
    }

    /** {@return the distinct categories, sorted as by {@link String#compareTo}} */
    public List<String> categories() {
        return table.categories;
    }

    /**
     * {@return the points' indices, sorted by x, then y, then category} Work in this order ignores that of the rows.
     */
    public int[] sortedOrder() {
        int[] known = order;
        if (known == null) {
            known = PointOrder.by(
                    table.xs,
                    table.ys,
                    IntStream.of(table.categoryIndices).asDoubleStream().toArray());
            order = known;
        }
        return known.clone();
    }

    /** {@return the smallest box around the points, or around the background if all are in that} */
    public Bounds2D bounds() {
        return table.bounds != null
                ? table.bounds
                : Objects.requireNonNull(background).bounds();
    }

    /** {@return how the coordinates relate to the data's own; by default they are those, and have no names} */
    public Plane plane() {
        return plane;
    }

    /**
     * {@return the same coordinates, declared to lie in some plane} Nothing is moved.
     *
     * @param plane the plane into which the data was carried
     */
    public Points withPlane(Plane plane) {
        return new Points(
                this,
                Objects.requireNonNull(plane, "the plane is null"),
                background == null ? null : background.withPlane(plane),
                noShape);
    }

    /**
     * {@return a point's name, which a figure writes beside it; empty if it has none}
     *
     * @param point the point's index
     */
    public String name(int point) {
        return table.name(point);
    }

    /**
     * {@return the number that the area of a point's marker shows, or NaN if the points have none}
     *
     * @param point the point's index
     */
    public double markerSize(int point) {
        return table.sizes == null ? Double.NaN : table.sizes.values[point];
    }

    /** {@return what those numbers are, which may be empty} */
    public String markerSizeName() {
        return table.sizes == null ? "" : table.sizes.name;
    }

    /**
     * {@return further points that get no shapes, if there are any} Those of the {@link #noShape()} categories are
     * grey dots in a figure, and the others are {@linkplain #loose() loose}.
     */
    public Optional<Points> background() {
        return Optional.ofNullable(background);
    }

    /** {@return the categories of the background that are drawn as grey dots, sorted} */
    public List<String> noShape() {
        return noShape;
    }

    /**
     * {@return the points of the background that keep their markers and colours, if there are any} They are in no
     * pattern that a reader could see, or have their shapes in another view.
     */
    public Optional<Points> loose() {
        return background()
                .map(rest -> noShape.isEmpty()
                        ? rest
                        : rest.selected(IntStream.range(0, rest.size())
                                .filter(point -> Collections.binarySearch(noShape, rest.category(point)) < 0)
                                .toArray()))
                .filter(rest -> rest.size() > 0);
    }

    /**
     * {@return these points with a background} Its categories that these points lack are grey dots.
     *
     * @param others points in the same plane that get no shapes, and are in no pattern's way
     */
    public Points withBackground(Points others) {
        return withBackground(others, others.includingBackground().categories());
    }

    /**
     * {@return these points with a background, of which only some categories are grey dots}
     *
     * @param others points in the same plane that get no shapes, and are in no pattern's way
     * @param noShape those categories; one that these points have, or the others lack, does not count
     */
    public Points withBackground(Points others, Collection<String> noShape) {
        Points rest = others.includingBackground().withPlane(plane);
        Set<String> grey = new HashSet<>(noShape);
        table.categories.forEach(grey::remove);
        return new Points(
                this,
                plane,
                rest,
                rest.categories().stream().filter(grey::contains).toList());
    }

    /**
     * {@return these points with some of them, or all, {@linkplain #loose() loose}} Both parts keep their order.
     *
     * @param isLoose tells which, by their indices
     */
    public Points withLoose(IntPredicate isLoose) {
        int[] loose = IntStream.range(0, size()).filter(isLoose).toArray();
        if (loose.length == 0) {
            return this;
        }
        Points rest = selected(loose);
        return selected(IntStream.range(0, size()).filter(isLoose.negate()).toArray())
                .withBackground(background == null ? rest : rest.withBackground(background), noShape);
    }

    /** {@return these points followed by those of the background, as one set without any} */
    public Points includingBackground() {
        if (background == null) {
            return this;
        }
        Points known = withAll;
        if (known == null) {
            known = new Points(table.followedBy(background.table), plane);
            withAll = known;
        }
        return known;
    }

    /**
     * {@return some of these points, in the same plane and without a background}
     *
     * @param points the indices of one point or more
     */
    public Points subset(int... points) {
        return points.length == 0 ? builder().build() : selected(points);
    }

    private Points selected(int[] points) {
        return new Points(table.selected(points), plane);
    }

    /**
     * Points are equal if they have the same plane and background, and the same coordinates, categories, names and
     * items in the same order. Which rows of an input they came from does not count.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Points points
                && plane.equals(points.plane)
                && Objects.equals(background, points.background)
                && noShape.equals(points.noShape)
                && table.hasSamePointsAs(points.table);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                Arrays.hashCode(table.xs),
                Arrays.hashCode(table.ys),
                Arrays.hashCode(table.categoryIndices),
                table.categories);
    }

    @Override
    public String toString() {
        return "Points[" + size() + " in " + table.categories.size() + " categories, " + plane + "]";
    }

    /** Collects points one by one. */
    public static final class Builder {
        private final GrowingTable table = new GrowingTable();

        private Builder() {}

        /**
         * States which row of the input the points that are added from now on stand for. By default each is the next.
         *
         * @param number from 1, or 0 if it is not known
         * @return this builder
         * @throws IllegalArgumentException if it is negative
         */
        public Builder row(int number) {
            if (number < 0) {
                throw new IllegalArgumentException("a row's number must not be negative, but is " + number);
            }
            table.row = number;
            return this;
        }

        /**
         * Sets the number that the area of the marker shows, for the points that follow. Those before the first have 0.
         *
         * @param name what the numbers are, for their key; the last one counts
         * @param number the number
         * @return this builder
         * @throws IllegalArgumentException if it is negative or not finite
         */
        public Builder markerSize(String name, double number) {
            if (!(number >= 0 && number <= LARGEST_COORDINATE)) {
                throw new IllegalArgumentException(
                        "the size of point " + table.size + " must be from 0 to 1e60, but is " + number);
            }
            table.sizeName = Objects.requireNonNull(name, "the name is null");
            table.markerSize = number;
            return this;
        }

        /**
         * Adds a point.
         *
         * @param x its x
         * @param y its y
         * @param category its category
         * @return this builder
         * @throws IllegalArgumentException if a coordinate is not finite, or is beyond 1e60
         */
        public Builder add(double x, double y, String category) {
            Objects.requireNonNull(category, "a point's category is null");
            if (!(Math.abs(x) <= LARGEST_COORDINATE && Math.abs(y) <= LARGEST_COORDINATE)) {
                String cause = "point " + table.size + " is at (" + x + ", " + y
                        + "); coordinates must be finite numbers between -1e60 and 1e60";
                throw new RefusedException(
                        Notice.of(Notice.Kind.BAD_VALUE, cause).about(1, List.of(table.size + 1L)));
            }
            table.add(x, y, category);
            return this;
        }

        /**
         * Adds a point with a name.
         *
         * @param x its x
         * @param y its y
         * @param category its category
         * @param name its name, or an empty one for none
         * @return this builder
         * @throws IllegalArgumentException if a coordinate is not finite, or is beyond 1e60
         */
        public Builder add(double x, double y, String category, String name) {
            boolean named =
                    !Objects.requireNonNull(name, "a point's name is null").isEmpty();
            add(x, y, category);
            if (named) {
                table.nameLast(name);
            }
            return this;
        }

        /**
         * Adds a row that may be in several categories, as one point for each. Their shapes nest around it.
         *
         * @param x its x
         * @param y its y
         * @param categories its categories, of which a repeated one counts once
         * @param name its name, or an empty one for none
         * @return this builder
         * @throws IllegalArgumentException if there is no category, or a coordinate is not finite or is beyond 1e60
         */
        public Builder add(double x, double y, Collection<String> categories, String name) {
            if (categories.isEmpty()) {
                throw new IllegalArgumentException("point " + table.size + " has no category");
            }
            if (categories.size() == 1) {
                return add(x, y, categories.iterator().next(), name);
            }
            int first = table.size;
            new LinkedHashSet<>(List.copyOf(categories)).forEach(category -> add(x, y, category, name));
            table.joinFrom(first);
            return this;
        }

        /**
         * {@return the points added so far}
         *
         * @throws IllegalArgumentException if there are none
         */
        public Points build() {
            if (table.size == 0) {
                throw new RefusedException(
                        Notice.of(Notice.Kind.NO_POINTS, "there are no points; at least one is needed"));
            }
            return new Points(table.finished(), ChartPlane.plain());
        }
    }
}
