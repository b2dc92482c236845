package org.simplesets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.DrawingMethod;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.figure.Length;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.Projection;
import org.simplesets.internal.plan.FixedTechnique;
import org.simplesets.internal.plan.OtherTechnique;
import org.simplesets.internal.plan.OwnTechnique;
import org.simplesets.internal.plan.PlotNotices;
import org.simplesets.internal.plan.Plotter;
import org.simplesets.internal.plan.Request;
import org.simplesets.internal.plan.SeriesPlan;
import org.simplesets.internal.plan.Technique;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** Collects a plot's settings. What is not stated is chosen from the data. {@link Plot#builder} makes one. */
public final class PlotBuilder {
    private static final String NO_INSETS = "none";

    private final Dataset data;
    private DrawingMethod method = SimpleSets.defaults();
    private @Nullable FittedProjection fitted;
    private @Nullable Projection given;
    private boolean yDown;
    private @Nullable Boolean choosesInsets;
    private final List<Extent> insets = new ArrayList<>();
    private @Nullable Aspect aspect;
    private @Nullable Extent extent;
    private @Nullable Boolean overview;
    private int minPoints = 1;
    private @Nullable Length width;
    private @Nullable Length height;
    private int panels = 1;
    private int columns;
    private @Nullable Series series;
    private @Nullable Function<Points, Partition> patterns;

    PlotBuilder(Dataset data) {
        this.data = requireNonNull(data, "the data is null");
    }

    /**
     * Sets the method and its settings, such as the radius and the time. On a map, lengths are in metres.
     *
     * @param method {@link SimpleSets#defaults()} by default
     * @return this builder
     */
    public PlotBuilder method(DrawingMethod method) {
        this.method = requireNonNull(method, "the method is null");
        return this;
    }

    /**
     * Sets how a projection is fitted to longitudes and latitudes. The default is {@link FittedProjection#CONFORMAL};
     * but unless an extent or the method's radius is stated, world-wide data gets equal areas, and a region with far
     * outliers north up.
     *
     * @param projection the way to fit it
     * @return this builder
     */
    public PlotBuilder projection(FittedProjection projection) {
        fitted = requireNonNull(projection, "the projection is null");
        given = null;
        return this;
    }

    /**
     * Sets a projection that is taken as it is.
     *
     * @param projection the projection
     * @return this builder
     */
    public PlotBuilder projection(Projection projection) {
        given = requireNonNull(projection, "the projection is null");
        return this;
    }

    /**
     * Sets the aspect of a chart. The default is {@link Aspect#AUTO}; but {@link Aspect#EQUAL} if the method states its
     * radius for full detail, whose meaning a stretch would change.
     *
     * @param aspect the aspect
     * @return this builder
     */
    public PlotBuilder aspect(Aspect aspect) {
        this.aspect = requireNonNull(aspect, "the aspect is null");
        return this;
    }

    /**
     * Shows exactly one part of the data. A fitted map is made so that this part lies on it in one piece.
     *
     * @param extent the part, in the data's coordinates
     * @return this builder
     */
    public PlotBuilder extent(Extent extent) {
        this.extent = requireNonNull(extent, "the extent is null");
        return this;
    }

    /**
     * Lets y point down, as the rows of an image do. Underlay images stay upright.
     *
     * @param yDown false by default
     * @return this builder
     */
    public PlotBuilder yDown(boolean yDown) {
        this.yDown = yDown;
        return this;
    }

    /**
     * Sets whether insets are chosen: for hotspots, and on a map for far outliers. By default they are, unless an
     * extent, an inset, patterns or a radius for full detail are stated.
     *
     * @param chosen whether to choose them
     * @return this builder
     */
    public PlotBuilder chooseInsets(boolean chosen) {
        choosesInsets = chosen;
        return this;
    }

