package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** Cuts an underlay's lines and polygons down to the part that shows, and to the detail that can be printed. */
public final class VectorLayer {
    /** In points: the detail that can be printed. */
    private static final double FINEST = 0.1;

    private final Viewport view;

    /** A vertex nearer than this to the one before is passed over. */
    private final double detail;

    /** Paths are cut a little outside the frame, so that the frame's clip hides the cut. */
    private final PageBox cut;

    public VectorLayer(Viewport view) {
        this(view, FINEST);
    }

    VectorLayer(Viewport view, double detail) {
        this.view = view;
        this.detail = detail;
        cut = view.frame().grown(2);
    }

    public List<Mark> lines(List<List<Vector2D>> lines, Style style) {
        List<Mark> marks = new ArrayList<>();
        for (List<Vector2D> piece : onPage(lines, view, cut)) {
            Path.Builder path = Path.builder();
            if (trace(piece, detail, path)) {
                marks.add(new Mark.Outline(path.build(), style));
            }
        }
        return marks;
    }

    /** The pieces of some lines in the plane that lie within a box on the page. */
    public static List<List<Vector2D>> onPage(List<List<Vector2D>> lines, Viewport view, PageBox within) {
        return lines.stream()
                .flatMap(line -> Clipping.line(onPage(line, view), within.toBounds()).stream())
                .toList();
    }

    public List<Mark> polygons(List<List<List<Vector2D>>> polygons, Style style) {
        List<Mark> marks = new ArrayList<>();
        for (List<List<Vector2D>> rings : polygons) {
            Path.Builder path = Path.builder();
            for (int i = 0; i < rings.size(); i++) {
                List<Vector2D> ring = Clipping.ring(onPage(rings.get(i), view), cut.toBounds());
                // Under the non-zero rule, a hole must run against its polygon.
                if ((twiceArea(ring) > 0) != (i == 0)) {
                    Collections.reverse(ring);
                }
                if (trace(ring, detail, path)) {
                    path.close();
                } else if (i == 0) {
                    break;
                }
            }
            Path polygon = path.build();
            if (!polygon.isEmpty()) {
                marks.add(new Mark.Outline(polygon, style));
            }
        }
        return marks;
    }

    private static List<Vector2D> onPage(List<Vector2D> vertices, Viewport view) {
        Tasks.stopIfInterrupted();
        return vertices.stream()
                .map(at -> Vector2D.of(view.x(at.getX()), view.y(at.getY())))
                .toList();
    }

    private static double twiceArea(List<Vector2D> ring) {
        double area = 0;
        for (int i = 0; i < ring.size(); i++) {
            area += ring.get(i).signedArea(ring.get((i + 1) % ring.size()));
        }
        return area;
    }

    /** Traces the vertices, and tells whether there were enough. */
    public static boolean trace(List<Vector2D> vertices, double detail, Path.Builder path) {
        if (vertices.size() < 2) {
            return false;
        }
        Vector2D last = vertices.get(0);
        path.move(last.getX(), last.getY());
        for (int i = 1; i < vertices.size(); i++) {
            Vector2D next = vertices.get(i);
            if (next.distanceSq(last) >= detail * detail || i == vertices.size() - 1) {
                path.line(next.getX(), next.getY());
                last = next;
            }
        }
        return true;
    }
}
