package org.simplesets.io.internal.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/** Sorts the straight contours of a region into polygons that are valid as Simple Features. */
final class Polygons {
    private Polygons() {}

    /** The region around which some rings wind, whether or not they cross. */
    static Region region(List<List<Vector2D>> rings) {
        List<Contour> contours = new ArrayList<>();
        for (List<Vector2D> ring : rings) {
            // Less is what remains of a contour that is smaller than the tolerance.
            if (ring.stream().distinct().limit(3).count() == 3) {
                double[] vertices = new double[3 * ring.size()];
                for (int i = 0; i < ring.size(); i++) {
                    vertices[3 * i] = ring.get(i).getX();
                    vertices[3 * i + 1] = ring.get(i).getY();
                }
                contours.add(Contour.ofVertices(vertices));
            }
        }
        return Region.of(contours);
    }

    /** Each polygon is its counter-clockwise outer ring, followed by the clockwise holes that lie directly in it. */
    static List<List<Contour>> of(Region region) {
        List<List<Contour>> polygons = new ArrayList<>();
        List<Contour> holes = new ArrayList<>();
        for (Contour contour : region.contours()) {
            for (Contour loop : simpleLoops(contour)) {
                if (loop.signedArea() > 0) {
                    polygons.add(new ArrayList<>(List.of(loop)));
                } else if (loop.signedArea() < 0) {
                    holes.add(loop);
                }
            }
        }
        if (!holes.isEmpty()) {
            nest(holes, polygons);
        }
        return polygons;
    }

    /** A ring may not touch itself, so it is parted at each vertex that it visits twice. */
    private static List<Contour> simpleLoops(Contour contour) {
        List<Contour> loops = new ArrayList<>();
        List<Edge> path = new ArrayList<>();
        Map<Vector2D, Integer> visits = new HashMap<>();
        for (Edge edge : contour.edges()) {
            visits.put(edge.start(), path.size());
            path.add(edge);
            Integer earlier = visits.get(edge.end());
            if (earlier != null) {
                List<Edge> loop = path.subList(earlier, path.size());
                loops.add(Contour.ofEdges(loop));
                loop.forEach(done -> visits.remove(done.start()));
                loop.clear();
            }
        }
        return loops;
    }

    /** A hole belongs to the smallest outer ring around it: an island in a lake may have a pond. */
    private static void nest(List<Contour> holes, List<List<Contour>> polygons) {
        polygons.sort(Comparator.comparingDouble(polygon -> polygon.get(0).signedArea()));
        List<Region> filled = polygons.subList(0, Math.max(0, polygons.size() - 1)).stream()
                .map(Region::of)
                .toList();
        for (Contour hole : holes) {
            // Rings touch at vertices only.
            Vector2D probe = hole.edges().get(0).pointAt(0.5);
            int index = 0;
            while (index < filled.size() && !filled.get(index).contains(probe.getX(), probe.getY())) {
                index++;
            }
            if (index < polygons.size()) {
                polygons.get(index).add(hole);
            }
        }
    }
}
