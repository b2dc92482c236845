package org.simplesets.testdata.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A drawing as areas, moved to its first point and scaled to radius 1. */
final class Scene {
    final PlainDrawing drawing;
    final List<At> points = new ArrayList<>();
    final List<Area> patterns = new ArrayList<>();
    final List<Area> skeletons = new ArrayList<>();
    final List<Area> outlines = new ArrayList<>();
    final List<Area> visible = new ArrayList<>();
    final int[] shapeOfPoint;
    /** What rounding may cost, in radii. */
    final double tolerance;

    private final At origin;

    Scene(PlainDrawing drawing) {
        this.drawing = drawing;
        double[] xs = drawing.points().xs();
        double[] ys = drawing.points().ys();
        origin = xs.length == 0 ? new At(0, 0) : new At(xs[0], ys[0]);
        tolerance = Math.max(1e-5, 16 * Math.ulp(Math.abs(origin.x()) + Math.abs(origin.y())) / drawing.radius());
        for (int i = 0; i < xs.length; i++) {
            points.add(scaled(xs[i], ys[i]));
        }
        for (PlainDrawing.Pattern pattern : drawing.patterns()) {
            patterns.add(addTo(new Area(), pattern));
        }
        shapeOfPoint = new int[xs.length];
        for (PlainDrawing.Shape shape : drawing.shapes()) {
            Area skeleton = new Area();
            for (int pattern : shape.patterns()) {
                addTo(skeleton, drawing.patterns().get(pattern));
                drawing.patterns().get(pattern).points().forEach(point -> shapeOfPoint[point] = skeletons.size());
            }
            skeletons.add(skeleton);
            outlines.add(inside(shape.outline()));
            visible.add(inside(shape.visible()));
        }
    }

    private At scaled(double x, double y) {
        return new At((x - origin.x()) / drawing.radius(), (y - origin.y()) / drawing.radius());
    }

    private Area inside(List<double[]> contours) {
        List<Stroke> strokes = new ArrayList<>();
        for (double[] contour : contours) {
            for (int i = 0; i < contour.length; i += 3) {
                int next = (i + 3) % contour.length;
                At from = scaled(contour[i], contour[i + 1]);
                At to = scaled(contour[next], contour[next + 1]);
                strokes.add(Stroke.of(from, to, from.equals(to) ? 0 : contour[i + 2]));
            }
        }
        Area area = new Area();
        area.fill(strokes);
        return area;
    }

    private Area addTo(Area area, PlainDrawing.Pattern pattern) {
        List<At> own = pattern.points().stream().map(points::get).toList();
        if (pattern.kind().equals("island")) {
            area.fill(ring(hull(own)));
            return area;
        }
        for (int i = 0; i < own.size(); i++) {
            area.add(Stroke.of(own.get(pattern.kind().equals("bank") ? Math.max(0, i - 1) : i), own.get(i), 0));
        }
        pattern.edges().forEach(edge -> area.add(Stroke.of(points.get(edge[0]), points.get(edge[1]), 0)));
        pattern.faces()
                .forEach(face ->
                        area.fill(ring(Arrays.stream(face).mapToObj(points::get).toList())));
        return area;
    }

    private static List<Stroke> ring(List<At> corners) {
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            strokes.add(Stroke.of(corners.get(i), corners.get((i + 1) % corners.size()), 0));
        }
        return strokes;
    }

    private static List<At> hull(List<At> own) {
        Comparator<At> order = Comparator.comparingDouble(At::x).thenComparingDouble(At::y);
        List<At> hull = new ArrayList<>();
        for (Comparator<At> direction : List.of(order, order.reversed())) {
            int base = hull.size();
            for (At point : own.stream().sorted(direction).toList()) {
                while (hull.size() >= base + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
        }
        return hull;
    }

    private static boolean turnsLeft(At a, At b, At c) {
        return b.minus(a).cross(c.minus(a)) > 0;
    }
}
