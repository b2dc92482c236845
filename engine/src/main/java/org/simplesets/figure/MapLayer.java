package org.simplesets.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.page.Box;
import org.simplesets.page.Clipping;
import org.simplesets.page.Mark;
import org.simplesets.page.Path;

/** Cuts an underlay's lines and polygons down to the part that shows, and to the detail that can be printed. */
final class MapLayer {
    /** In points. A vertex nearer than this to the one before is passed over. */
    private static final double DETAIL = 0.1;

    private final Viewport view;
    private final Paper paper;
    /** Paths are cut a little outside the frame, so that the frame's clip hides the cut. */
    private final Box cut;

    MapLayer(Viewport view, Paper paper) {
        this.paper = paper;
        this.view = view;
        cut = view.frame().grown(2);
    }

    List<Mark> lines(List<double[]> lines) {
        List<Mark> marks = new ArrayList<>();
        for (double[] line : lines) {
            for (List<Vector2D> piece : Clipping.line(onPage(line), cut)) {
                Path.Builder path = Path.builder();
                if (trace(piece, path)) {
                    marks.add(new Mark.Outline(path.build(), paper.mapLine()));
                }
            }
        }
        return marks;
    }

    List<Mark> polygons(List<List<double[]>> polygons) {
        List<Mark> marks = new ArrayList<>();
        for (List<double[]> rings : polygons) {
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

    private List<Vector2D> onPage(double[] xy) {
        Tasks.stopIfInterrupted();
        List<Vector2D> vertices = new ArrayList<>(xy.length / 2);
        for (int i = 0; i < xy.length; i += 2) {
            vertices.add(Vector2D.of(view.x(xy[i]), view.y(xy[i + 1])));
        }
        return vertices;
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
