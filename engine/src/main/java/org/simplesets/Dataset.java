package org.simplesets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import org.simplesets.internal.names.Categories;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/**
 * Rows with two coordinates and one category or more each, as their source has them: nothing is projected or stretched
 * yet. It is immutable. {@link Plot} draws it, and the module {@code io} reads one from a file or a result set.
 *
 * <pre>{@code
 * Dataset data = Dataset.of(shops, Coordinates.lonLat(), Shop::longitude, Shop::latitude, Shop::kind);
 * }</pre>
 */
public final class Dataset {
    private static final int MOST_LISTED = 20;

    private final Points rows;
    private final Coordinates coordinates;
    private final List<Notice> notices;

    private Dataset(Points rows, Coordinates coordinates, List<Notice> notices) {
        this.rows = rows;
        this.coordinates = coordinates;
        this.notices = List.copyOf(notices);
    }

    /**
     * {@return the data set of some numbers}
     *
     * @param rows the coordinates and categories
     * @param coordinates what the coordinates stand for
     * @throws RefusedException if a latitude is beyond ±90, or a longitude beyond ±360
     */
    public static Dataset of(Points rows, Coordinates coordinates) {
        for (int row = 0; row < rows.size() && coordinates.isLonLat(); row++) {
            if (Math.abs(rows.x(row)) > 360 || Math.abs(rows.y(row)) > 90) {
                throw refusal(
                        Notice.Kind.BAD_VALUE,
                        rows.item(row),
                        "has the longitude " + rows.x(row) + " and the latitude " + rows.y(row)
                                + "; they are swapped, or are not degrees");
            }
        }
        Points all = coordinates.xScale() == Scale.LOG || coordinates.yScale() == Scale.LOG
                ? rows.includingBackground()
                : null;
        for (int row = 0; all != null && row < all.size(); row++) {
            double least = Math.min(
                    coordinates.xScale() == Scale.LOG ? all.x(row) : 1,
                    coordinates.yScale() == Scale.LOG ? all.y(row) : 1);
            if (least <= 0) {
                throw refusal(
                        Notice.Kind.BAD_VALUE,
                        all.item(row),
                        "has the value " + Decimals.shortest(least)
                                + ", for which a logarithmic axis has no place; leave it out");
            }
        }
        if (rows.size() == 0) {
            throw new RefusedException(Notice.of(Notice.Kind.NO_POINTS, "all points are in the background"));
        }
        return new Dataset(rows, coordinates, List.of());
    }

    /**
     * {@return the data set of any objects} As in a file, blanks around a category do not count, and a null or blank
     * one becomes "(none)", with a notice. Notices and refusals count the objects from 1, as lines.
     *
     * @param <T> the type of the objects
     * @param items one object or more, each of which is a row
     * @param coordinates what the coordinates stand for
     * @param x gives an object's x or longitude
     * @param y gives its y or latitude
     * @param category gives its category, whose {@code toString} is the name, or a collection of several
     * @throws RefusedException if there are no objects, or a coordinate is not finite or is out of range
     */
    public static <T> Dataset of(
            Iterable<? extends T> items,
            Coordinates coordinates,
            ToDoubleFunction<? super T> x,
            ToDoubleFunction<? super T> y,
            Function<? super T, ? extends @Nullable Object> category) {
        return of(items, coordinates, x, y, category, item -> "");
    }

