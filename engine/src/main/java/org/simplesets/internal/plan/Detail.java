package org.simplesets.internal.plan;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.simplesets.internal.drawing.dilation.DrawingRadii;
import org.simplesets.internal.overview.Overview;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.internal.survey.Tracks;

/**
 * One way to draw a view, with what it would cost a reader. The shares are of all rows, and are estimated from the
 * survey.
 *
 * @param radius in millimetres
 * @param shapes how many there are to take in: the paper's C1
 * @param loose the share that is joined to nothing: C2
 * @param buried the share that has another category's shape in its way: C3
 * @param accidents how many of the shapes show only what chance would give: C4
 */
record Detail(boolean isOverview, double radius, double shapes, double loose, double buried, double accidents) {
    /** So many shapes cost as much as having none, and so do far fewer that mean nothing. */
    private static final double HOPELESS_SHAPES = 600;

    private static final double HOPELESS_ACCIDENTS = 80;

    /** A few loose points are hardly missed. With this share, the shapes no longer stand for the data. */
    private static final double HOPELESS_LOOSE = 0.55;

    /** A shape in the way spoils two: the one that is covered, and the one that is cut. */
    private static final double BURIAL = 1.5;

    /** What it costs to explain that points are loose. It leaves a tie to the paper's method. */
    private static final double EXPLANATION = 0.05;

    /** What it costs if a shape is too thin to show its colour at all. */
    private static final double THINNESS = 0.25;

    /** Neighbours that agree this much more than by chance, as Cohen's kappa, make no pattern an accident. */
    private static final double FAIR_AGREEMENT = 0.25;

    double cost(Targets targets) {
        double good = Targets.GOOD_RADIUS * targets.closeness();
        return Math.sqrt(shapes / HOPELESS_SHAPES)
                + Math.min(1, loose * loose / (HOPELESS_LOOSE * HOPELESS_LOOSE))
                + BURIAL * buried
                + accidents / HOPELESS_ACCIDENTS
                + THINNESS * Math.max(0, 1 - radius / good)
                + (isOverview ? EXPLANATION : 0);
    }

    /** Lines need every point: an overview would break them wherever they cross. */
    static boolean prefersOverview(Survey survey, Lazy<Overview> overview) {
        double full = full(survey).cost(survey.targets());
        return full > EXPLANATION
                && !isOnTracks(survey)
                && overview(survey, overview.get()).cost(survey.targets()) < full;
    }

    /** Rounded values put points on lines too, but there the categories alternate. */
    private static boolean isOnTracks(Survey survey) {
        return (survey.hasSharedRows()
                        || survey.share(cell -> survey.foreignGap(cell) > survey.gap(cell) ? 1 : 0) > 0.6)
                && Tracks.longLink(survey).isPresent();
    }

    /** A row with no neighbour of its kind is a shape, and one with many is a small part of one. */
    static Detail full(Survey survey) {
        double radius = RadiusChoice.onPage(survey);
        double reach = 2 * survey.quantile(0.5, survey::spacing);
        double shapes = survey.rows()
                * survey.share(cell -> {
                    double company = 1 + survey.company(cell, reach);
                    return 1 / (company * Math.sqrt(company));
                });
        double near = Math.max(survey.targets().leastRadius(), 2 * Math.min(radius, Targets.GOOD_RADIUS));
        // A handful of points are read one by one, however they overlap.
        double buried = Math.min(1, survey.rows() / HOPELESS_ACCIDENTS)
                * survey.share(cell -> survey.foreignGap(cell) < near ? 1 : 0);
        double chance = Math.max(0, Math.min(1, 1 - survey.agreement() / FAIR_AGREEMENT));
        return new Detail(false, radius, shapes, 0, buried, chance * shapes);
    }

    /** A larger radius shows more colour, but takes more from the borders where territories meet. */
    static Detail overview(Survey survey, Overview overview) {
        Targets targets = survey.targets();
        double good = Targets.GOOD_RADIUS * targets.closeness();
        double roomy = Math.min(targets.largestRadius() / 1.5, survey.quantile(0.5, survey::spacing) / 4);
        double loose = 1 - overview.claimedShare();
        return DoubleStream.of(1, 0.87, 0.73, 0.6)
                .map(share -> Math.max(roomy, share * good))
                .mapToObj(radius -> new Detail(
                        true,
                        radius,
                        overview.claimants(),
                        loose,
                        (1 - loose) * overview.borderShare(new DrawingRadii(radius).exclusion() + radius),
                        0))
                .min(Comparator.comparingDouble(detail -> detail.cost(targets)))
                .orElseThrow();
    }
}
