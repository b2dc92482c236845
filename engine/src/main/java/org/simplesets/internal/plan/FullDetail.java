package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.drawing.Drawer;
import org.simplesets.internal.partition.MergeForest;
import org.simplesets.internal.partition.Partitioner;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Tracks;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** The paper's method on some points, with what its settings leave open settled from a survey. */
public final class FullDetail {
    public static final String METHOD = "simplesets";

    static final double DENSE_STRAYS = 5;

    /** In radii. It leaves no pinched waist, and no hole that a disc misses. */
    static final double CALM_CLOSING = 1.5;

    /** The time times the radius, as in the paper's three maps. */
    private static final double COVER_PER_SPACING = 0.9;

    private final MethodSettings asked;
    private final Supplier<Survey> survey;
    private final Thinning thinning;
    private MethodSettings settled;
    private Points points;
    private @Nullable MergeForest merges;

    /**
     * @param survey asked only if the radius or the time is open
     * @param planned the radius to take if none is stated, unless it piles up too many shapes
     */
    FullDetail(MethodSettings asked, Supplier<Survey> survey, OptionalDouble planned, Thinning thinning) {
        this.asked = asked;
        this.survey = survey;
        this.thinning = thinning;
        settled = new MethodSettings(asked);
        if (asked.leavesRoutesOpen() && survey.get().hasSharedRows()) {
            Tracks.longLink(survey.get()).ifPresent(link -> settled.routes = Optional.of(true));
        }
        double first = asked.radius.orElseGet(() -> planned.orElseGet(() -> RadiusChoice.of(survey.get())));
        points = settleAt(first);
        if (asked.radius.isEmpty() && RadiusChoice.lowered(points, first, this::isCrowdedAt) != radius()) {
            settleAt(first);
        }
    }

    /** For the usual page. */
    public static FullDetail of(MethodSettings asked, Points points) {
        Lazy<Survey> survey = new Lazy<>(() -> Survey.of(points));
        return new FullDetail(asked, survey, OptionalDouble.empty(), new Thinning(points, survey, List.of()));
    }

    /** In dense data only the partition tells. Unmerged points are about the worst, so they get a margin. */
    private boolean isCrowdedAt(double radius) {
        if (radius != radius()) {
            settleAt(radius);
        }
        return Crowding.isCrowdedUnmerged(points, 2 * radius) && Crowding.isCrowded(merges().at(time()), radius);
    }

    private Points settleAt(double radius) {
        settleAt(radius, thinning.all());
        if (thinning.mayBeNeeded(radius)
                && (thinning.isSurelyNeeded(radius) || Crowding.isCrowded(merges().at(time()), radius))) {
            settleAt(radius, thinning.thinned(radius));
        }
        return points;
    }

    private void settleAt(double radius, Points shaped) {
        points = shaped;
        merges = null;
        boolean isOpen = asked.radius.isEmpty() || asked.time.isEmpty();
        boolean mayBeDense = !asked.classic
                && !settled.routes()
                && (asked.strays.isEmpty() || asked.fuse().isEmpty());
        boolean dense = mayBeDense && ((isOpen && survey.get().isLargelySolid()) || Density.isDense(points, radius));
        double bridge = asked.bridge.orElse(0);
        double closing = asked.radius.isPresent() ? Drawing.USUAL_CLOSING : CALM_CLOSING;
        settled.radius = OptionalDouble.of(radius);
        settled.time = OptionalDouble.of(asked.time.orElseGet(() -> time(survey.get(), radius, settled.routes())));
        settled.strays = OptionalDouble.of(asked.strays.orElse(dense ? DENSE_STRAYS : 0));
        settled.closing =
                OptionalDouble.of(asked.closing.orElse(bridge > 0 ? Math.max(closing, bridge + 0.5) : closing));
        settled.bridge = OptionalDouble.of(bridge);
        settled.tunedFuse = Optional.of(asked.fuse().orElse(dense || bridge > 0));
    }

    /** In halves: the time by which all but the sparsest neighbours have merged, or all links of a route. */
    static double time(Survey survey, double radius, boolean routes) {
        double onPage = radius / survey.millimetre();
        double sparse = survey.quantile(0.9, survey::spacing);
        if (routes) {
            return Math.max(2, Math.floor(2.5 * Tracks.longLink(survey).orElse(sparse) / onPage) / 2);
        }
        double spacing = survey.isLargelySolid() ? 1.5 * sparse : survey.quantile(0.6, survey::spacing);
        // A few points are far apart beside the largest radius, and need a late time.
        double latest = onPage >= 0.9 * survey.targets().largestRadius() ? 32 : 8;
        return Math.max(4, Math.min(latest, Math.rint(2 * COVER_PER_SPACING * spacing / onPage) / 2));
    }