    /**
     * {@return the data set of any objects that have names, which a figure writes beside their points}
     *
     * @param <T> the type of the objects
     * @param items one object or more, each of which is a row
     * @param coordinates what the coordinates stand for
     * @param x gives an object's x or longitude
     * @param y gives its y or latitude
     * @param category gives its category, or a collection of several
     * @param label gives its name, or null for none
     * @throws RefusedException if there are no objects, or a coordinate is not finite or is out of range
     */
    public static <T> Dataset of(
            Iterable<? extends T> items,
            Coordinates coordinates,
            ToDoubleFunction<? super T> x,
            ToDoubleFunction<? super T> y,
            Function<? super T, ? extends @Nullable Object> category,
            Function<? super T, ? extends @Nullable Object> label) {
        Points.Builder rows = Points.builder();
        List<Long> blanks = new ArrayList<>();
        long count = 0;
        for (T item : items) {
            Tasks.stopIfInterrupted();
            List<String> names = names(category.apply(item));
            Vector2D at = Vector2D.of(x.applyAsDouble(item), y.applyAsDouble(item));
            if (!at.isFinite()) {
                throw refusal(Notice.Kind.BAD_VALUE, (int) count, "lies at " + at + ", but coordinates must be finite");
            }
            rows.add(
                    at.getX(),
                    at.getY(),
                    names.isEmpty() ? List.of(Categories.BLANK) : names,
                    Objects.toString(label.apply(item), "").strip());
            count++;
            if (names.isEmpty()) {
                blanks.add(count);
            }
        }
        Dataset data = of(rows.build(), coordinates);
        return blanks.isEmpty() ? data : data.withNotices(List.of(withoutCategory(blanks)));
    }

    private static List<String> names(@Nullable Object categories) {
        Stream<?> all = categories instanceof Collection<?> several ? several.stream() : Stream.ofNullable(categories);
        return all.map(category -> Objects.toString(category, ""))
                .filter(name -> !name.isBlank())
                .map(Categories::spelled)
                .toList();
    }

    private static Notice withoutCategory(List<Long> rows) {
        String count = rows.size() == 1 ? "1 row" : rows.size() + " rows";
        return Notice.of(
                        Notice.Kind.DOUBTFUL_CATEGORY,
                        Categories.BLANK + " stands for " + count + " without a category")
                .about(rows.size(), rows.subList(0, Math.min(rows.size(), MOST_LISTED)));
    }

    private static RefusedException refusal(Notice.Kind kind, int row, Object... fault) {
        return new RefusedException(Notice.of(kind, "row " + (row + 1) + " ", Notice.of(kind, fault))
                .about(1, List.of(row + 1L)));
    }

    /**
     * {@return this data set with other notices} A reader attaches them.
     *
     * @param notices what was skipped or assumed in reading it
     */
    public Dataset withNotices(List<Notice> notices) {
        return new Dataset(rows, coordinates, notices);
    }

    /**
     * {@return this data set with some categories as plain grey dots} They become the rows' {@linkplain
     * Points#background() background}. A row that is in other categories too keeps those. A name that no row has gets a
     * notice.
     *
     * @param categories the categories that get no shapes, such as noise
     * @throws RefusedException if no category is left
     */
    public Dataset withoutShapesFor(Collection<String> categories) {
        Set<String> names = known(categories);
        return noting(categories, Setting.NO_SHAPE).withShapesWhere(category -> !names.contains(category));
    }

    /**
     * {@return this data set with all but some categories as plain grey dots}
     *
     * @param categories the categories that keep their shapes
     * @throws RefusedException if no row has any of them
     */
    public Dataset withShapesOnlyFor(Collection<String> categories) {
        return noting(categories, Setting.ONLY).withShapesWhere(known(categories)::contains);
    }

