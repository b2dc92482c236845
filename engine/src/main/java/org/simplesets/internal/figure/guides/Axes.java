package org.simplesets.internal.figure.guides;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.guides.Ticks.Tick;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.render.Path;
import org.simplesets.render.Text.Anchor;

/**
 * A frame around the data, with ticks and names below it and to its left. Lengths in constants are ems.
 *
 * @param main the box beyond which there are no ticks, since insets would seem to lie at those values
 */
public record Axes(AxisScale x, AxisScale y, @Nullable Bounds2D main) implements FrameGuide {
    /** The size of tick labels. */
    public static final double SMALL = 0.875;

    private static final double TICK = 0.35;
    private static final double BEYOND_TICK = TICK + 0.25;
    private static final double NAME = 1.55;

    public Axes(AxisScale x, AxisScale y) {
        this(x, y, null);
    }

    @Override
    public Axes around(Bounds2D shown) {
        return new Axes(x, y, shown);
    }

    /** The same without names, and with ticks that suit a smaller part. */
    Axes forInset() {
        return new Axes(x.unnamed(), y.unnamed());
    }

    /** The same with other names, where those are not null. */
    public Axes renamed(@Nullable String xName, @Nullable String yName) {
        return new Axes(x.renamed(xName), y.renamed(yName), main);
    }

    @Override
    public double roomBelow(double em) {
        return (BEYOND_TICK + SMALL + (x.name().isBlank() ? 0 : NAME)) * em;
    }

    @Override
    public double roomLeft(Viewport view, Lettering lettering, double em) {
        List<String> labels =
                yTicks(view, lettering, em).stream().map(Tick::label).toList();
        return (BEYOND_TICK + (y.name().isBlank() ? 0 : NAME)) * em + lettering.width(labels, SMALL * em);
    }

    private List<Tick> xTicks(Viewport view, Lettering lettering, double em) {
        Bounds2D extent = view.extent();
        double length = view.frame().width();
        return x.between(
                extent.getMin().getX(),
                extent.getMax().getX(),
                Math.min(12, length / (3.5 * em)),
                lettering,
                // A label at the page's edge moves inwards, by up to half its width.
                label -> (1.5 * lettering.width(label, SMALL * em) + em / 2) / length);
    }

    private List<Tick> yTicks(Viewport view, Lettering lettering, double em) {
        Bounds2D extent = view.extent();
        double length = view.frame().height();
        return y.between(
                extent.getMin().getY(),
                extent.getMax().getY(),
                Math.min(12, length / (2.5 * em)),
                lettering,
                label -> Lettering.LEADING * em / length);
    }

    @Override
    public Mark.Group marks(
            Viewport view, @Nullable PageBox left, @Nullable PageBox below, Lettering lettering, double em) {
        PageBox frame = view.frame();
        double size = SMALL * em;
        PageBox ticked = main == null ? frame : view.box(main).grown(em);
        List<Mark> marks = new ArrayList<>();
        Path.Builder lines = Path.builder();
        frame.path().trace(lines);
        for (Tick tick : between(
                (ticked.left() - frame.left()) / frame.width(),
                (ticked.right() - frame.left()) / frame.width(),
                xTicks(view, lettering, em))) {
            double at = frame.left() + tick.share() * frame.width();
            lines.move(at, frame.bottom());
            lines.line(at, frame.bottom() + length(tick, em));
            double baseline = Lettering.baseline(frame.bottom() + BEYOND_TICK * em + size / 2, size);
            if (below != null && !tick.label().isEmpty()) {
                double centre = keptWithin(at, lettering.width(tick.label(), size), below.left(), below.right());
                marks.add(lettering.set(tick.label(), centre, baseline, size, Anchor.MIDDLE));
            }
        }
        for (Tick tick : between(
                (frame.bottom() - ticked.bottom()) / frame.height(),
                (frame.bottom() - ticked.top()) / frame.height(),
                yTicks(view, lettering, em))) {
            double at = frame.bottom() - tick.share() * frame.height();
            lines.move(frame.left() - length(tick, em), at);
            lines.line(frame.left(), at);
            double right = frame.left() - BEYOND_TICK * em;
            if (left != null && !tick.label().isEmpty()) {
                marks.add(lettering.set(tick.label(), right, Lettering.baseline(at, size), size, Anchor.END));
            }
        }
        marks.add(new Mark.Outline(lines.build(), lettering.paper().line(em)));
        renamed(below != null ? null : "", left != null ? null : "")
                .addNames(view, below != null ? below : frame, lettering, em, marks);
        return new Mark.Group("axes", marks);
    }

