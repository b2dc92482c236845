package org.simplesets.internal.plan;

import java.util.List;
import java.util.function.Consumer;
import org.simplesets.drawing.Drawing;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/** Puts into words which of some points a plot has left without a shape, and why. */
public final class PlotNotices {
    private static final String NOISE = "(?i)-1|NA|N/A|NaN|noise|outliers?|\\(none\\)|"
            + "(un|not[ _]?)(labell?ed|assigned|known|classified|"
            + "clustered|annotated|identified|defined|determined|specified)";

    private PlotNotices() {}

    public static void report(Points points, Plotter.Result result, int minPoints, Consumer<Notice> notices) {
        Drawing drawing = result.drawing();
        int loose = drawing.looseCount();
        boolean isOverview = drawing.overviewPage().isPresent();
        if (drawing.shapes().isEmpty()
                && drawing.insets().stream()
                        .allMatch(inset ->
                                inset.drawing().orElse(drawing).shapes().isEmpty())) {
            notices.accept(noShapes(points, isOverview, minPoints).about(loose, List.of()));
        } else if (loose > 0) {
            String count = loose + " of " + points.itemCount() + " points " + (loose == 1 ? "is" : "are") + " loose";
            Notice notice = isOverview
                    ? Notice.of(
                            Notice.Kind.LOOSE_POINTS,
                            count + ", in no pattern that shows on this page; ",
                            Setting.NO_OVERVIEW,
                            " gives every point a shape")
                    : Notice.of(Notice.Kind.LOOSE_POINTS, count + ", with a marker but no shape");
            notices.accept(notice.about(loose, List.of()));
        }
        int elsewhere = points.itemCount() - drawing.points().itemCount() - loose;
        if (!isOverview && minPoints == 1 && elsewhere > 0) {
            notices.accept(Notice.of(
                            Notice.Kind.SHAPES_IN_INSET,
                            elsewhere
                                    + " points are too dense for the main view, and have their shapes in an inset only")
                    .about(elsewhere, List.of()));
        }
        for (String category : points.categories()) {
            if (category.matches(NOISE)
                    && points.categories().size() > 1
                    && points.background().isEmpty()) {
                notices.accept(Notice.of(
                        Notice.Kind.DOUBTFUL_CATEGORY,
                        "'" + category + "' may stand for no category; ",
                        Choice.of(Setting.NO_SHAPE, category),
                        " draws its points as grey dots"));
            }
        }
        if (result.choices().contains(Choice.of(Setting.NO_CORRIDORS))) {
            notices.accept(Notice.of(
                    Notice.Kind.PAST_LIMIT,
                    "the categories are too mixed to be one country each, so the map has exclaves and no corridors"));
        }
    }

    private static Notice noShapes(Points points, boolean isOverview, int minPoints) {
        if (minPoints > 1) {
            return Notice.of(
                    Notice.Kind.NO_SHAPES,
                    "there is no shape, since no pattern has as many points as ",
                    Choice.of(Setting.MIN_POINTS, minPoints),
                    " asks for");
        }
        if (!isOverview) {
            return Notice.of(Notice.Kind.NO_SHAPES, "there is no shape, since no pattern is given");
        }
        return points.categories().size() == 1
                ? Notice.of(
                        Notice.Kind.NO_SHAPES,
                        "there is no shape, since the points gather nowhere; ",
                        Setting.NO_OVERVIEW,
                        " gives every point a shape")
                : Notice.of(
                        Notice.Kind.NO_SHAPES,
                        "there is no shape, since no category prevails anywhere, plainly and beyond chance; ",
                        Setting.ONLY,
                        " shows where one gathers, and ",
                        Setting.NO_OVERVIEW,
                        " gives every point a shape");
    }
}
