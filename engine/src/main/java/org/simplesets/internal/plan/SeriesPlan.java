package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Inset;
import org.simplesets.geo.Extent;
import org.simplesets.internal.survey.Survey;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** What the plots of a series share: their views, their level of detail and their radius. It serves any thread. */
public final class SeriesPlan {
    /** A member with under this share of the largest one's points has no say. */
    private static final double SMALLEST_WITH_SAY = 0.25;

    /** With more members, their panels are too small to hold an enlarged view. */
    private static final int MOST_ENLARGED = 9;

    private final List<Extent> boxes = new ArrayList<>();
    private final boolean hasOneMember;
    private final Views views;
    private final Bounds2D main;
    private final List<ViewPlan> leading;
    private final Lazy<Boolean> prefersOverview;
    private final Lazy<Double> overviewRadius;
    private final Lazy<Double> fullRadius;

    /** The whole has the points of all members, and all lie in one plane. */
    public SeriesPlan(Points whole, List<Points> members, Request request, Execution execution) {
        hasOneMember = members.size() == 1;
        boolean chooses = request.choosesInsets() && members.size() > 1;
        boxes.addAll(chooses ? InsetChoice.forOutliers(whole, request.isChart()) : List.of());
        main = Views.of(whole, Plotter.inPlane(boxes, whole), request.extent()).main(whole);
        if (chooses && members.size() <= MOST_ENLARGED) {
            // A panel has room to enlarge only the fullest part.
            InsetChoice.enlarged(
                            Survey.of(whole, main, request.targets()),
                            main,
                            Views.of(whole, Plotter.inPlane(boxes, whole), main))
                    .stream()
                    .limit(1)
                    .forEach(boxes::add);
        }
        views = Views.of(whole, Plotter.inPlane(boxes, whole), boxes.isEmpty() ? request.extent() : main);
        double millimetre = Survey.millimetre(whole, main, request.targets());
        int largest = members.stream().mapToInt(Points::size).max().orElseThrow();
        leading = members.stream()
                .filter(member -> member.size() >= SMALLEST_WITH_SAY * largest)
                .map(member -> new ViewPlan(member, main, millimetre, request.targets(), execution))
                .toList();
        prefersOverview = new Lazy<>(
                () -> 2 * leading.stream().filter(ViewPlan::prefersOverview).count() >= leading.size());
        overviewRadius = new Lazy<>(() ->
                leading.stream().mapToDouble(ViewPlan::overviewRadius).min().orElseThrow());
        fullRadius = new Lazy<>(
                () -> leading.stream().mapToDouble(this::fullRadius).min().orElseThrow());
    }

    private double fullRadius(ViewPlan member) {
        Survey survey = member.surveyOfAny().get();
        return RadiusChoice.lowered(
                member.points,
                RadiusChoice.of(survey),
                radius -> views.windowsAbove(1).isEmpty() && Thinning.mixedPointsPileUp(survey, radius));
    }

    /** What the main view of each member shows. */
    Bounds2D main() {
        return main;
    }

    /** Then methods are compared, and it chooses its own insets. */
    boolean hasOneMember() {
        return hasOneMember;
    }

    boolean hasInsets() {
        return !boxes.isEmpty();
    }

    /** Those of the insets in which a member has points. */
    List<Extent> insetsWith(Points member) {
        return boxes.stream()
                .filter(box -> Views.count(member.includingBackground(), box.in(member.plane())) > 0)
                .toList();
    }

    /** A member's views, with the magnifications that all members have. */
    Views aligned(Views own) {
        List<Inset> aligned = new ArrayList<>(own.insets());
        for (Inset common : views.insets()) {
            aligned.replaceAll(inset -> inset.window().equals(common.window()) ? common : inset);
        }
        return new Views(own.window(), aligned);
    }

    boolean prefersOverview() {
        return prefersOverview.get();
    }

    double overviewRadius() {
        return overviewRadius.get();
    }

    double fullRadius() {
        return fullRadius.get();
    }
}
