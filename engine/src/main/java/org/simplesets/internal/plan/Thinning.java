package org.simplesets.internal.plan;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.sites.Sites;
import org.simplesets.internal.survey.Survey;
import org.simplesets.pattern.Points;

/**
 * Keeps a hotspot from shrinking every shape in full detail. Thousands of mixed points within a millimetre pile up more
 * shapes than the drawing takes. So where an inset shows such a place, one point of each category in each square of one
 * radius stands for the others, which have their shapes in the inset only.
 */
final class Thinning {
    /** Single points stand for the patterns, which are not known yet, and are somewhat smaller. */
    private static final double MARGIN = 1.2;

    private record Square(long column, long row, int category) {}

    private final Points points;
    private final Supplier<Survey> survey;
    private final List<Bounds2D> windows;

    /** For the points of a view, of which larger views show some windows. */
    Thinning(Points points, Supplier<Survey> survey, List<Bounds2D> windows) {
        this.points = points;
        this.survey = survey;
        this.windows = windows;
    }

    Points all() {
        return points;
    }

    /** Whether the points might pile up. Only their partition tells. */
    boolean mayBeNeeded(double radius) {
        return !windows.isEmpty() && mixedPointsPileUp(survey.get(), radius);
    }

    /** Whether they would even at a far smaller radius, so that their slow partition need not be tried. */
    boolean isSurelyNeeded(double radius) {
        return mayBeNeeded(radius / 4);
    }

    Points thinned(double radius) {
        Sites sites = new Sites(points);
        Set<Square> represented = new HashSet<>();
        // By item, so that a row in several categories stays whole.
        BitSet staying = new BitSet();
        for (int site = 0; site < sites.count(); site++) {
            Vector2D at = Vector2D.of(sites.xs[site], sites.ys[site]);
            if (!Boxes.anyContains(windows, at)
                    || represented.add(new Square(
                            (long) Math.floor(at.getX() / radius),
                            (long) Math.floor(at.getY() / radius),
                            sites.categories[site]))) {
                IntStream.of(sites.rowsAt(site)).forEach(point -> staying.set(points.item(point)));
            }
        }
        return points.withLoose(point -> !staying.get(points.item(point)));
    }

    static boolean mixedPointsPileUp(Survey survey, double radius) {
        int[] mixed = IntStream.range(0, survey.cells())
                .filter(cell -> survey.isMixed(cell))
                .flatMap(cell -> IntStream.of(survey.pointsIn(cell)))
                .toArray();
        return mixed.length > 0 && Crowding.isCrowdedUnmerged(survey.points().subset(mixed), MARGIN * radius);
    }
}
