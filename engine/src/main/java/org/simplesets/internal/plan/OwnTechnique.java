package org.simplesets.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.run.Execution;

/** SimpleSets itself. */
public final class OwnTechnique extends Technique {
    private final MethodSettings asked;
    private final int minPoints;

    public OwnTechnique(MethodSettings asked, int minPoints) {
        this.asked = asked;
        this.minPoints = minPoints;
    }

    @Override
    public Execution execution() {
        return asked.execution;
    }

    @Override
    OptionalDouble radius() {
        return asked.radius;
    }

    @Override
    boolean allowsOverview() {
        return asked.radius.isEmpty() && !asked.statesRules();
    }

    @Override
    Sketch inFull(ViewPlan view, List<Bounds2D> enlarged, OptionalDouble shared) {
        return sketch(
                new FullDetail(asked, view.surveyOfAny(), shared, new Thinning(view.points, view::survey, enlarged)));
    }

    private Sketch sketch(FullDetail detail) {
        detail.checkEarly();
        detail.merges();
        return new Sketch(
                given -> {
                    double time = Double.isNaN(given) ? detail.time() : given;
                    MethodSettings same = new MethodSettings(detail.settled());
                    same.time = OptionalDouble.of(time);
                    return SmallShapes.without(
                            detail.drawAt(time),
                            minPoints,
                            rest -> FullDetail.of(same, rest).draw());
                },
                time -> detail.choices(Double.isNaN(time) ? detail.time() : time));
    }

    /** The territories are the patterns, unless a rule is stated, or a time by which they are not yet covered. */
    @Override
    Sketch inOverview(ViewPlan view, Partition territories, double radius) {
        Partition shown = SmallShapes.without(territories, minPoints).withRadius(radius);
        double cover = shown.patterns().stream()
                .mapToDouble(pattern -> pattern.coverRadius().orElseThrow())
                .max()
                .orElse(0);
        double covered = Math.ceil(2 * cover / radius) / 2;
        MethodSettings rules = new MethodSettings(asked);
        rules.time = OptionalDouble.empty();
        Lazy<Sketch> divided = new Lazy<>(() -> divided(view, territories, radius));
        return new Sketch(
                given -> {
                    double time = Double.isNaN(given) ? asked.time.orElse(covered) : given;
                    return territories.patterns().isEmpty() || (time >= covered && !rules.statesRules())
                            ? FullDetail.drawn(shown.withTime(time), radius, OptionalDouble.empty(), 0, execution())
                            : divided.get().drawing().apply(given);
                },
                time -> Double.isNaN(time) ? List.of() : List.of(Choice.of(Setting.TIME, time)));
    }

    /** The paper's partition of the territories' points. */
    private Sketch divided(ViewPlan view, Partition territories, double radius) {
        MethodSettings settings = new MethodSettings(asked);
        settings.radius = OptionalDouble.of(radius);
        if (!asked.classic && !asked.routes()) {
            settings.strays = OptionalDouble.of(asked.strays.orElse(FullDetail.DENSE_STRAYS));
            settings.fuse = Optional.of(asked.fuse().orElse(true));
            settings.closing = OptionalDouble.of(asked.closing.orElse(FullDetail.CALM_CLOSING));
        }
        return sketch(new FullDetail(
                settings,
                view::survey,
                OptionalDouble.empty(),
                new Thinning(territories.points(), view::survey, List.of())));
    }

    @Override
    Technique forInset(ViewPlan view, double radius, Drawing main, List<Choice> chosen) {
        MethodSettings settings = new MethodSettings(asked);
        settings.radius = OptionalDouble.empty();
        settings.routes = Optional.of(asked.routes() || chosen.contains(Choice.of(Setting.ROUTES)));
        if (main.overviewPage().isEmpty()) {
            double time = main.partition().time().orElse(asked.time.orElse(0));
            // A smaller radius needs a later time to keep whole what the main view joins.
            double later = radius < main.radius() && view.survey().isLargelySolid()
                    ? Math.min(2 * time, FullDetail.time(view.survey(), radius, settings.routes()))
                    : time;
            boolean hasStrays = chosen.stream().anyMatch(choice -> choice.setting() == Setting.STRAYS);
            settings.time = OptionalDouble.of(Math.max(time, later));
            settings.strays = OptionalDouble.of(asked.strays.orElse(hasStrays ? FullDetail.DENSE_STRAYS : 0));
            settings.fuse = Optional.of(asked.fuse().orElse(chosen.contains(Choice.of(Setting.FUSE))));
            settings.closing = OptionalDouble.of(main.closing());
        }
        return new OwnTechnique(settings, minPoints);
    }
}