    private static double length(Tick tick, double em) {
        return (tick.label().isEmpty() ? 0.55 : 1) * TICK * em;
    }

    /** These axes on the scales of a plane, where they have none of their own. */
    Axes in(Plane plane) {
        ChartPlane chart = plane instanceof ChartPlane own ? own : ChartPlane.plain();
        return new Axes(x.orElse(chart.xScale(), 1), y.orElse(chart.yScale(), 1 / chart.aspect()), main);
    }

    @Override
    public void report(Viewport view, Lettering lettering, double em, Consumer<Notice> notices) {
        double width = view.frame().width();
        if ((!x.ticks().isEmpty()
                        && Ticks.collide(
                                xTicks(view, lettering, em),
                                label -> (lettering.width(label, SMALL * em) + em / 4) / width))
                || (!y.ticks().isEmpty()
                        && Ticks.collide(
                                yTicks(view, lettering, em),
                                label -> SMALL * em / view.frame().height()))) {
            notices.accept(
                    Notice.of(Notice.Kind.NO_ROOM, "the labels of the stated ticks run into each other; state fewer"));
        }
        Vector2D min = view.extent().getMin();
        Vector2D max = view.extent().getMax();
        long outside = x.ticksOutside(min.getX(), max.getX()) + y.ticksOutside(min.getY(), max.getY());
        if (outside > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    outside + " of the stated ticks " + (outside == 1 ? "lies" : "lie")
                            + " beyond the axes; to widen those, set an ",
                    Setting.EXTENT));
        }
        for (AxisScale axis : List.of(x, y)) {
            boolean isDate = axis.scale() != null && axis.scale().isDate();
            if (!axis.format().style().isEmpty() && axis.format().isForDates() != isDate) {
                notices.accept(Notice.of(
                        Notice.Kind.SETTING_IGNORED,
                        "the format {" + axis.format().style() + "} does not suit an axis of "
                                + (isDate ? "dates" : "numbers")));
            }
        }
    }

    /** The ticks between two shares of an axis; or all, if those would be too few to give a scale. */
    private List<Tick> between(double from, double to, List<Tick> ticks) {
        List<Tick> kept = ticks.stream()
                .filter(tick -> tick.share() >= from && tick.share() <= to)
                .toList();
        return main == null || kept.size() < 2 ? ticks : kept;
    }

    private void addNames(Viewport view, PageBox page, Lettering lettering, double em, List<Mark> marks) {
        PageBox frame = view.frame();
        for (String name : name(x, page.width(), lettering, em)) {
            double centre = keptWithin(frame.centreX(), lettering.width(name, em), page.left(), page.right());
            double baseline = frame.bottom() + roomBelow(em) - 0.3 * em;
            marks.add(lettering.set(name, centre, baseline, em, Anchor.MIDDLE));
        }
        double bottom = frame.bottom() + roomBelow(em);
        for (String name : name(y, bottom - frame.top(), lettering, em)) {
            double centre = keptWithin(frame.centreY(), lettering.width(name, em), frame.top(), bottom);
            double baseline = frame.left() - roomLeft(view, lettering, em) + 0.8 * em;
            marks.add(lettering.setUpwards(name, baseline, centre, em));
        }
    }

    /** The axis's name in one line, or none. */
    private static List<String> name(AxisScale axis, double length, Lettering lettering, double em) {
        return lettering.wrap(lettering.line(axis.name().strip()), em, length, 1);
    }

    /** The height that the frame needs to stand beside the whole of its y name. */
    @Override
    public double leastHeight(Lettering lettering, double em) {
        return Math.max(5 * em, lettering.width(lettering.line(y.name()), em));
    }

    private static double keptWithin(double centre, double length, double from, double to) {
        return Math.max(from + length / 2, Math.min(to - length / 2, centre));
    }
}
