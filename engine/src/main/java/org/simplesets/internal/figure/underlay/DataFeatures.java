package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.parallel.Tasks;

/** Lines, and polygons as lists of rings, in the data's coordinates. */
public record DataFeatures(List<List<Vector2D>> lines, List<List<List<Vector2D>>> polygons) implements Backdrop {
    /** An edge is straight in degrees, so on a map it is divided into steps: this many across the window. */
    private static final int STEPS = 400;

    @Override
    public List<Mark> marks(Plane plane, Viewport view, Paper paper, boolean isLowest) {
        List<List<Vector2D>> planeLines = new ArrayList<>();
        List<List<List<Vector2D>>> planePolygons = new ArrayList<>();
        if (plane instanceof MapPlane map) {
            Bounds2D window = MapWindow.of(map, view.extent());
            for (int turn = -360; turn <= 360; turn += 360) {
                Vector2D shift = Vector2D.of(turn, 0);
                addWithin(
                        Bounds2D.from(
                                window.getMin().add(shift), window.getMax().add(shift)),
                        map,
                        planeLines,
                        planePolygons);
            }
        } else {
            lines.forEach(line -> planeLines.add(project(line, plane, Double.POSITIVE_INFINITY)));
            for (List<List<Vector2D>> rings : polygons) {
                planePolygons.add(rings.stream()
                        .map(ring -> project(ring, plane, Double.POSITIVE_INFINITY))
                        .toList());
            }
        }
        VectorLayer layer = new VectorLayer(view, paper);
        List<Mark> marks = new ArrayList<>(layer.polygons(planePolygons));
        marks.addAll(layer.lines(planeLines));
        return marks;
    }

    private void addWithin(
            Bounds2D window, MapPlane map, List<List<Vector2D>> planeLines, List<List<List<Vector2D>>> planePolygons) {
        double step = Math.max(window.getDiagonal().getX(), window.getDiagonal().getY()) / STEPS;
        for (List<Vector2D> line : lines) {
            Clipping.line(line, window).forEach(piece -> planeLines.add(project(piece, map, step)));
        }
        for (List<List<Vector2D>> rings : polygons) {
            List<List<Vector2D>> planeRings = new ArrayList<>();
            for (List<Vector2D> ring : rings) {
                List<Vector2D> inside = Clipping.ring(ring, window);
                if (!inside.isEmpty()) {
                    inside.add(inside.get(0));
                }
                planeRings.add(project(inside, map, step));
            }
            planePolygons.add(planeRings);
        }
    }

    /** Places that the projection cannot show are passed over. */
    private static List<Vector2D> project(List<Vector2D> vertices, Plane plane, double step) {
        Tasks.stopIfInterrupted();
        List<Vector2D> places = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vector2D to = vertices.get(i);
            Vector2D from = vertices.get(Math.max(0, i - 1));
            int parts = (int) Math.ceil(from.distance(to) / step);
            for (int part = 1; part < parts; part++) {
                places.add(from.lerp(to, (double) part / parts));
            }
            places.add(to);
        }
        places.replaceAll(place -> plane.toPlane(place.getX(), place.getY()));
        places.removeIf(place -> !place.isFinite());
        return places;
    }
}
