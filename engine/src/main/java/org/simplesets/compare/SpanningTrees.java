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
 * The shortest tree through the points of each category: the skeleton of Bubble Sets (Collins et al., IEEE TVCG 2009).
 * The trees are drawn as SimpleSets draws patterns, and weave where they cross each other.
 */
public final class SpanningTrees implements TunableMethod {
    private final Stage stage;

    private SpanningTrees(Stage stage) {
        this.stage = stage;
    }

    /** {@return the method with its radius left open} */
    public static SpanningTrees defaults() {
        return new SpanningTrees(Stage.defaults());
    }

    /**
     * {@return these settings with another dilation radius} By default the data decides.
     *
     * @param radius half a branch's width, in the units of the points
     * @throws IllegalArgumentException unless it is above 0 and at most 1e60
     */
    @Override
    public SpanningTrees withRadius(double radius) {
        return new SpanningTrees(stage.withRadius(radius));
    }

    /**
     * {@return these settings with another execution, which never changes a result}
     *
     * @param execution {@link Execution#parallel()} by default
     */
    @Override
    public SpanningTrees withExecution(Execution execution) {
        return new SpanningTrees(stage.withExecution(execution));
    }

    /**
     * {@return one Euclidean minimum spanning tree for each category}
     *
     * @param points the points
     */
    public Partition partition(Points points) {
        return new SpanningPatterns(points, stage.execution()).trees();
    }

    @Override
    public String name() {
        return "trees";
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
