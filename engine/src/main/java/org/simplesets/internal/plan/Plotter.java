package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.geo.Extent;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/** Draws all views of some points, and tells what it chose. */
public final class Plotter {
    /** A drawing, with the choices and the insets that must be stated to get it again. */
    public record Result(Drawing drawing, List<Choice> choices, List<Extent> insets) {}

    private final Points points;
    private final Request request;
    private final Technique technique;
    private final @Nullable SeriesPlan series;
    private final List<Extent> chosenInsets = new ArrayList<>();
    private final Views views;
    private final ViewPlan main;

    public Plotter(Points points, Request request, Technique technique, @Nullable SeriesPlan series) {
        boolean choosesInsets = request.choosesInsets() && (series == null || series.hasOneMember());
        this.points = points;
        this.request = request;
        this.technique = technique;
        this.series = series;
        chosenInsets.addAll(series != null ? series.insetsWith(points) : List.of());
        chosenInsets.addAll(choosesInsets ? InsetChoice.forOutliers(points, request.isChart()) : List.of());
        Bounds2D window = series != null && !series.hasOneMember() ? series.main() : views().main(points);
        main = new ViewPlan(
                points,
                window,
                Survey.millimetre(points, window, request.targets()),
                request.targets(),
                technique.execution());
        for (Extent box : choosesInsets ? InsetChoice.enlarged(main.survey(), window, views()) : List.<Extent>of()) {
            Bounds2D before = views().main(points);
            chosenInsets.add(box);
            // It must not be taken for a far group, which the main view would leave out.
            if (!views().main(points).equals(before)) {
                chosenInsets.remove(box);
            }
        }
        views = views();
    }

    private Views views() {
        List<Extent> boxes = Stream.concat(request.insets().stream(), chosenInsets.stream())
                .distinct()
                .toList();
        Bounds2D extent =
                request.extent() == null && series != null && series.hasInsets() ? series.main() : request.extent();
        Views own = Views.of(points, inPlane(boxes, points), extent);
        return series == null ? own : series.aligned(own);
    }

    static List<Bounds2D> inPlane(List<Extent> boxes, Points points) {
        return boxes.stream().map(box -> box.in(points.plane())).toList();
    }

    /** The result at a time, or for NaN at the one that was stated or chosen. */
    public DoubleFunction<Result> plan() {
        boolean isOverview = request.overview() != null
                ? request.overview()
                : technique.allowsOverview() && (series != null ? series.prefersOverview() : main.prefersOverview());
        if (!isOverview) {
            boolean shares = technique.radius().isEmpty() && technique.isTunable();
            Sketch sketch = technique.inFull(
                    main,
                    views.windowsAbove(1),
                    series != null && shares ? OptionalDouble.of(series.fullRadius()) : OptionalDouble.empty());
            return time ->
                    withInsets(sketch.drawing().apply(time), sketch.choices().apply(time), 1, time);
        }
        // A stated radius widens the same territories, so that it changes nothing else.
        double planned = series != null ? series.overviewRadius() : main.overviewRadius();
        double radius = technique.radius().orElse(planned);
        Sketch sketch = technique.inOverview(main, main.territories(planned), radius);
        return time -> {
            List<Choice> chosen = new ArrayList<>(sketch.choices().apply(time));
            if (technique.radius().isEmpty() && technique.isTunable()) {
                chosen.add(0, Choice.of(Setting.RADIUS, radius));
            }
            Drawing drawing = sketch.drawing().apply(time).withOverviewPage(request.page());
            Result result = withInsets(drawing, chosen, radius / planned, time);
            if (request.overview() == null) {
                chosen.add(Choice.of(Setting.OVERVIEW));
            }
            return new Result(result.drawing, chosen, result.insets);
        };
    }

    private Result withInsets(Drawing drawing, List<Choice> chosen, double widening, double time) {
        List<Inset> insets = new ArrayList<>();
        Optional<Technique> drawer = technique.ofInsets(drawing.overviewPage().isPresent());
        for (Inset inset : views.insets()) {
            Points own = drawer.isPresent() ? within(ViewPlan.withMargin(inset.window())) : null;
            insets.add(
                    own == null
                            ? inset
                            : inset.withDrawing(
                                    drawn(drawer.orElseThrow(), inset, own, drawing, chosen, widening, time)));
        }
        return new Result(
                insets.isEmpty() ? drawing : drawing.withInsets(insets, views.window()),
                chosen,
                List.copyOf(chosenInsets));
    }

    /** Beside an overview, an inset has the level of detail that suits it. */
    private Drawing drawn(
            Technique drawer,
            Inset inset,
            Points own,
            Drawing drawing,
            List<Choice> chosen,
            double widening,
            double time) {
        ViewPlan view = new ViewPlan(
                own, inset.window(), main.millimetre / inset.magnification(), request.targets(), technique.execution());
        if (drawing.overviewPage().isPresent() && view.prefersOverview()) {
            double planned = view.overviewRadius();
            double radius = RadiusChoice.drawable(own, widening * planned);
            return drawer.inOverview(view, view.territories(planned), radius)
                    .drawing()
                    .apply(time)
                    .withOverviewPage(request.page());
        }
        // It looks like the main view, unless its points have room for more, or that is bold and they have none.
        double alike = drawing.radius() / main.millimetre;
        double suiting = RadiusChoice.onPage(view.surveyOfAny().get());
        double good = Targets.GOOD_RADIUS * request.targets().closeness();
        double onPage = Math.max(Math.min(suiting, good), Math.min(alike, Math.max(suiting, good)));
        double radius = RadiusChoice.drawable(own, Math.min(onPage, 2 * suiting) * view.millimetre);
        return drawer.forInset(view, radius, drawing, chosen)
                .inFull(view, views.windowsAbove(inset.magnification()), OptionalDouble.of(radius))
                .drawing()
                .apply(Double.NaN);
    }

    private @Nullable Points within(Bounds2D box) {
        int[] inside = Views.within(points, box).toArray();
        if (inside.length == 0) {
            return null;
        }
        Points own = points.subset(inside);
        return points.background()
                .map(rest -> {
                    int[] near = Views.within(rest, box).toArray();
                    return near.length == 0 ? own : own.withBackground(rest.subset(near), points.noShape());
                })
                .orElse(own);
    }
}
