package org.simplesets.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.pointset.CoverRadius;
import org.simplesets.geometry.proximity.Containment;
import org.simplesets.geometry.proximity.Polylines;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** Computes the cover radius of each kind of pattern. */
public final class CoverRadii {
    private CoverRadii() {}

    /** The same drawing, with a cover radius stated for each pattern. */
    public static Drawing statedIn(Drawing drawing, Execution execution) {
        Partition given = drawing.partition();
        if (given.patterns().stream().allMatch(pattern -> pattern.coverRadius().isPresent())) {
            return drawing;
        }
        double[] radii = of(drawing, execution).toArray();
        List<Pattern> patterns = new ArrayList<>(radii.length);
        for (int i = 0; i < radii.length; i++) {
            patterns.add(given.patterns().get(i).withCoverRadius(radii[i]));
        }
        Partition stated = Partition.of(given.points(), patterns);
        Partition timed =
                given.time().isPresent() ? stated.withTime(given.time().getAsDouble()) : stated;
        return Drawing.of(
                given.radius().isPresent() ? timed.withRadius(given.radius().getAsDouble()) : timed,
                drawing.radius(),
                drawing.shapes());
    }

    /** The cover radius of each pattern in a drawing, computed where it is not stated. */
    public static DoubleStream of(Drawing drawing, Execution execution) {
        List<Pattern> patterns = drawing.partition().patterns();
        Region[] outlines = new Region[patterns.size()];
        for (Shape shape : drawing.shapes()) {
            shape.patterns().forEach(pattern -> outlines[pattern] = shape.outline());
        }
        return Tasks.map(
                        execution,
                        "measuring",
                        patterns.size(),
                        i -> of(drawing.points(), patterns.get(i), outlines[i]))
                .stream()
                .mapToDouble(radius -> radius);
    }

    /** That of a pattern of any kind but a field. */
    public static double of(Points points, Pattern pattern) {
        return of(points, pattern, Region.empty());
    }

    private static double of(Points points, Pattern pattern, Region outline) {
        if (pattern.coverRadius().isPresent()) {
            return pattern.coverRadius().getAsDouble();
        }
        return switch (pattern.kind()) {
            case POINT -> 0;
            case BANK ->
                segments(points, pattern.points()).stream()
                        .mapToDouble(edge -> edge.chord() / 2)
                        .max()
                        .orElse(0);
            case ISLAND -> CoverRadius.of(xs(points, pattern), ys(points, pattern));
            case GRAPH -> ofGraph(points, pattern);
            case FIELD -> ofField(points, pattern, outline);
        };
    }

    /** The cover radius of a pattern whose region is given. */
    public static double ofField(Points points, Pattern pattern, Region region) {
        List<Edge> edges = new ArrayList<>();
        region.contours().forEach(contour -> edges.addAll(contour.edges()));
        CoverRadiusSearch search = new CoverRadiusSearch(xs(points, pattern), ys(points, pattern));
        search.along(edges);
        search.within(new Containment(List.of(edges)));
        return search.largest();
    }

    /** The cover radius of a graph's edges and filled faces. */
    public static double ofGraph(Points points, Pattern graph) {
        List<Edge> edges = new ArrayList<>();
        graph.edges().forEach(edge -> edges.addAll(segments(points, edge)));
        List<List<Edge>> faces = new ArrayList<>();
        graph.faces().forEach(face -> faces.add(Polylines.closed(Polylines.vertices(face, points::x, points::y))));
        faces.forEach(edges::addAll);
        CoverRadiusSearch search = new CoverRadiusSearch(xs(points, graph), ys(points, graph));
        search.along(edges);
        if (!faces.isEmpty()) {
            search.within(new Containment(faces));
        }
        return search.largest();
    }

    private static List<Edge> segments(Points points, int[] path) {
        return Polylines.open(Polylines.vertices(path, points::x, points::y));
    }

    private static double[] xs(Points points, Pattern pattern) {
        return Arrays.stream(pattern.points()).mapToDouble(points::x).toArray();
    }

    private static double[] ys(Points points, Pattern pattern) {
        return Arrays.stream(pattern.points()).mapToDouble(points::y).toArray();
    }
}
