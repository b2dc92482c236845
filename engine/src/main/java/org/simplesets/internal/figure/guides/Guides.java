package org.simplesets.internal.figure.guides;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/**
 * The axes or the graticule, and the scale bar, that a figure has: those asked for, or else those that suit its plane.
 *
 * @param metresPerUnit for the scale bar, if there is one
 */
public record Guides(@Nullable FrameGuide frame, @Nullable Double metresPerUnit) {
    /** By what factor the scale may differ from that in the middle before a bar misleads. */
    private static final double EVEN_SCALE = 1.15;

    private static final int DIRECTIONS = 12;

    /** The guides for a figure that shows an extent, or else all the points. */
    public static Guides of(GuideSettings asked, Drawing drawing, @Nullable Bounds2D extent, Consumer<Notice> notices) {
        Points points = drawing.points();
        Axes axes = asked.axes != null ? asked.axes.in(points.plane()) : axes(asked, points.plane(), notices);
        Double metresPerUnit = asked.metresPerUnit;
        if (metresPerUnit == null && !Boolean.FALSE.equals(asked.showsScaleBar)) {
            metresPerUnit = points.plane() instanceof MapPlane map
                    ? scaleOfMap(
                            asked,
                            map,
                            drawing,
                            extent != null ? extent : drawing.window().orElse(null),
                            notices)
                    : scaleOfChart(asked, (ChartPlane) points.plane(), notices);
        }
        axes = axes == null ? null : axes.renamed(asked.xLabel, asked.yLabel);
        Guides guides = new Guides(
                axes != null && asked.showsArrows ? new AxisArrows(axes.x(), axes.y()) : axes, metresPerUnit);
        if (Boolean.TRUE.equals(asked.showsGraticule)) {
            if (points.plane() instanceof MapPlane map) {
                return guides.withGraticule(map);
            }
            notices.accept(Notice.of(Notice.Kind.SETTING_IGNORED, "only a map has a graticule"));
        }
        return guides;
    }

    /** These guides with a graticule, unless they have axes. */
    public Guides withGraticule(MapPlane map) {
        return frame != null ? this : new Guides(new Graticule(map), metresPerUnit);
    }

    private static @Nullable Axes axes(GuideSettings asked, Plane plane, Consumer<Notice> notices) {
        if (plane instanceof ChartPlane chart) {
            Axes axes = new Axes(AxisScale.named(chart.xName()), AxisScale.named(chart.yName()))
                    .in(chart)
                    .renamed(asked.xLabel, asked.yLabel);
            boolean named = !axes.x().name().isEmpty() || !axes.y().name().isEmpty();
            return asked.showsArrows || Objects.requireNonNullElse(asked.showsAxes, named || !isLinear(chart))
                    ? axes
                    : null;
        }
        if (asked.showsArrows
                || Objects.requireNonNullElse(asked.showsAxes, asked.xLabel != null || asked.yLabel != null)) {
            notices.accept(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    "a map has no axes; to plot degrees as plain numbers, name the columns with ",
                    Setting.X,
                    " and ",
                    Setting.Y));
        }
        return null;
    }

    private static boolean isLinear(ChartPlane chart) {
        return chart.xScale() == Scale.LINEAR && chart.yScale() == Scale.LINEAR;
    }

    private static @Nullable Double scaleOfChart(GuideSettings asked, ChartPlane chart, Consumer<Notice> notices) {
        boolean isEven = Math.abs(chart.aspect()) == 1 && isLinear(chart);
        if (asked.showsScaleBar != null && !isEven) {
            notices.accept(
                    isLinear(chart)
                            ? Notice.of(
                                    Notice.Kind.SETTING_IGNORED,
                                    "there is no scale bar, since the axes have different scales; use ",
                                    Choice.of(Setting.ASPECT, 1))
                            : Notice.of(Notice.Kind.SETTING_IGNORED, "only linear axes have a scale bar"));
        }
        return asked.showsScaleBar != null && isEven ? Double.valueOf(1) : null;
    }

    private static @Nullable Double scaleOfMap(
            GuideSettings asked, MapPlane map, Drawing drawing, @Nullable Bounds2D extent, Consumer<Notice> notices) {
        double middle = extent == null ? map.metresPerUnit(map.centre()) : metresPerUnit(map, extent.getCentroid());
        // Beside insets with bars of their own, a rough bar misleads less than none.
        double limit = drawing.insets().isEmpty() ? EVEN_SCALE : EVEN_SCALE * EVEN_SCALE;
        boolean even = (extent == null ? rimOf(drawing.points().includingBackground()) : rimOf(extent))
                .stream()
                        .map(place -> metresPerUnit(map, place) / middle)
                        .allMatch(ratio -> ratio < limit && ratio > 1 / limit);
        if (!even && asked.showsScaleBar != null) {
            notices.accept(Notice.of(
                    Notice.Kind.UNEVEN_SCALE, "the map's scale varies, so the scale bar holds only in the middle"));
        }
        return even || asked.showsScaleBar != null ? Double.valueOf(middle) : null;
    }

    private static double metresPerUnit(MapPlane map, Vector2D inPlane) {
        return map.metresPerUnit(map.toData(inPlane.getX(), inPlane.getY()));
    }

    private static List<Vector2D> rimOf(Bounds2D extent) {
        Vector2D min = extent.getMin();
        Vector2D max = extent.getMax();
        return List.of(min, max, Vector2D.of(min.getX(), max.getY()), Vector2D.of(max.getX(), min.getY()));
    }

    /** The points farthest out in each of many directions. */
    private static List<Vector2D> rimOf(Points points) {
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(direction -> outermost(points, 2 * Math.PI * direction / DIRECTIONS))
                .toList();
    }

    private static Vector2D outermost(Points points, double angle) {
        // Off the axes, so that a grid has no ties.
        double dx = StrictMath.cos(angle + 0.1);
        double dy = StrictMath.sin(angle + 0.1);
        int best = 0;
        for (int point = 1; point < points.size(); point++) {
            if (dx * (points.x(point) - points.x(best)) + dy * (points.y(point) - points.y(best)) > 0) {
                best = point;
            }
        }
        return Vector2D.of(points.x(best), points.y(best));
    }
}
