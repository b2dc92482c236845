package org.simplesets.internal.figure.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.internal.figure.bands.Legend;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.names.Characters;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/** Puts into words what a figure could not show. */
record Remarks(Drawing drawing, FigureSettings settings, Looks looks) {

    /** In points. A smaller shape is all outline. */
    private static final double SMALLEST_VISIBLE_RADIUS = 0.1;
    /** In points. */
    private static final double ADVISED_RADIUS = 1;

    void report(Legend legend, DataStyle dataStyle, Consumer<Notice> notices) {
        Points points =
                settings.extent == null ? drawing.points() : drawing.points().includingBackground();
        int outside = 0;
        for (int point = 0; settings.extent != null && point < points.size(); point++) {
            Vector2D at = Vector2D.of(points.x(point), points.y(point));
            outside += settings.extent.contains(at)
                            || (point > 0 && points.item(point - 1) == points.item(point))
                            || drawing.insets().stream()
                                    .anyMatch(inset -> inset.window().contains(at))
                    ? 0
                    : 1;
        }
        if (outside > 0) {
            notices.accept(counting(
                    Notice.Kind.POINTS_OUTSIDE,
                    outside,
                    "the extent leaves out " + outside + " of " + count(points.itemCount(), "point", "points")));
        }
        if (legend.omitted() > 0) {
            notices.accept(counting(
                    Notice.Kind.NO_ROOM,
                    legend.omitted(),
                    "the legend has no room for " + count(legend.omitted(), "category", "categories"),
                    "; ",
                    Choice.of(Setting.TOP, Looks.TOLD_APART),
                    " draws all but the largest as grey dots"));
        }
        if (looks.tailLength() > 0) {
            notices.accept(counting(
                    Notice.Kind.LOOKS_REPEAT,
                    looks.tailLength(),
                    looks.tailLength() + " tiny categories without a shape are drawn grey; ",
                    Setting.NO_GREY_TAIL,
                    " keeps their colours"));
        }
        settings.insetWishes.stream()
                .filter(wish -> wish.inset(drawing).isEmpty())
                .forEach(wish -> notices.accept(Notice.of(
                        Notice.Kind.SETTING_IGNORED,
                        "no inset shows the place "
                                + Decimals.shortest(wish.place().getX()) + ","
                                + Decimals.shortest(wish.place().getY()) + "; state one with ",
                        Setting.INSET)));
        if (looks.repeats() > 0) {
            notices.accept(counting(
                    Notice.Kind.LOOKS_REPEAT,
                    looks.repeats(),
                    "the colour and the marker repeat for " + count(looks.repeats(), "category", "categories")));
        }
        reportSettings(dataStyle, notices);
    }

    private void reportSettings(DataStyle dataStyle, Consumer<Notice> notices) {
        Double lineWidth = settings.ink.lineWidth();
        if (lineWidth != null
                && Math.rint(100 * lineWidth)
                        < Math.rint(100 * dataStyle.paper().thinnestLine())) {
            notices.accept(Notice.of(
                    Notice.Kind.BELOW_PRINT_LIMIT,
                    "the outlines are thinner than the limit of ",
                    Decimals.shortest(dataStyle.paper().thinnestLine()),
                    "pt; set a larger ",
                    Setting.LINE_WIDTH));
        }
        reportUnknown(settings.looks.colours.keySet(), "a colour is set for", notices);
        reportUnknown(
                settings.looks.names.keySet().stream()
                        .filter(name -> !name.equals(Looks.OTHER))
                        .toList(),
                "a name is set for",
                notices);
        reportUnknown(settings.looks.first, "the order names", notices);
        if (dataStyle.radius() < SMALLEST_VISIBLE_RADIUS) {
            notices.accept(tooSmall(dataStyle));
        }
    }

    private void reportUnknown(Collection<String> categories, String setting, Consumer<Notice> notices) {
        for (String category : categories) {
            if (!drawing.points().includingBackground().categories().contains(category)
                    && !settings.looks.categories.contains(category)) {
                notices.accept(Notice.of(
                        Notice.Kind.SETTING_IGNORED,
                        setting + " '" + Characters.printable(category) + "', but no point has that category"));
            }
        }
    }

    private static Notice counting(Notice.Kind kind, int count, Object... message) {
        return Notice.of(kind, message).about(count, List.of());
    }

    /** A larger radius is advised only if it can be drawn. */
    private Notice tooSmall(DataStyle dataStyle) {
        BigDecimal radius = BigDecimal.valueOf(drawing.radius() * ADVISED_RADIUS / dataStyle.radius())
                .round(new MathContext(1, RoundingMode.UP));
        String start = "the shapes are too small to see at this size; choose a smaller extent, ";
        Notice notice = Crowding.mayRefuse(drawing.partition(), radius.doubleValue())
                ? Notice.of(
                        Notice.Kind.SHAPES_TOO_SMALL, start, "since the points are too crowded for a radius that shows")
                : Notice.of(
                                Notice.Kind.SHAPES_TOO_SMALL,
                                start,
                                "or a radius of ",
                                radius.stripTrailingZeros().toPlainString())
                        .advising(Choice.of(Setting.RADIUS, radius.doubleValue()));
        return notice.advising(Choice.of(Setting.EXTENT));
    }

    /** Tells if an overview is shown in a frame far from the room that it was planned for. */
    static Optional<Notice> otherPage(Drawing drawing, PageBox frame) {
        return drawing.overviewPage().flatMap(page -> {
            double fit = Math.max(frame.width() / page.getX(), frame.height() / page.getY()) / PageSettings.MILLIMETRE;
            // Margins, ticks and a legend beside the data take up to half of a small page.
            return fit > 0.5 * Math.min(1, page.getX() / 150) && fit < 1.5
                    ? Optional.empty()
                    : Optional.of(Notice.of(
                            Notice.Kind.OTHER_PAGE,
                            "the shapes were chosen for a page " + Decimals.shortest(page.getX())
                                    + "mm wide; for ones that suit this page, draw the points again with its ",
                            Setting.WIDTH));
        });
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
