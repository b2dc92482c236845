package org.simplesets.internal.plan;

import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.internal.overview.Overview;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** The points of one view on its part of the page, and what follows from their survey. Nothing is done until asked. */
final class ViewPlan {
    /** The share of a window's size by which points beyond it count too, so that shapes run on past its frame. */
    private static final double MARGIN = 0.1;

    final Points points;
    final double millimetre;
    private final Lazy<Survey> survey;
    private final Lazy<Overview> overview;

    ViewPlan(Points points, Bounds2D window, double millimetre, Targets targets, Execution execution) {
        this.points = points;
        this.millimetre = millimetre;
        Bounds2D surveyed = withMargin(window).intersection(points.bounds());
        survey = new Lazy<>(() -> new Survey(points, surveyed == null ? window : surveyed, millimetre, targets));
        overview = new Lazy<>(() -> new Overview(survey.get(), execution));
    }

    static Bounds2D withMargin(Bounds2D window) {
        return Boxes.grown(window, MARGIN * Boxes.longerSide(window));
    }

    Survey survey() {
        return survey.get();
    }

    /** For the radius and the time of full detail, which need some point to go by. */
    Supplier<Survey> surveyOfAny() {
        return new Lazy<>(() -> survey().cells() > 0 ? survey() : Survey.of(points));
    }

    boolean prefersOverview() {
        return survey().cells() > 0 && Detail.prefersOverview(survey(), overview);
    }

    /** In the plane. */
    double overviewRadius() {
        return RadiusChoice.drawable(
                points, Detail.overview(survey(), overview.get()).radius() * millimetre);
    }

    Partition territories(double radius) {
        return overview.get().partition(radius);
    }
}
