package org.simplesets.internal.tuning;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** The settings that suit some points. It measures them when first asked, and serves one thread. */
public final class Tuning {
    public static final double DENSE_STRAYS_PERCENT = 5;

    /** As in the paper's three maps. */
    private static final double RADIUS_PER_SPACING = 0.2;
    /** The time times the radius, likewise. */
    private static final double COVER_PER_SPACING = 0.9;

    /** Gives markers 0.5 mm across in a figure 85 mm wide. */
    private static final double RADII_PER_EXTENT = 110;

    private static final double DENSE_DISTANCE = 1.5;
    private static final double EARLIEST_TIME = 4;
    private static final double LATEST_TIME = 6;
    /** In dense data the spacing is that of the cores, and says nothing of the rims that the time decides. */
    private static final double DENSE_TIME = 5;

    private final Points points;
    private @Nullable Spread spread;

    public Tuning(Points points) {
        this.points = points;
    }

    private Spread spread() {
        if (spread == null) {
            spread = new Spread(points);
        }
        return spread;
    }

    /** The radius that looks best, and that the coordinates can resolve. It may pile up too many shapes. */
    public double radius() {
        if (spread().locations() == 1) {
            return drawable(1);
        }
        double spacing = spread().spacing();
        double foreign = spread().foreign();
        // A radius in step with the spacing can be too small to see. It may grow as far as the categories keep apart.
        double visible = spread().extent() / RADII_PER_EXTENT;
        double affordable = spacing > 0 ? foreign * Math.min(0.4 * foreign / spacing, 0.75) : 0;
        return drawable(Math.max(RADIUS_PER_SPACING * spacing, Math.min(visible, affordable)));
    }

    /**
     * The same, lowered until it is not too crowded. If no radius helps, the first is returned, for the drawing to
     * refuse with its reason.
     */
    public double radius(DoublePredicate isCrowded) {
        double best = radius();
        double radius = best;
        // A test can take a whole partition, so the steps grow.
        for (double step = 0.75; isCrowded.test(radius); step *= step) {
            double smaller = drawable(radius * step);
            if (smaller >= radius) {
                return best;
            }
            radius = smaller;
        }
        return radius;
    }

    /** Whether any partition could be too crowded. Unmerged points are about the worst, so they get a margin. */
    public boolean mayBeCrowded(double radius) {
        return Crowding.isCrowded(Partition.of(points, List.of()), 2 * radius);
    }

    private double drawable(double radius) {
        Vector2D size = points.bounds().getDiagonal();
        double least = Math.max(Precision.smallestRadius(points), (size.getX() + size.getY()) / 1e8);
        return Math.max(
                Precision.inTwoDigits(Math.min(radius, 1e60), RoundingMode.HALF_UP),
                Precision.inTwoDigits(least, RoundingMode.UP));
    }

    /** A time, in halves, by which neighbours at the usual spacing have merged. */
    public double time(double radius) {
        if (spread().locations() == 1 || isDense(radius)) {
            return DENSE_TIME;
        }
        double time = Math.rint(2 * COVER_PER_SPACING * spread().spacing() / radius) / 2;
        return Math.min(Math.max(time, EARLIEST_TIME), LATEST_TIME);
    }

    /** Whether most locations have another within one and a half radii. */
    public boolean isDense(double radius) {
        return spread().nearest() < DENSE_DISTANCE * radius;
    }
}
