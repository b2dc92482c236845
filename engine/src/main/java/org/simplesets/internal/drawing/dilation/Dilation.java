package org.simplesets.internal.drawing.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.proximity.Containment;
import org.simplesets.geometry.proximity.PointOrder;
import org.simplesets.geometry.proximity.Polylines;
import org.simplesets.internal.sites.LocationIndex;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;

/** Dilates patterns. The result depends on a pattern's geometry alone, not on how its points are numbered. */
public record Dilation(Partition partition, double radius, int level) {
    public Dilation(Partition partition, double radius) {
        this(partition, radius, 0);
    }

    public DilatedPattern of(int index) {
        Pattern pattern = partition.patterns().get(index);
        double[] xs = new double[pattern.size()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = partition.points().x(pattern.pointAt(i));
            ys[i] = partition.points().y(pattern.pointAt(i));
        }
        List<Vector2D> sorted = Polylines.vertices(PointOrder.by(xs, ys), i -> xs[i], i -> ys[i]);
        Vector2D first = sorted.get(0);
        boolean single = first.equals(sorted.get(sorted.size() - 1));
        Region region = single
                ? disc(first)
                : switch (pattern.kind()) {
                    case BANK ->
                        Region.around(List.of(new Chain(Polylines.open(forwards(locate(pattern.points()))))), radius);
                    case ISLAND -> Region.aroundHull(xs, ys, radius);
                    case GRAPH -> graph(pattern, sorted);
                    case POINT, FIELD -> withDiscs(new ArrayList<>(), sorted);
                };
        boolean convex = single
                || pattern.kind() == Pattern.Kind.ISLAND
                || (pattern.kind() == Pattern.Kind.BANK && sorted.size() == 2);
        return new DilatedPattern(
                partition.points().category(pattern.pointAt(0)), List.of(index), sorted, region, convex, level);
    }

    /** A pattern that has no region yet. */
    public DilatedPattern bare(int index) {
        int[] points = partition.patterns().get(index).points();
        List<Vector2D> sorted = locate(points);
        sorted.sort(LocationIndex.ORDER);
        return new DilatedPattern(
                partition.points().category(points[0]), List.of(index), sorted, Region.empty(), false, level);
    }

    private List<Vector2D> locate(int[] indices) {
        return Polylines.vertices(indices, partition.points()::x, partition.points()::y);
    }

    private Region disc(Vector2D centre) {
        return Region.disc(centre.getX(), centre.getY(), radius);
    }

    /** The path in whichever direction sorts first. */
    private static List<Vector2D> forwards(List<Vector2D> path) {
        int order = 0;
        for (int i = 0; order == 0 && i < path.size(); i++) {
            order = LocationIndex.ORDER.compare(path.get(i), path.get(path.size() - 1 - i));
        }
        if (order > 0) {
            Collections.reverse(path);
        }
        return path;
    }

    private Region graph(Pattern pattern, List<Vector2D> sorted) {
        Trails trails = new Trails();
        List<Region> parts = new ArrayList<>();
        for (int[] edge : pattern.edges()) {
            trails.add(locate(edge));
        }
        List<List<Vector2D>> rings = new ArrayList<>();
        for (int[] face : pattern.faces()) {
            // Neither the first corner nor the direction may matter.
            List<Vector2D> ring = locate(face);
            Collections.rotate(ring, -ring.indexOf(Collections.min(ring, LocationIndex.ORDER)));
            ring.add(ring.get(0));
            trails.add(ring);
            rings.add(forwards(ring));
        }
        rings.sort(
                (a, b) -> Arrays.compare(a.toArray(new Vector2D[0]), b.toArray(new Vector2D[0]), LocationIndex.ORDER));
        for (List<Vector2D> ring : rings) {
            List<Edge> edges = Polylines.open(ring);
            if (!edges.isEmpty()) {
                // A ring is filled whichever way it winds.
                parts.add(Region.of(List.of(Contour.ofEdges(edges))));
                parts.add(Region.of(List.of(Contour.ofEdges(edges).reversed())));
            }
        }
        List<Vector2D> isolated = new ArrayList<>(sorted);
        Containment faces = new Containment(rings.stream().map(Polylines::open).toList());
        isolated.removeIf(at -> faces.contains(at.getX(), at.getY()) || trails.touches(at));
        parts.add(Region.around(trails.drain(), radius));
        return withDiscs(parts, isolated);
    }

    private Region withDiscs(List<Region> parts, List<Vector2D> centres) {
        for (Vector2D centre : centres) {
            parts.add(disc(centre));
        }
        return Region.unionOf(parts);
    }
}
