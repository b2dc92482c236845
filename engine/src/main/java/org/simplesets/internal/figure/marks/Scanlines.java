package org.simplesets.internal.figure.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.simplesets.render.Arc;
import org.simplesets.render.Path;
import org.simplesets.render.Pen;

/** Finds the stretches of evenly spaced parallel lines that lie inside a closed path of segments and arcs. */
public final class Scanlines implements Pen {
    /** In points: well inside the thinnest stroke, which hides the ends of hatching. */
    private static final double FLATNESS = 0.02;

    /** Receives a stretch by its ends. */
    public interface Spans {
        void add(double x0, double y0, double x1, double y1);
    }

    private record Crossing(int line, double along) {}

    private final double cos;
    private final double sin;
    private final double spacing;
    private final double firstLine;
    private final double lastLine;
    private final List<Crossing> crossings = new ArrayList<>();
    private double startX;
    private double startY;
    private double penX;
    private double penY;

    private Scanlines(double degrees, double spacing, PageBox within) {
        cos = StrictMath.cos(Math.toRadians(degrees));
        sin = StrictMath.sin(Math.toRadians(degrees));
        this.spacing = spacing;
        double middle = lineAt(within.centreX(), within.centreY());
        double reach = (Math.abs(sin) * within.width() + Math.abs(cos) * within.height()) / 2 / spacing;
        firstLine = middle - reach;
        lastLine = middle + reach;
    }

    /** Reports the stretches on lines that meet a box. The lines lie alike for every path, one through the origin. */
    public static void across(Path path, double degrees, double spacing, PageBox within, Spans spans) {
        Scanlines scan = new Scanlines(degrees, spacing, within);
        path.trace(scan);
        scan.report(spans);
    }

    private void report(Spans spans) {
        crossings.sort(Comparator.comparingInt(Crossing::line).thenComparingDouble(Crossing::along));
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            double across = crossings.get(i).line * spacing;
            double from = crossings.get(i).along;
            double to = crossings.get(i + 1).along;
            spans.add(
                    from * cos - across * sin,
                    from * sin + across * cos,
                    to * cos - across * sin,
                    to * sin + across * cos);
        }
    }

    private double lineAt(double x, double y) {
        return (y * cos - x * sin) / spacing;
    }

    @Override
    public void move(double x, double y) {
        startX = x;
        startY = y;
        penX = x;
        penY = y;
    }

    @Override
    public void line(double x, double y) {
        double from = lineAt(penX, penY);
        double to = lineAt(x, y);
        // An edge owns its lower end only, so each line is crossed an even number of times.
        int line = (int) Math.ceil(Math.max(Math.min(from, to), firstLine));
        for (; line < Math.max(from, to) && line <= lastLine; line++) {
            double share = (line - from) / (to - from);
            crossings.add(new Crossing(line, (penX + share * (x - penX)) * cos + (penY + share * (y - penY)) * sin));
        }
        penX = x;
        penY = y;
    }

    @Override
    public void arc(Arc arc) {
        if (arc.sagitta() > FLATNESS) {
            arc(arc.firstHalf());
            arc(arc.secondHalf());
        } else {
            line(arc.x1(), arc.y1());
        }
    }

    @Override
    public void curve(double x1, double y1, double x2, double y2, double x, double y) {
        throw new IllegalStateException("a shape has no cubic curves");
    }

    @Override
    public void close() {
        line(startX, startY);
    }
}