    /**
     * Adds an inset. If it holds a few points far from the rest, the main view leaves those to it; otherwise it is
     * enlarged.
     *
     * @param inset the part that it shows, in the data's coordinates
     * @return this builder
     */
    public PlotBuilder inset(Extent inset) {
        insets.add(requireNonNull(inset, "the inset is null"));
        return this;
    }

    /**
     * Sets the level of detail. An overview gives shapes to the patterns that a reader could see on the page, and
     * leaves the other points {@linkplain Points#loose() loose}; full detail gives every point a shape. By default the
     * data decides, but any setting of SimpleSets and any other method mean full detail.
     *
     * <p>Beside an overview, a stated radius does not change which points are loose. A stated rule, or a time by which
     * the territories are not covered, has the paper's partition divide the others.
     *
     * @param overview false for full detail
     * @return this builder
     */
    public PlotBuilder overview(boolean overview) {
        this.overview = overview;
        return this;
    }

    /**
     * Sets the fewest points that get a shape, at either level of detail. The points of a smaller one are loose.
     *
     * @param fewest 1 by default
     * @return this builder
     * @throws IllegalArgumentException unless it is positive
     */
    public PlotBuilder minPoints(int fewest) {
        if (fewest < 1) {
            throw new IllegalArgumentException("a shape needs at least 1 point, not " + fewest);
        }
        minPoints = fewest;
        return this;
    }

    /**
     * Sets the width of the page that the choices are made for, and of the plot's figure. By default they are made for
     * 180 mm.
     *
     * @param width the width
     * @return this builder
     */
    public PlotBuilder width(Length width) {
        this.width = requireNonNull(width, "the width is null");
        return this;
    }

    /**
     * Sets the height likewise. By default the page may be a little higher than wide.
     *
     * @param height the height
     * @return this builder
     */
    public PlotBuilder height(Length height) {
        this.height = requireNonNull(height, "the height is null");
        return this;
    }

    /**
     * Has the choices made for one cell of a page of panels, rather than for the whole page.
     *
     * @param panels how many the page has
     * @param columns how many stand side by side, or 0 for the number that uses the page best
     * @return this builder
     * @throws IllegalArgumentException if there is no panel, or the columns are negative
     */
    public PlotBuilder panelOf(int panels, int columns) {
        if (panels < 1 || columns < 0) {
            throw new IllegalArgumentException("a page cannot have " + panels + " panels in " + columns + " columns");
        }
        this.panels = panels;
        this.columns = columns;
        return this;
    }

    /**
     * States all that a plan has. Its lengths and rules go to the method, so set that first.
     *
     * @param plan the plan
     * @return this builder
     * @throws IllegalArgumentException if a value is out of range, or neither a plot nor its method has some setting
     */
    public PlotBuilder plan(Plan plan) {
        plan.choices().forEach(this::with);
        return this;
    }