    /**
     * {@return this data set with all but its largest categories as plain grey dots} Of two as large, the first by name
     * counts as the larger. The rows without a category come last.
     *
     * @param count how many keep their shapes
     * @throws IllegalArgumentException unless it is positive
     */
    public Dataset withShapesForTop(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("at least one category must keep its shapes, not " + count);
        }
        return withShapesOnlyFor(CategoryCounts.largestFirst(rows).stream()
                .sorted(Comparator.comparing(Categories.BLANK::equals))
                .limit(count)
                .toList());
    }

    private static Set<String> known(Collection<String> categories) {
        return categories.stream()
                .flatMap(name -> Stream.of(name, Categories.spelled(name)))
                .collect(Collectors.toSet());
    }

    private Dataset withShapesWhere(Predicate<String> keeps) {
        Points all = rows.includingBackground();
        IntPredicate kept = row -> row < rows.size() && keeps.test(all.category(row));
        int[] shaped = IntStream.range(0, all.size()).filter(kept).toArray();
        BitSet showing = new BitSet();
        IntStream.of(shaped).forEach(row -> showing.set(all.item(row)));
        int[] plain = IntStream.range(0, all.size())
                .filter(row -> !showing.get(all.item(row)))
                .toArray();
        if (shaped.length == 0) {
            String some = rows.categories().stream().limit(MOST_LISTED).collect(Collectors.joining("', '", "'", "'"));
            throw new RefusedException(Notice.of(
                    Notice.Kind.NO_POINTS,
                    "no category is left to get shapes; the categories are ",
                    some,
                    rows.categories().size() > MOST_LISTED ? " and more" : ""));
        }
        Points left = all.subset(shaped);
        return new Dataset(plain.length == 0 ? left : left.withBackground(all.subset(plain)), coordinates, notices);
    }

    /** Tells of the names that no row has. */
    private Dataset noting(Collection<String> categories, Setting setting) {
        Set<String> present = new HashSet<>(rows.categories());
        rows.background().ifPresent(background -> present.addAll(background.categories()));
        List<Notice> all = new ArrayList<>(notices);
        categories.stream()
                .filter(name -> Collections.disjoint(present, known(List.of(name))))
                .forEach(name -> all.add(Notice.of(
                        Notice.Kind.SETTING_IGNORED,
                        setting,
                        " names '" + name + "', but no point has that category")));
        return withNotices(all);
    }

    /** {@return the rows, in their order and with the source's own numbers} */
    public Points rows() {
        return rows;
    }

    /** {@return what the numbers stand for} */
    public Coordinates coordinates() {
        return coordinates;
    }

    /** {@return what was skipped or assumed in reading the data} */
    public List<Notice> notices() {
        return notices;
    }

    /**
     * {@return the rows as points in some plane} To draw several data sets on one map, give them one plane.
     *
     * @param plane the plane
     * @throws RefusedException if a row has no place in it
     */
    public Points in(Plane plane) {
        if (plane instanceof ChartPlane chart
                && chart.aspect() == 1
                && chart.xScale() == Scale.LINEAR
                && chart.yScale() == Scale.LINEAR) {
            return rows.withPlane(plane);
        }
        Points moved = moved(rows, plane);
        return rows.background()
                .map(background -> moved.withBackground(moved(background, plane), rows.noShape()))
                .orElse(moved);
    }

    private static Points moved(Points rows, Plane plane) {
        Points.Builder points = Points.builder();
        for (int row = 0; row < rows.size(); row++) {
            Tasks.stopIfInterrupted();
            Vector2D place = plane.toPlane(rows.x(row), rows.y(row));
            if (!place.isFinite()) {
                String point = "the point at (" + rows.x(row) + ", " + rows.y(row) + ")";
                throw new RefusedException(Notice.of(
                        Notice.Kind.OFF_THE_MAP,
                        point,
                        " has no place on this map; choose another ",
                        Setting.PROJECTION));
            }
            points.row(rows.row(row));
            if (!Double.isNaN(rows.markerSize(row))) {
                points.markerSize(rows.markerSizeName(), rows.markerSize(row));
            }
            if (rows.itemCount() == rows.size()) {
                points.add(place.getX(), place.getY(), rows.category(row), rows.name(row));
            } else if (row == 0 || rows.item(row - 1) != rows.item(row)) {
                points.add(place.getX(), place.getY(), rows.itemCategories(row), rows.name(row));
            }
        }
        return points.build().withPlane(plane);
    }

    /** Data sets are equal if they have the same rows and coordinates. How they were read does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dataset data && rows.equals(data.rows) && coordinates.equals(data.coordinates);
    }

    @Override
    public int hashCode() {
        return 31 * rows.hashCode() + coordinates.hashCode();
    }

    @Override
    public String toString() {
        return "Dataset[" + rows.itemCount() + " rows, " + coordinates + "]";
    }
}
