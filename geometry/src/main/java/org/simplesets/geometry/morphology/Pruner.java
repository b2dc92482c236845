package org.simplesets.geometry.morphology;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.EdgeTree;
import org.simplesets.geometry.rounding.Stations;

/**
 * Cuts from offset edges what is <em>buried</em>: nearer to the source than the distance, by a margin that dwarfs
 * rounding. Such parts make nearly all crossings, and none of the result. Each cut has a witness, a point of the source
 * whose disc holds it. To leave a buried part uncut costs time, and nothing else.
 */
final class Pruner {
    /** In resolutions. Spokes and shortcuts that start this deep stay a quarter as deep. */
    private static final int MARGIN = 64;
    /** The steps towards an exposed point converge like Newton's, unless two offsets run along each other. */
    private static final int MOST_STEPS = 24;

    private static final int SAMPLE_SPACING = 32;

    private final EdgeTree source;
    private final double distance;
    private final double margin;
    /** What buried the last point is likely to bury the next. */
    private @Nullable Vector2D witness;

    Pruner(List<Contour> contours, double distance, double resolution) {
        source = EdgeTree.of(contours);
        this.distance = distance;
        margin = MARGIN * resolution;
    }

    static boolean hasRoom(double distance, double resolution) {
        return distance > 4 * MARGIN * resolution;
    }

    /** Within this distance of the source, a shortcut stays buried. */
    double shortcutReach() {
        return distance - margin / 2;
    }

    /**
     * Whether a vertex of the pruned curves is buried, rather than within rounding of the result's outline or beyond.
     */
    boolean isBuried(double x, double y) {
        return source.nearest(x, y, distance - margin / 8) >= 0;
    }

    /** Starts at spokes, cracks and a sample of the other edges, and spreads along the curve for as long as it cuts. */
    void prune(List<OffsetEdge> edges) {
        boolean[] seen = new boolean[edges.size()];
        for (int seed = 0; seed < edges.size(); seed++) {
            OffsetEdge edge = edges.get(seed);
            if (seed % SAMPLE_SPACING == 0 || edge.entersBySpoke || edge.roundsCrack) {
                spread(edges, seen, seed, 1);
                if (edge.buried || edge.entersBySpoke) {
                    spread(edges, seen, seed - 1, -1);
                }
            }
        }
        keepNeededCentres(edges);
    }

    private void spread(List<OffsetEdge> edges, boolean[] seen, int first, int sense) {
        for (int i = Math.floorMod(first, seen.length); !seen[i]; i = Math.floorMod(i + sense, seen.length)) {
            seen[i] = true;
            OffsetEdge edge = edges.get(i);
            cut(edge);
            if (!edge.buried && !(sense > 0 ? edge.leavesBySpoke : edge.entersBySpoke)) {
                return;
            }
        }
    }

    private void cut(OffsetEdge edge) {
        Edge whole = edge.whole;
        if (whole == null) {
            edge.buried = witnessFor(edge.start) != null;
            return;
        }
        cut(edge, whole, 1);
        if (!edge.buried) {
            cut(edge, whole, -1);
        }
    }

    /** The way to a collapsed arc's centre from a neighbour that is kept is not buried, so it must stay as it is. */
    private static void keepNeededCentres(List<OffsetEdge> edges) {
        List<OffsetEdge> needed = new ArrayList<>();
        OffsetEdge before = edges.get(edges.size() - 1);
        for (OffsetEdge edge : edges) {
            if (before.buried != edge.buried && !before.leavesBySpoke && !edge.entersBySpoke) {
                needed.add(edge.buried ? edge : before);
            }
            before = edge;
        }
        for (OffsetEdge edge : needed) {
            edge.buried = edge.whole != null;
        }
    }

    /** Moves the start forwards for {@code sense} 1, or the end backwards for -1, from disc to disc. */
    private void cut(OffsetEdge edge, Edge whole, int sense) {
        for (int step = 0; step < MOST_STEPS; step++) {
            Vector2D point = sense > 0 ? edge.start : edge.end;
            Vector2D centre = witnessFor(point);
            if (centre == null) {
                return;
            }
            double away = OffsetCurve.distance(centre, point);
            double height = (distance - margin - away) * (distance - margin + away) / 2;
            double exit =
                    Stations.exit(whole, sense > 0 ? edge.from : edge.to, sense, height, centre.subtract(point), 1);
            if (Double.isNaN(exit)) {
                return;
            }
            if (sense > 0 ? exit >= edge.to : exit <= edge.from) {
                edge.buried = true;
                return;
            }
            if (sense > 0) {
                edge.from = exit;
                edge.start = Stations.pointAt(whole, exit);
                edge.entersBySpoke = true;
            } else {
                edge.to = exit;
                edge.end = Stations.pointAt(whole, exit);
                edge.leavesBySpoke = true;
            }
        }
    }

    /** A point of the source that buries a point by twice the margin, if there is one. */
    private @Nullable Vector2D witnessFor(Vector2D point) {
        double limit = distance - 2 * margin;
        if (witness != null && OffsetCurve.distance(witness, point) < limit) {
            return witness;
        }
        int nearest = source.nearest(point.getX(), point.getY(), limit);
        if (nearest < 0) {
            return null;
        }
        // Seen from near an arc's centre, the nearest point is ill-defined. By way of its station it is on the arc.
        Edge edge = source.edge(nearest);
        double station = Stations.of(edge, edge.nearestTo(point.getX(), point.getY()));
        witness = Stations.pointAt(edge, station < 1 ? station : 1);
        return OffsetCurve.distance(witness, point) < limit ? witness : null;
    }
}
