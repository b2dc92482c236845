package org.simplesets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.DrawingMethod;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Projection;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** Collects a plot's settings. What is not stated is chosen from the data. {@link Plot#builder} makes one. */
public final class PlotBuilder {
    /** A way to make a map of some places. */
    private interface Mapping {
        MapPlane of(double[] longitudes, double[] latitudes, @Nullable Extent shown);
    }

    private final Dataset data;
    private DrawingMethod method = SimpleSets.defaults();
    private Mapping mapping = FittedProjection.AUTO::fit;
    private boolean statesProjection;
    private @Nullable Aspect aspect;
    private @Nullable Extent extent;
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
     * Sets how a projection is fitted to longitudes and latitudes.
     *
     * @param projection {@link FittedProjection#AUTO} by default
     * @return this builder
     */
    public PlotBuilder projection(FittedProjection projection) {
        mapping = projection::fit;
        statesProjection = projection != FittedProjection.AUTO;
        return this;
    }

    /**
     * Sets a projection that is taken as it is.
     *
     * @param projection the projection
     * @return this builder
     */
    public PlotBuilder projection(Projection projection) {
        requireNonNull(projection, "the projection is null");
        mapping = (longitudes, latitudes, shown) -> MapPlane.of(projection, longitudes, latitudes);
        statesProjection = true;
        return this;
    }

    /**
     * Sets the aspect of a chart. The default is {@link Aspect#AUTO}; but {@link Aspect#EQUAL} if the method states its
     * radius, whose meaning a stretch would change.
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
     * Draws given patterns instead of finding some. The method must be {@link SimpleSets}, and gives the radius.
     *
     * @param patterns divides the points, which are in the order of the data's rows
     * @return this builder
     */
    public PlotBuilder patterns(Function<Points, Partition> patterns) {
        this.patterns = requireNonNull(patterns, "the patterns are null");
        return this;
    }

    /**
     * {@return the data as points, in the plane that these settings choose}
     *
     * @throws RefusedException if a row has no place on the map
     */
    public Points points() {
        return data.in(plane());
    }

    private Plane plane() {
        Coordinates coordinates = data.coordinates();
        Points rows = data.rows();
        if (coordinates.isLonLat()) {
            return mapping.of(
                    IntStream.range(0, rows.size()).mapToDouble(rows::x).toArray(),
                    IntStream.range(0, rows.size()).mapToDouble(rows::y).toArray(),
                    extent);
        }
        if (!mayStretch()) {
            return ChartPlane.plain();
        }
        boolean statesRadius =
                method instanceof TunableMethod tunable && tunable.radius().isPresent();
        Aspect chosen = aspect != null ? aspect : statesRadius ? Aspect.EQUAL : Aspect.AUTO;
        return ChartPlane.of(coordinates.xName(), coordinates.yName(), chosen.factorFor(data));
    }

    private boolean mayStretch() {
        return !data.coordinates().isLonLat() && data.coordinates().kind() != Coordinates.Kind.PLAIN;
    }

    private boolean statesStretch() {
        return aspect != null && !aspect.equals(Aspect.EQUAL) && !aspect.equals(Aspect.AUTO);
    }

    /**
     * {@return the plot}
     *
     * @throws RefusedException if the settings cannot work for the data; its notice says what would
     * @throws IllegalStateException if patterns are given to a method other than SimpleSets
     */
    public Plot build() {
        Points points = points();
        List<Choice> choices = new ArrayList<>();
        Drawing drawing;
        if (patterns != null) {
            drawing = simpleSets("given patterns are drawn").draw(patterns.apply(points));
            if (simpleSets("given patterns are drawn").radius().isEmpty()) {
                choices.add(Choice.of(Setting.RADIUS, drawing.radius()));
            }
        } else {
            drawing =
                    method instanceof TunableMethod tunable ? tunable.draw(points, choices::add) : method.draw(points);
        }
        return new Plot(drawing, extent, withAspect(choices, points, statesStretch()), notices());
    }

    /**
     * {@return the plots at all times up to the method's} They come from one filtration, which is made now, so each
     * costs only its drawing. The function takes a time in multiples of the radius.
     *
     * @throws RefusedException if a row has no place on the map
     * @throws IllegalStateException unless the method is SimpleSets, and is to find its own patterns
     */
    public DoubleFunction<Plot> buildOverTime() {
        if (patterns != null) {
            throw new IllegalStateException("given patterns have no time");
        }
        SimpleSets asked = simpleSets("patterns merge over time");
        Points points = points();
        SimpleSets tuned = asked.tunedTo(points);
        Filtration filtration = tuned.filtration(points);
        Extent shown = extent;
        boolean statesStretch = statesStretch();
        List<Notice> notices = notices();
        return time -> new Plot(
                tuned.draw(filtration.at(time)),
                shown,
                withAspect(OpenSettings.choices(asked, tuned, time), points, statesStretch),
                notices);
    }

    private SimpleSets simpleSets(String purpose) {
        if (method instanceof SimpleSets simpleSets) {
            return simpleSets;
        }
        throw new IllegalStateException(purpose + " only by SimpleSets, but the method is " + method);
    }

    /** A stated radius turns stretching off, so the aspect has to be stated with it. */
    private static List<Choice> withAspect(List<Choice> choices, Points points, boolean statesStretch) {
        List<Choice> all = new ArrayList<>(choices);
        if (points.plane() instanceof ChartPlane chart
                && chart.aspect() != 1
                && !(choices.isEmpty() && statesStretch)) {
            all.add(Choice.of(Setting.ASPECT, chart.aspect()));
        }
        return all;
    }

    private List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(data.notices());
        if (statesStretch() && !mayStretch()) {
            notices.add(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    Setting.ASPECT,
                    " is not applied: neither 'category x y' nor a map is ever stretched"));
        }
        if (statesProjection && !data.coordinates().isLonLat()) {
            notices.add(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    Setting.PROJECTION,
                    " is not applied: the columns are not named as ",
                    Setting.LONGITUDE,
                    " and ",
                    Setting.LATITUDE));
        }
        return notices;
    }
}
