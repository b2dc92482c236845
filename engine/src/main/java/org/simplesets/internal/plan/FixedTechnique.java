package org.simplesets.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.DrawingMethod;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** Shapes that cannot be drawn again at another scale: given patterns, or those of a method without settings. */
public final class FixedTechnique extends Technique {
    private final Function<Points, Sketch> drawer;

    /** What draws the insets beside given patterns that are an overview. */
    private final @Nullable Technique ofInsets;

    private FixedTechnique(@Nullable Technique ofInsets, Function<Points, Sketch> drawer) {
        this.ofInsets = ofInsets;
        this.drawer = drawer;
    }

    public static FixedTechnique of(DrawingMethod method, int minPoints) {
        return new FixedTechnique(
                null,
                points -> Sketch.of(SmallShapes.without(method.draw(points), minPoints, method::draw), List.of()));
    }

    public static FixedTechnique ofPatterns(MethodSettings asked, Function<Points, Partition> patterns, int minPoints) {
        return new FixedTechnique(new OwnTechnique(asked, minPoints), points -> {
            Drawing all = FullDetail.draw(asked, patterns.apply(points));
            Partition rest = SmallShapes.without(all, minPoints);
            Drawing drawing =
                    rest.patterns().size() == all.partition().patterns().size()
                            ? all
                            : FullDetail.draw(asked, rest.withRadius(all.radius()));
            return Sketch.of(
                    drawing,
                    asked.radius.isPresent() ? List.of() : List.of(Choice.of(Setting.RADIUS, drawing.radius())));
        });
    }

    @Override
    public Execution execution() {
        return Execution.sequential();
    }

    @Override
    OptionalDouble radius() {
        return OptionalDouble.empty();
    }

    @Override
    boolean allowsOverview() {
        return false;
    }

    @Override
    Sketch inFull(ViewPlan view, List<Bounds2D> enlarged, OptionalDouble shared) {
        return drawer.apply(view.points);
    }

    @Override
    Sketch inOverview(ViewPlan view, Partition territories, double radius) {
        Points points = ofInsets != null ? view.points : territories.points();
        return points.size() == 0 ? Sketch.of(SmallShapes.none(points, radius), List.of()) : drawer.apply(points);
    }

    @Override
    boolean isTunable() {
        return false;
    }

    @Override
    Optional<Technique> ofInsets(boolean isOverview) {
        return Optional.ofNullable(isOverview ? ofInsets : null);
    }

    @Override
    Technique forInset(ViewPlan view, double radius, Drawing main, List<Choice> chosen) {
        return this;
    }
}
