package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.underlay.MapWindow;
import org.simplesets.internal.figure.underlay.VectorLayer;
import org.simplesets.render.Path;
import org.simplesets.render.Text;

/** Meridians and parallels at round degrees, each named where it leaves the frame. Lengths in constants are ems. */
record Graticule(MapPlane map) implements FrameGuide {
    private static final double GAP = 0.35;

    /** About this many lines cross a view each way. */
    private static final double LINES = 3.5;

    /** A meridian or a parallel, as far as it shows on the page. */
    private record Line(String name, List<List<Vector2D>> pieces) {}

    @Override
    public double roomBelow(double em) {
        return (GAP + Axes.SMALL) * em;
    }

    @Override
    public double roomLeft(Viewport view, Lettering lettering, double em) {
        return GAP * em
                + lettering.width(
                        lines(view, false, lettering).stream().map(Line::name).toList(), Axes.SMALL * em);
    }

    @Override
    public double leastHeight(Lettering lettering, double em) {
        return 5 * em;
    }

    private List<Line> lines(Viewport view, boolean meridians, Lettering lettering) {
        MapWindow window = new MapWindow(map, view.extent());
        Vector2D min = window.degrees().getMin();
        Vector2D max = window.degrees().getMax();
        BigDecimal step = step((meridians ? max.getX() - min.getX() : max.getY() - min.getY()) / LINES);
        double last = meridians ? max.getX() : max.getY();
        List<Line> lines = new ArrayList<>();
        BigDecimal at = BigDecimal.valueOf(meridians ? min.getX() : min.getY())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        for (; at.doubleValue() <= last; at = at.add(step)) {
            double degrees = at.doubleValue();
            List<Vector2D> ends = meridians
                    ? List.of(Vector2D.of(degrees, min.getY()), Vector2D.of(degrees, max.getY()))
                    : List.of(Vector2D.of(min.getX(), degrees), Vector2D.of(max.getX(), degrees));
            List<List<Vector2D>> pieces = VectorLayer.onPage(window.lines(List.of(ends)), view, view.frame());
            if (!pieces.isEmpty()) {
                lines.add(new Line(
                        meridians ? PlaceNames.longitude(at, lettering) : PlaceNames.latitude(at, lettering), pieces));
            }
        }
        return lines;
    }

    private static BigDecimal step(double atMost) {
        return atMost >= 15 ? BigDecimal.valueOf(atMost >= 60 ? 60 : atMost >= 30 ? 30 : 15) : Ticks.atMost(atMost);
    }

    @Override
    public List<Mark> grid(Viewport view, Lettering lettering) {
        Path.Builder path = Path.builder();
        Stream.concat(lines(view, true, lettering).stream(), lines(view, false, lettering).stream())
                .flatMap(line -> line.pieces.stream())
                .forEach(piece -> VectorLayer.trace(piece, 3, path));
        return List.of(new Mark.Group(
                "graticule",
                List.of(new Mark.Outline(path.build(), lettering.paper().gridLine()))));
    }

    @Override
    public Mark marks(Viewport view, @Nullable PageBox left, @Nullable PageBox below, Lettering lettering, double em) {
        PageBox frame = view.frame();
        double size = Axes.SMALL * em;
        List<Mark> marks = new ArrayList<>(
                List.of(new Mark.Outline(frame.path(), lettering.paper().mapLine())));
        List<PageBox> taken = new ArrayList<>();
        for (boolean meridians : new boolean[] {true, false}) {
            PageBox room = meridians ? below : left;
            for (Line line : lines(view, meridians, lettering)) {
                Vector2D end = line.pieces.stream()
                        .flatMap(List::stream)
                        .min(Comparator.comparingDouble(at -> meridians ? -at.getY() : at.getX()))
                        .orElseThrow();
                double width = lettering.width(line.name, size);
                PageBox box = meridians
                        ? PageBox.ofSize(end.getX() - width / 2, frame.bottom() + GAP * em, width, size)
                        : PageBox.ofSize(frame.left() - GAP * em - width, end.getY() - size / 2, width, size);
                // On a map of the world, a line may end at the world's edge rather than at the frame.
                boolean leaves = (meridians ? frame.bottom() - end.getY() : end.getX() - frame.left())
                        < (map.isCut() && !meridians ? frame.width() / 4 : em);
                if (leaves
                        && room != null
                        && room.grown(em / 100).contains(box)
                        && taken.stream().noneMatch(box.grown(em / 4)::overlaps)) {
                    taken.add(box);
                    marks.add(lettering.set(
                            line.name,
                            box.centreX(),
                            Lettering.baseline(box.centreY(), size),
                            size,
                            Text.Anchor.MIDDLE));
                }
            }
        }
        return new Mark.Group("degrees", marks);
    }
}
