package org.simplesets.geometry.rounding;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.crossing.Meetings;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/**
 * Takes the twist out of cusps. Where two edges leave a vertex in one direction, rounding decides which starts on the
 * left, and half the time they cross a moment later. Rounding that crossing would only make the same cusp again. So the
 * vertex slides along them until their curvatures have parted them, as long as they are within the resolution.
 */
public final class Cusps {
    private Cusps() {}

    public static Contour untwisted(Contour contour, double resolution) {
        List<Edge> edges = new ArrayList<>(contour.edges());
        for (int i = 0; i < edges.size(); i++) {
            int before = (i == 0 ? edges.size() : i) - 1;
            Edge in = edges.get(before);
            Edge out = edges.get(i);
            if (in.endDirection().dot(out.startDirection()) < 0 && !Meetings.onlyAtJoints(in, out)) {
                List<Edge> parted = parted(in.reversed(), out, resolution);
                edges.set(before, parted.get(0).reversed());
                edges.set(i, parted.get(1));
            }
        }
        return Contour.ofEdges(edges);
    }

    /** Two edges from one start, shortened until they meet nowhere else; or as they are, if that is too far. */
    private static List<Edge> parted(Edge first, Edge second, double resolution) {
        for (double slide = resolution; slide < Math.min(first.chord(), second.chord()) / 2; slide *= 2) {
            double onFirst = Stations.after(first, slide);
            double onSecond = Stations.after(second, slide);
            Vector2D vertex = Stations.pointAt(first, onFirst);
            if (vertex.distance(Stations.pointAt(second, onSecond)) > resolution) {
                break;
            }
            Edge restOfFirst = rest(first, onFirst, vertex);
            Edge restOfSecond = rest(second, onSecond, vertex);
            if (Meetings.onlyAtJoints(restOfFirst.reversed(), restOfSecond)) {
                return List.of(restOfFirst, restOfSecond);
            }
        }
        return List.of(first, second);
    }

    private static Edge rest(Edge edge, double station, Vector2D start) {
        return new Edge(
                start.getX(), start.getY(), edge.x1(), edge.y1(), Stations.bulgeBetween(edge.bulge(), station, 1));
    }
}
