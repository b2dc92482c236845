package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.simplesets.geometry.pointset.ConvexHull;
import org.simplesets.geometry.pointset.PointIndex;
import org.simplesets.internal.survey.Quantiles;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Points;

/** Picks the points of a claim that a border may run through. The sparse fringe has none. */
final class Posts {
    /** The spacing is measured up to so many rows. */
    private static final int COMPANY = 8;

    /** The fringe is this many times as widely spaced as three quarters of the category. */
    private static final double FRINGE = 2.8;

    final List<Post> all = new ArrayList<>();

    /** In the plane. No link spans a void in which a disc of this radius would fit. */
    final double cover;

    Posts(Claim claim, Ground ground) {
        Survey survey = ground.survey;
        int category = claim.category;
        int[] cells = IntStream.of(claim.cells)
                .filter(cell -> survey.tally(cell, category) >= 0)
                .toArray();
        double[] spacings = spacings(cells, category, survey);
        DoubleUnaryOperator quantile =
                share -> Quantiles.of(share, cells.length, i -> spacings[i], i -> survey.count(cells[i], category));
        // A category that is sparse throughout may span more than the figure's others.
        double widest = survey.targets().cover(Math.max(ground.sparse, 0.65 * quantile.applyAsDouble(0.5)));
        double limit = Math.min(
                survey.targets().cover(Math.max(ground.sparse, 0.85 * quantile.applyAsDouble(0.5))),
                Math.max(FRINGE * quantile.applyAsDouble(0.75), survey.targets().calm()));
        cover = widest * survey.millimetre();
        Points points = survey.points();
        for (int i = 0; i < cells.length; i++) {
            // Many rows at one place are no fringe.
            if (spacings[i] <= limit || survey.count(cells[i], category) > COMPANY) {
                int[] own = survey.pointsIn(cells[i], category);
                int[] corners = ConvexHull.of(
                        IntStream.of(own).mapToDouble(points::x).toArray(),
                        IntStream.of(own).mapToDouble(points::y).toArray());
                for (int k = 0; k < (isInner(cells[i], claim, survey) ? 1 : corners.length); k++) {
                    int point = own[corners[k]];
                    all.add(new Post(
                            point, cells[i], points.x(point), points.y(point), spacings[i] * survey.millimetre()));
                }
            }
        }
    }

    /** For each cell, the side of the square that a location of the category has to itself there. */
    private static double[] spacings(int[] cells, int category, Survey survey) {
        PointIndex index = survey.indexOf(cells);
        double[] spacings = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int[] nearest = index.nearest(survey.x(cells[i]), survey.y(cells[i]), COMPANY + 1);
            // A tight group is as dense as it is by itself, however far the next one lies.
            double spacing = Targets.GRAIN;
            for (int k = 1, places = places(cells[i], category, survey); k < nearest.length; k++) {
                double reach = survey.distance(cells[i], cells[nearest[k]]);
                if (places > COMPANY && reach > 2 * FRINGE * spacing) {
                    break;
                }
                places += places(cells[nearest[k]], category, survey);
                spacing = Math.max(Targets.GRAIN, reach * Math.sqrt(Math.PI / k));
            }
            spacings[i] = spacing;
        }
        return spacings;
    }

    private static int places(int cell, int category, Survey survey) {
        return Math.min(survey.places(cell), survey.count(cell, category));
    }

    /** No border comes near a cell that has claimed ones of its category all around, so one point stands for it. */
    private static boolean isInner(int cell, Claim claim, Survey survey) {
        for (int step = 0; step < 9; step++) {
            int other = survey.beside(cell, step % 3 - 1, step / 3 - 1);
            if (other < 0 || survey.tally(other, claim.category) < 0 || !claim.has(other)) {
                return false;
            }
        }
        return true;
    }
}
