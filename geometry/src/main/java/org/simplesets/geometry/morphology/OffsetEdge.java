package org.simplesets.geometry.morphology;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.rounding.Stations;

/**
 * The parallel of an edge, or the arc around a vertex, and the part of it that is still needed. Each of its points has
 * a <em>foot</em> on the source, at the same station, and a <em>spoke</em> that leads there.
 */
final class OffsetEdge {
    /** The whole of it; null if it has shrunk to a point. */
    final @Nullable Edge whole;
    /** Null around a vertex. */
    private final @Nullable Edge source;

    private final Vector2D vertex;

    double from;
    double to = 1;
    Vector2D start;
    Vector2D end;
    /** Whether the way to its start leads along a spoke, and not straight from the offset edge before. */
    boolean entersBySpoke;

    boolean leavesBySpoke;
    boolean buried;
    /** Whether it goes the long way around the end of a crack, and so is likely to be buried. */
    boolean roundsCrack;

    private OffsetEdge(@Nullable Edge source, Vector2D vertex, Vector2D start, Vector2D end, double bulge) {
        this.source = source;
        this.vertex = vertex;
        this.start = start;
        this.end = end;
        whole = start.getX() == end.getX() && start.getY() == end.getY()
                ? null
                : new Edge(start.getX(), start.getY(), end.getX(), end.getY(), bulge);
    }

    static OffsetEdge along(Edge source, Vector2D start, Vector2D end) {
        return new OffsetEdge(source, source.end(), start, end, source.bulge());
    }

    static OffsetEdge around(Vector2D vertex, Vector2D start, Vector2D end, double bulge) {
        return new OffsetEdge(null, vertex, start, end, bulge);
    }

    Vector2D foot(double station) {
        return source == null ? vertex : Stations.pointAt(source, station);
    }

    /** The bulge of the source between two stations. */
    double footBulge(double first, double last) {
        return source == null ? 0 : Stations.bulgeBetween(source.bulge(), first, last);
    }

    double bulge() {
        return whole == null ? 0 : Stations.bulgeBetween(whole.bulge(), from, to);
    }
}
