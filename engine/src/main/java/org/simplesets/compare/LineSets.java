package org.simplesets.compare;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.internal.compare.spanning.SpanningPatterns;
import org.simplesets.notice.Choice;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * One short path through the points of each category, after Alper et al. (IEEE TVCG 2011). A path never crosses or
 * touches itself. The paths are drawn as SimpleSets draws patterns, and weave where they cross each other.
 */
public final class LineSets implements TunableMethod {
    private final Stage stage;

    private LineSets(Stage stage) {
        this.stage = stage;
    }

    /** {@return the method with its radius left open} */
    public static LineSets defaults() {
        return new LineSets(Stage.defaults());
    }

    /**
     * {@return these settings with another dilation radius} By default the data decides.
     *
     * @param radius half a path's width, in the units of the points
     * @throws IllegalArgumentException unless it is above 0 and at most 1e60
     */
    @Override
    public LineSets withRadius(double radius) {
        return new LineSets(stage.withRadius(radius));
    }

    /**
     * {@return these settings with another execution, which never changes a result}
     *
     * @param execution {@link Execution#parallel()} by default
     */
    @Override
    public LineSets withExecution(Execution execution) {
        return new LineSets(stage.withExecution(execution));
    }

    /**
     * {@return one path for each category, with its points in order}
     *
     * @param points the points
     */
    public Partition partition(Points points) {
        return new SpanningPatterns(points, stage.execution()).paths();
    }

    @Override
    public String name() {
        return "linesets";
    }

    @Override
    public OptionalDouble radius() {
        return stage.radius();
    }

    @Override
    public Drawing draw(Points points, Consumer<Choice> chosen) {
        return stage.reported(stage.weave(partition(points)), chosen).withMethod(name());
    }
}
