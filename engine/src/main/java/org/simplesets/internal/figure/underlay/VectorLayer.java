package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Path;

/** Cuts an underlay's lines and polygons down to the part that shows, and to the detail that can be printed. */
public final class VectorLayer {
    /** In points. A vertex nearer than this to the one before is passed over. */
    private static final double DETAIL = 0.1;

    private final Viewport view;
    private final Paper paper;
    /** Paths are cut a little outside the frame, so that the frame's clip hides the cut. */
    private final Bounds2D cut;

    public VectorLayer(Viewport view, Paper paper) {
        this.paper = paper;
        this.view = view;
        PageBox box = view.frame().grown(2);
        cut = Bounds2D.from(Vector2D.of(box.left(), box.top()), Vector2D.of(box.right(), box.bottom()));
    }

    public List<Mark> lines(List<List<Vector2D>> lines) {
        List<Mark> marks = new ArrayList<>();
        for (List<Vector2D> line : lines) {
            for (List<Vector2D> piece : Clipping.line(onPage(line), cut)) {
                Path.Builder path = Path.builder();
                if (trace(piece, path)) {
                    marks.add(new Mark.Outline(path.build(), paper.mapLine()));
                }
            }
        }
        return marks;
    }

    public List<Mark> polygons(List<List<List<Vector2D>>> polygons) {
        List<Mark> marks = new ArrayList<>();
        for (List<List<Vector2D>> rings : polygons) {
            Path.Builder path = Path.builder();
            for (int i = 0; i < rings.size(); i++) {
                List<Vector2D> ring = Clipping.ring(onPage(rings.get(i)), cut);
                // Under the non-zero rule, a hole must run against its polygon.
                if ((twiceArea(ring) > 0) != (i == 0)) {
                    Collections.reverse(ring);
                }
                if (trace(ring, path)) {
                    path.close();
                } else if (i == 0) {
                    break;
                }
            }
            Path polygon = path.build();
            if (!polygon.isEmpty()) {
                marks.add(new Mark.Outline(polygon, paper.land()));
            }
        }
        return marks;
    }

    private List<Vector2D> onPage(List<Vector2D> vertices) {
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
    private static boolean trace(List<Vector2D> vertices, Path.Builder path) {
        if (vertices.size() < 2) {
            return false;
        }
        Vector2D last = vertices.get(0);
        path.move(last.getX(), last.getY());
        for (int i = 1; i < vertices.size(); i++) {
            Vector2D next = vertices.get(i);
            if (next.distanceSq(last) >= DETAIL * DETAIL || i == vertices.size() - 1) {
                path.line(next.getX(), next.getY());
                last = next;
            }
        }
        return true;
    }
}
