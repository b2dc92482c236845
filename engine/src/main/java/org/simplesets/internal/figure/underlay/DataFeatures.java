package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;

/** Lines, and polygons as lists of rings, in the data's coordinates. */
public record DataFeatures(List<List<Vector2D>> lines, List<List<List<Vector2D>>> polygons) implements Backdrop {
    @Override
    public List<Mark> marks(Plane plane, Viewport view, Paper paper, boolean isLowest) {
        MapWindow window = plane instanceof MapPlane map ? new MapWindow(map, view.extent()) : null;
        VectorLayer layer = new VectorLayer(view);
        List<Mark> marks = new ArrayList<>(layer.polygons(
                window != null
                        ? window.polygons(polygons)
                        : polygons.stream().map(rings -> inPlane(rings, plane)).toList(),
                paper.land()));
        marks.addAll(layer.lines(window != null ? window.lines(lines) : inPlane(lines, plane), paper.mapLine()));
        return marks;
    }

    private static List<List<Vector2D>> inPlane(List<List<Vector2D>> paths, Plane plane) {
        return paths.stream()
                .map(path -> path.stream()
                        .map(at -> plane.toPlane(at.getX(), at.getY()))
                        .toList())
                .toList();
    }
}
