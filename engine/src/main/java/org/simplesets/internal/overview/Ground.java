package org.simplesets.internal.overview;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.drawing.dilation.DrawingRadii;
import org.simplesets.internal.survey.Survey;
import org.simplesets.pattern.Points;

/** The surveyed cells in the plane, with the lengths that all territories there keep to. */
final class Ground {
    final Survey survey;
    final double radius;

    /** In millimetres: the spacing that nine tenths of all rows do not exceed. */
    final double sparse;

    final double calm;

    /** A shape is cut out around a point beneath it that is nearer to its pattern than this. */
    final double clearance;

    private final KdTree cells;

    Ground(Survey survey, double radius) {
        this.survey = survey;
        this.radius = radius;
        sparse = survey.quantile(0.9, survey::spacing);
        calm = survey.targets().calm() * survey.millimetre();
        clearance = radius + new DrawingRadii(radius).exclusion();
        cells = new KdTree(
                IntStream.range(0, survey.cells()).mapToDouble(survey::planeX).toArray(),
                IntStream.range(0, survey.cells()).mapToDouble(survey::planeY).toArray());
    }

    /** Whether a ring holds a cell that counts. */
    boolean hasAny(Ring ring, IntPredicate counts) {
        return ring.holdsAny(cells, counts);
    }

    /** The cell on whose ground the middle of a link lies. */
    int cellBetween(Post from, Post to) {
        return cells.nearest((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, Double.POSITIVE_INFINITY, cell -> true);
    }

    /** The cells that are in a territory, or within some distance of it. */
    int[] cellsNear(Territory territory, double distance) {
        return IntStream.range(0, survey.cells())
                .filter(cell -> territory.distanceTo(survey.planeX(cell), survey.planeY(cell), distance) <= distance)
                .toArray();
    }

    /** Whether a territory is of a category that a point's row is not in. */
    boolean isForeign(Territory territory, int point) {
        Points points = survey.points();
        return territory.category != points.categoryIndex(point)
                && !(survey.hasSharedRows()
                        && points.itemCategories(point)
                                .contains(points.categories().get(territory.category)));
    }
}
