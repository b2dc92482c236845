package org.simplesets.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.notice.Choice;
import org.simplesets.pattern.Partition;
import org.simplesets.run.Execution;

/** How a method draws one view. The fewest points that get a shape are its own concern. */
public abstract class Technique {
    Technique() {}

    public abstract Execution execution();

    /** The stated one. */
    abstract OptionalDouble radius();

    /** Whether the method's settings leave the level of detail open. */
    abstract boolean allowsOverview();

    /**
     * Gives every point a shape, but for those that larger views show in some windows, if there are too many.
     *
     * @param shared the radius that a series has settled
     */
    abstract Sketch inFull(ViewPlan view, List<Bounds2D> enlarged, OptionalDouble shared);

    /** Draws the points of some territories, with a radius. */
    abstract Sketch inOverview(ViewPlan view, Partition territories, double radius);

    /** Whether it takes a radius that is chosen for it. */
    boolean isTunable() {
        return true;
    }

    /** What draws the insets, unless they show the shapes of the main view. */
    Optional<Technique> ofInsets(boolean isOverview) {
        return Optional.of(this);
    }

    /** The same method for an inset at some radius, beside a main view with its choices. */
    abstract Technique forInset(ViewPlan view, double radius, Drawing main, List<Choice> chosen);
}
