package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;

/** The intersection delay's area by brute force: cut the plane along every curve, and test one place in each cell. */
final class LiteralArea {
    private final double radius;
    private final List<Coordinate> circles = new ArrayList<>();
    private final List<LineSegment> lines = new ArrayList<>();

    /** A curve within one slab: its height at the sample, and the area below it. */
    private record Level(double y, double integral) {}

    private LiteralArea(double radius) {
        this.radius = radius;
    }

    /** The area within the radius of the result and of some outside point, and of none of the sources. */
    static double newlyCovered(Geometry result, List<Geometry> sources, List<Coordinate> outside, double radius) {
        List<Point> near = outside.stream()
                .map(result.getFactory()::createPoint)
                .filter(point -> result.distance(point) < 2 * radius)
                .toList();
        if (near.isEmpty()) {
            return 0;
        }
        LiteralArea curves = new LiteralArea(radius);
        Stream.of(List.of(result), sources, near).flatMap(List::stream).forEach(curves::addOutline);
        List<Double> cuts = List.copyOf(curves.cuts());
        double area = 0;
        for (int slab = 1; slab < cuts.size(); slab++) {
            double x = cuts.get(slab - 1) + (cuts.get(slab) - cuts.get(slab - 1)) / Math.E;
            if (near.stream().noneMatch(point -> Math.abs(point.getX() - x) < radius)) {
                continue;
            }
            List<Level> levels = curves.levels(cuts.get(slab - 1), x, cuts.get(slab));
            for (int i = 1; i < levels.size(); i++) {
                Coordinate middle = new Coordinate(x, (levels.get(i - 1).y + levels.get(i).y) / 2);
                Point place = result.getFactory().createPoint(middle);
                if (near.stream().anyMatch(point -> point.getCoordinate().distance(middle) < radius)
                        && sources.stream().noneMatch(source -> source.distance(place) < radius)
                        && result.distance(place) < radius) {
                    area += levels.get(i).integral - levels.get(i - 1).integral;
                }
            }
        }
        return area;
    }

    private void addOutline(Geometry pattern) {
        Coordinate[] path = pattern.getCoordinates();
        for (int i = 0; i < path.length; i++) {
            if (!circles.contains(path[i])) {
                circles.add(path[i]);
            }
            if (i > 0) {
                lines.add(new LineSegment(path[i - 1], path[i]).offset(radius));
                lines.add(new LineSegment(path[i - 1], path[i]).offset(-radius));
            }
        }
    }

    private TreeSet<Double> cuts() {
        TreeSet<Double> cuts = new TreeSet<>();
        for (Coordinate a : circles) {
            cuts.addAll(List.of(a.x - radius, a.x + radius));
            for (Coordinate b : circles) {
                double distance = a.distance(b);
                if (distance > 0 && distance < 2 * radius) {
                    cuts.add((a.x + b.x) / 2 + height(distance / 2) * (b.y - a.y) / distance);
                }
            }
        }
        for (LineSegment line : lines) {
            cuts.addAll(List.of(line.p0.x, line.p1.x));
            for (Coordinate centre : circles) {
                Coordinate foot = line.project(centre);
                double reach = height(foot.distance(centre)) * (line.p1.x - line.p0.x) / line.getLength();
                if (line.distance(centre) < radius) {
                    cuts.addAll(List.of(foot.x - reach, foot.x + reach));
                }
            }
            lines.stream().map(line::intersection).filter(at -> at != null).forEach(at -> cuts.add(at.x));
        }
        return cuts;
    }

    private List<Level> levels(double left, double x, double right) {
        List<Level> levels = new ArrayList<>();
        for (Coordinate centre : circles) {
            if (Math.abs(x - centre.x) < radius) {
                double half = primitive(right - centre.x) - primitive(left - centre.x);
                levels.add(new Level(centre.y + height(x - centre.x), centre.y * (right - left) + half));
                levels.add(new Level(centre.y - height(x - centre.x), centre.y * (right - left) - half));
            }
        }
        for (LineSegment line : lines) {
            if (line.minX() < x && x < line.maxX()) {
                levels.add(new Level(at(line, x), at(line, (left + right) / 2) * (right - left)));
            }
        }
        levels.sort(Comparator.comparingDouble(Level::y));
        return levels;
    }

    private static double at(LineSegment line, double x) {
        return line.p0.y + (line.p1.y - line.p0.y) * (x - line.p0.x) / (line.p1.x - line.p0.x);
    }

    private double height(double offset) {
        return Math.sqrt(Math.max(0, (radius - offset) * (radius + offset)));
    }

    private double primitive(double offset) {
        return (offset * height(offset) + radius * radius * Math.atan2(offset, height(offset))) / 2;
    }
}
