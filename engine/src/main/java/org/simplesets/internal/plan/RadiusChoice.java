package org.simplesets.internal.plan;

import java.math.RoundingMode;
import java.util.function.DoublePredicate;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.internal.survey.Quantiles;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/**
 * The radius at which every point has a shape: in step with the spacing, but large enough to see where there is room.
 */
public final class RadiusChoice {
    /** As in the paper's three maps. */
    private static final double RADIUS_PER_SPACING = 0.2;

    /** In radii: what each further category of a row adds to its shapes, on average. */
    private static final double NESTED_WIDTH = 0.3;

    private RadiusChoice() {}

    /** For the usual page. It may pile up too many shapes. */
    public static double of(Points points) {
        return of(Survey.of(points));
    }

    /** One at which some patterns do not pile up. */
    public static double of(Partition partition) {
        return lowered(partition.points(), of(partition.points()), radius -> Crowding.isCrowded(partition, radius));
    }

    static double of(Survey survey) {
        return drawable(survey.points(), onPage(survey) * survey.millimetre());
    }

    /** In millimetres. */
    static double onPage(Survey survey) {
        double spacing = survey.quantile(0.5, survey::spacing);
        double gap = survey.quantile(0.5, survey::foreignGap);
        // It may grow as far as the categories keep apart.
        double affordable = gap * Math.min(0.4 * gap / spacing, 0.75);
        double radius = Math.max(RADIUS_PER_SPACING * spacing, Math.min(Targets.GOOD_RADIUS, affordable));
        // On a lattice, hulls and banks make a maze. With a radius over half a step, neighbours fuse instead.
        double step = survey.quantile(0.8, survey::gap);
        if (step < 1.1 * survey.quantile(0.2, survey::gap) && survey.isLargelySolid()) {
            return Math.min(
                    Math.max(radius, 0.55 * step), 1.5 * survey.targets().largestRadius());
        }
        Points points = survey.points();
        radius /= 1 + NESTED_WIDTH * (Math.min(4, (double) points.size() / points.itemCount()) - 1);
        // Where most points crowd into a small part of the page, the rest must still show.
        double room = Quantiles.of(
                0.5, survey.cells(), survey::spacing, cell -> survey.rows(cell) * square(survey.spacing(cell)));
        return Math.min(
                Math.max(radius, Math.min(survey.targets().leastRadius(), room / 3)),
                survey.targets().largestRadius());
    }

    private static double square(double side) {
        return side * side;
    }

    /** A radius in two digits, so that it can be stated again, and that the coordinates can resolve. */
    static double drawable(Points points, double radius) {
        Vector2D size = points.bounds().getDiagonal();
        double least = Math.max(Precision.smallestRadius(points), (size.getX() + size.getY()) / 1e8);
        return Math.max(
                Precision.inTwoDigits(Math.min(radius, 1e60), RoundingMode.HALF_UP),
                Precision.inTwoDigits(least, RoundingMode.UP));
    }

    /** Lowers a radius while it is too large. If none helps, the first is returned, for the drawing to refuse. */
    public static double lowered(Points points, double first, DoublePredicate isTooLarge) {
        double radius = first;
        // A test can take a whole partition, so the steps grow.
        for (double step = 0.75; isTooLarge.test(radius); step *= step) {
            double smaller = drawable(points, radius * step);
            if (smaller >= radius) {
                return first;
            }
            radius = smaller;
        }
        return radius;
    }
}