    private void with(Choice choice) {
        String value = choice.value().orElse("");
        switch (choice.setting()) {
            case OVERVIEW, NO_OVERVIEW -> overview(choice.setting() == Setting.OVERVIEW);
            case MIN_POINTS -> minPoints(Integer.parseInt(value));
            case WIDTH -> width(Length.parse(value));
            case HEIGHT -> height(Length.parse(value));
            case ASPECT -> aspect(Aspect.parse(value));
            case PROJECTION ->
                projection(
                        FittedProjection.valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_')));
            case Y_DOWN -> yDown(true);
            case EXTENT -> extent(Extent.parse(value));
            case INSET -> {
                if (value.equals(NO_INSETS)) {
                    chooseInsets(false);
                } else {
                    inset(Extent.parse(value));
                }
            }
            default -> {
                if (!(method instanceof TunableMethod tunable)) {
                    throw new IllegalArgumentException("the method cannot take " + choice);
                }
                method = tunable.with(choice);
            }
        }
    }

    /**
     * Draws given patterns instead of finding some. The method must be {@link SimpleSets}, and gives the radius. As an
     * {@linkplain #overview overview} they are the main view, and insets are chosen and drawn as usual.
     *
     * @param patterns divides the points, which are in the order of the data's rows
     * @return this builder
     */
    public PlotBuilder patterns(Function<Points, Partition> patterns) {
        this.patterns = requireNonNull(patterns, "the patterns are null");
        return this;
    }

    /**
     * Draws the data as one of a series: in the plane that suits the whole, and unless the method states one, with the
     * series' level of detail and radius. Give every plot of the series the same other settings.
     *
     * @param series one that has this data as a member
     * @return this builder
     */
    public PlotBuilder series(Series series) {
        this.series = requireNonNull(series, "the series is null");
        return this;
    }

    /**
     * {@return the data as points, in the plane that these settings choose}
     *
     * @throws RefusedException if a row has no place on the map
     */
    public Points points() {
        return points(choice -> {});
    }

    private Points points(Consumer<Choice> chosen) {
        if (series == null) {
            return plane().points(data, chosen);
        }
        Series.Basis basis = series.basis(plane());
        basis.choices().forEach(chosen);
        return data.in(basis.whole().plane());
    }

    /** A radius for full detail is in the data's own units, and asks for the one view that it was picked for. */
    private boolean keepsUnits() {
        return method instanceof TunableMethod tunable && tunable.radius().isPresent() && !Boolean.TRUE.equals(level());
    }

    private @Nullable Boolean level() {
        return (overview == null && method instanceof SimpleSets own) ? own.settings.overview.orElse(null) : overview;
    }

    private PlaneSettings plane() {
        return new PlaneSettings(fitted, given, aspect, yDown, extent, keepsUnits());
    }

    private Request request(Points points, @Nullable Boolean level) {
        boolean usual = method instanceof TunableMethod
                && !keepsUnits()
                && extent == null
                && (patterns == null || Boolean.TRUE.equals(level))
                && insets.isEmpty();
        Bounds2D shown = extent == null ? null : extent.in(points.plane());
        Points whole = series == null ? points : series.basis(plane()).whole();
        Vector2D page = Request.page(millimetres(width), millimetres(height));
        return new Request(
                panels == 1
                        ? page
                        : Request.cell(
                                page,
                                panels,
                                columns,
                                shown != null
                                        ? shown
                                        : whole.includingBackground().bounds()),
                // Methods that are compared get the same points.
                (level == null && series != null && series.hasOneMember()) ? Boolean.FALSE : level,
                List.copyOf(insets),
                Objects.requireNonNullElse(choosesInsets, usual),
                data.coordinates().isChart(),
                shown);
    }

    private static OptionalDouble millimetres(@Nullable Length length) {
        return length == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(length.points() / Length.mm(1).points());
    }

    /**
     * {@return the plot}
     *
     * @throws RefusedException if the settings cannot work for the data; its notice says what would
     * @throws IllegalStateException if patterns are given to a method other than SimpleSets
     */
    public Plot build() {
        return plots(level()).apply(Double.NaN);
    }

    /**
     * {@return the plots at all times up to the method's} They come from one filtration, which is made now, so each
     * costs only its drawing. The function takes a time in multiples of the radius. They are in full detail, unless an
     * overview is asked for.
     *
     * @throws RefusedException if a row has no place on the map
     * @throws IllegalStateException unless the method is SimpleSets, and is to find its own patterns
     */
    public DoubleFunction<Plot> buildOverTime() {
        if (patterns != null) {
            throw new IllegalStateException("given patterns have no time");
        }
        simpleSets("patterns merge over time");
        DoubleFunction<Plot> plots = plots(Boolean.TRUE.equals(level()));
        return time -> {
            if (Double.isNaN(time)) {
                throw new IllegalArgumentException("the time is not a number");
            }
            return plots.apply(time);
        };
    }

    /** The function takes a time, or NaN for the method's own. It does not see later changes of this builder. */
    private DoubleFunction<Plot> plots(@Nullable Boolean level) {
        List<Choice> ofPlane = new ArrayList<>();
        Points points = points(ofPlane::add);
        Request request = request(points, level);
        Technique technique = technique();
        SeriesPlan shared = series == null ? null : series.plan(plane(), request, technique.execution());
        DoubleFunction<Plotter.Result> results = new Plotter(points, request, technique, shared).plan();
        List<Notice> notices = new ArrayList<>(data.notices());
        plane().report(data, notices::add);
        // A stated radius turns stretching off, so the aspect has to be stated with it.
        List<Choice> stretch = points.plane() instanceof ChartPlane chart && Math.abs(chart.aspect()) != 1
                ? List.of(Choice.of(Setting.ASPECT, Math.abs(chart.aspect())))
                : List.of();
        boolean statesStretch = plane().statesStretch();
        Plan stated = stated(request);
        Plot.Page page = new Plot.Page(extent, panels == 1 ? width : null, panels == 1 ? height : null);
        int fewest = minPoints;
        return time -> {
            Plotter.Result result = results.apply(time);
            List<Choice> choices = new ArrayList<>(result.choices());
            choices.addAll(statesStretch && choices.isEmpty() ? List.of() : stretch);
            choices.addAll(ofPlane);
            result.insets().forEach(box -> choices.add(Choice.of(Setting.INSET, box.toString())));
            List<Notice> told = new ArrayList<>(notices);
            PlotNotices.report(points, result, fewest, told::add);
            return new Plot(result.drawing(), page, stated, choices, told);
        };
    }

    private Technique technique() {
        if (patterns != null) {
            return FixedTechnique.ofPatterns(simpleSets("given patterns are drawn").settings, patterns, minPoints);
        }
        if (method instanceof SimpleSets own) {
            return new OwnTechnique(own.settings, minPoints);
        }
        return method instanceof TunableMethod tunable
                ? new OtherTechnique(tunable, minPoints)
                : FixedTechnique.of(method, minPoints);
    }

    /** The part of a plan that is known before anything is drawn. */
    private Plan stated(Request request) {
        List<Choice> stated = new ArrayList<>();
        if (panels > 1 || width != null) {
            stated.add(Choice.of(
                    Setting.WIDTH,
                    (panels > 1 || width == null ? Length.mm(request.page().getX()) : width).toString()));
        }
        if (panels > 1 || height != null) {
            stated.add(Choice.of(
                    Setting.HEIGHT,
                    (panels > 1 || height == null ? Length.mm(request.page().getY()) : height).toString()));
        }
        Optional.ofNullable(fitted).ifPresent(kind -> stated.add(Choice.of(Setting.PROJECTION, kind.toString())));
        Optional.ofNullable(aspect).ifPresent(kind -> stated.add(Choice.of(Setting.ASPECT, kind.toString())));
        Optional.ofNullable(extent).ifPresent(box -> stated.add(Choice.of(Setting.EXTENT, box.toString())));
        stated.addAll(yDown ? List.of(Choice.of(Setting.Y_DOWN)) : List.of());
        stated.addAll(minPoints > 1 ? List.of(Choice.of(Setting.MIN_POINTS, minPoints)) : List.of());
        stated.add(Choice.of(Setting.INSET, NO_INSETS));
        insets.forEach(box -> stated.add(Choice.of(Setting.INSET, box.toString())));
        if (method instanceof TunableMethod tunable) {
            tunable.radius().ifPresent(radius -> stated.add(Choice.of(Setting.RADIUS, radius)));
        }
        stated.addAll(method instanceof SimpleSets own ? own.settings.choices() : List.of());
        return Plan.of(stated);
    }

    private SimpleSets simpleSets(String purpose) {
        if (method instanceof SimpleSets simpleSets) {
            return simpleSets;
        }
        throw new IllegalStateException(purpose + " only by SimpleSets, but the method is " + method);
    }
}
