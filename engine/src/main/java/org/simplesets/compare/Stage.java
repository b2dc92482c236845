package org.simplesets.compare;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.compare.spanning.BandOverlaps;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.drawing.Drawer;
import org.simplesets.internal.plan.RadiusChoice;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** The settings that all compared methods have, and the drawing stage of SimpleSets that they steer. */
record Stage(OptionalDouble radius, boolean fuse, Execution execution) {
    /** Bands under this share of the usual radius are not made thinner just to leave room. */
    private static final double THIN = 0.5;

    private static final double NETWORK_EFFORT = 1.25;

    static Stage defaults() {
        return new Stage(OptionalDouble.empty(), false, Execution.parallel());
    }

    Stage withRadius(double value) {
        return new Stage(Lengths.stated("the radius", value), fuse, execution);
    }

    Stage withFuse(boolean on) {
        return new Stage(radius, on, execution);
    }

    Stage withExecution(Execution other) {
        return new Stage(radius, fuse, Objects.requireNonNull(other, "the execution is null"));
    }

    /** The stated radius, or the one that SimpleSets would choose, so that the figures can be compared. */
    double radiusFor(Points points) {
        return radius.orElseGet(() -> RadiusChoice.of(points));
    }

    /** Draws some patterns. A radius that was left open shrinks where they would pile up too high. */
    Drawing draw(Partition partition) {
        return Drawer.draw(partition, radiusOf(partition), fuse, execution);
    }

    double radiusOf(Partition partition) {
        return radius.orElseGet(() -> RadiusChoice.of(partition));
    }

    /** A radius that keeps to a method's own limit. One that was left open shrinks, and a stated one is refused. */
    double within(Points points, double first, DoublePredicate allows, String limit) {
        if (allows.test(first)) {
            return first;
        }
        double working = RadiusChoice.lowered(points, first, allows.negate());
        if (working == first) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.PAST_LIMIT, limit + "; draw fewer points or categories, or use another method"));
        }
        if (radius.isPresent()) {
            String cause = "at the radius " + first + " " + limit + "; a radius of " + working + " works";
            throw new RefusedException(
                    Notice.of(Notice.Kind.TOO_CROWDED, cause).advising(Choice.of(Setting.RADIUS, working)));
        }
        return working;
    }

    /** For a method whose shapes cannot share a point. */
    static void requireOneCategoryEach(Points points, String method) {
        if (points.itemCount() < points.size()) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.UNSUITED_METHOD,
                    method + " cannot draw points that are in several categories; "
                            + "simplesets, bubblesets, kelpfusion, linesets, trees and hull can"));
        }
    }

    /** Draws paths or trees. A radius that was left open also shrinks where their bands would leave no room. */
    Drawing weave(Partition partition) {
        return Drawer.draw(partition, radiusOfLines(partition, 1, 1), fuse, execution);
    }

    /**
     * For links that will be routed and rounded, which is more work than weaving them as they are. Their usual half
     * width is in radii.
     */
    double radiusOfNetworks(Partition straight, double halfWidth) {
        return radiusOfLines(straight, halfWidth, NETWORK_EFFORT);
    }

    private double radiusOfLines(Partition partition, double halfWidth, double effort) {
        BandOverlaps weave = new BandOverlaps(partition, effort);
        if (radius.isPresent() && weave.allows(radius.getAsDouble())) {
            return radius.getAsDouble();
        }
        double usual = RadiusChoice.of(partition.points());
        double thin = THIN * usual;
        double chosen = RadiusChoice.lowered(
                partition.points(),
                usual,
                tried -> (tried > thin && weave.fillsBox(halfWidth * tried))
                        || !weave.allows(tried)
                        || Crowding.isCrowded(partition, tried));
        String limit = " overlap too often (the limit here is " + weave.mostOverlaps() + " pairs of links); ";
        if (!weave.allows(chosen)) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.PAST_LIMIT,
                    "the lines of " + partition.patterns().size() + " categories" + limit
                            + "draw fewer points or categories, or use another method"));
        }
        if (radius.isPresent()) {
            String cause =
                    "at the radius " + radius.getAsDouble() + " the lines" + limit + "a radius of " + chosen + " works";
            throw new RefusedException(
                    Notice.of(Notice.Kind.TOO_CROWDED, cause).advising(Choice.of(Setting.RADIUS, chosen)));
        }
        return chosen;
    }

    /** Tells of a drawing's radius, if that was left open. */
    Drawing reported(Drawing drawing, Consumer<Choice> chosen) {
        if (radius.isEmpty()) {
            chosen.accept(Choice.of(Setting.RADIUS, drawing.radius()));
        }
        return drawing;
    }
}