    /** With nothing open. */
    public MethodSettings settled() {
        return settled;
    }

    public double radius() {
        return settled.radius.orElseThrow();
    }

    public double time() {
        return settled.time.orElseThrow();
    }

    public MergeForest merges() {
        if (merges == null) {
            merges = Partitioner.run(points, settled.rules(), time(), settled.execution);
        }
        return merges;
    }

    /** Refuses a stated radius that plainly piles up too many shapes, before all points are partitioned. */
    void checkEarly() {
        if (asked.radius.isPresent() && merges == null) {
            Crowding.checkEarly(
                    points,
                    radius(),
                    sample -> Partitioner.run(sample, settled.rules(), time(), Execution.sequential())
                            .at(time()));
        }
    }

    public Drawing draw() {
        checkEarly();
        return drawAt(time());
    }

    Drawing drawAt(double time) {
        if (!(time >= 0 && time <= time())) {
            throw new IllegalArgumentException(
                    "the time must be from 0 to " + time() + ", where the filtration ends, but is " + time);
        }
        return drawn(
                settled, merges().at(time).withRadius(radius()), settled.fuse().orElseThrow());
    }

    /** What must be stated besides the settings asked for, to get the drawing at some time. */
    public List<Choice> choices(double time) {
        List<Choice> choices =
                new ArrayList<>(List.of(Choice.of(Setting.RADIUS, radius()), Choice.of(Setting.TIME, time)));
        if (asked.routes.isEmpty() && settled.routes()) {
            choices.add(Choice.of(Setting.ROUTES));
        }
        if (asked.strays.isEmpty() && settled.strays.orElseThrow() > 0) {
            choices.add(Choice.of(Setting.STRAYS, settled.strays.orElseThrow()));
        }
        boolean fuses = settled.fuse().orElseThrow();
        if (asked.fuse().isEmpty() && fuses) {
            choices.add(Choice.of(Setting.FUSE));
        }
        if (asked.closing.isEmpty() && asked.radius.isEmpty() && fuses) {
            choices.add(Choice.of(Setting.CLOSING, settled.closing.orElseThrow()));
        }
        return asked.radius.isPresent() && asked.time.isPresent() && choices.size() == 2 ? List.of() : choices;
    }

    /** The settings for drawing some patterns. If these settings found them, they are drawn as in one go. */
    public static MethodSettings settled(MethodSettings asked, Partition partition) {
        MethodSettings known = new MethodSettings(asked);
        if (partition.points().size() == 0) {
            known.radius =
                    OptionalDouble.of(asked.radius.orElse(partition.radius().orElse(1)));
            known.time = OptionalDouble.of(asked.time.orElse(0));
            return of(known, partition.points().includingBackground()).settled;
        }
        if (partition.time().isPresent() && (asked.radius.isEmpty() || asked.time.isEmpty())) {
            MethodSettings own = of(asked, partition.points()).settled;
            if (asked.radius.isPresent() || partition.radius().isEmpty() || own.radius.equals(partition.radius())) {
                return own;
            }
        }
        known.radius = OptionalDouble.of(
                asked.radius.orElseGet(() -> partition.radius().orElseGet(() -> RadiusChoice.of(partition))));
        known.time = OptionalDouble.of(
                asked.time.orElseGet(() -> time(Survey.of(partition.points()), known.radius.orElseThrow(), false)));
        return of(known, partition.points()).settled;
    }

    /** Patterns that no filtration made are fused only if that was asked for. */
    public static Drawing draw(MethodSettings asked, Partition partition) {
        MethodSettings settled = settled(asked, partition);
        return drawn(
                settled,
                partition,
                partition.time().isPresent() ? settled.fuse().orElseThrow() : asked.fuse.orElse(false));
    }

    private static Drawing drawn(MethodSettings settled, Partition partition, boolean fuse) {
        return drawn(
                partition,
                settled.radius.orElseThrow(),
                fuse ? settled.closing : OptionalDouble.empty(),
                settled.bridge.orElseThrow(),
                settled.execution);
    }

    /** The shapes are fused if there is a closing. */
    static Drawing drawn(
            Partition partition, double radius, OptionalDouble closing, double bridge, Execution execution) {
        return CoverRadii.statedIn(Drawer.draw(partition, radius, closing, bridge, execution), execution)
                .withMethod(METHOD)
                .withClosing(closing.orElse(Drawing.USUAL_CLOSING));
    }
}
