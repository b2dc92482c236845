package org.simplesets.geometry.pointset;

import java.util.Arrays;

/**
 * A triangulation of some points' hull in which no triangle's circle has a point inside. Where four points lie on an
 * empty circle, the coordinates alone pick the diagonal. Points on one line give a path and no triangle.
 */
public final class Delaunay {
    private final int[] edges;
    private final int[] triangles;

    private Delaunay(int[] edges, int[] triangles) {
        this.edges = edges;
        this.triangles = triangles;
    }

    /**
     * {@return the triangulation of some points} Of points at one location, only the first takes part.
     *
     * @param xs each point's x
     * @param ys each point's y
     * @throws IllegalArgumentException if the lengths differ or a coordinate is not finite
     */
    public static Delaunay of(double[] xs, double[] ys) {
        int[] points = PointArrays.distinct(xs, ys);
        double[] sortedXs = new double[points.length];
        double[] sortedYs = new double[points.length];
        for (int vertex = 0; vertex < points.length; vertex++) {
            sortedXs[vertex] = xs[points[vertex]];
            sortedYs[vertex] = ys[points[vertex]];
        }
        Triangulator triangulator = new Triangulator(sortedXs, sortedYs);
        return new Delaunay(edgesOf(triangulator.edges(), points), trianglesOf(triangulator, points));
    }

    private static int[] edgesOf(EdgeRings rings, int[] points) {
        int[] ends = new int[rings.limit()];
        int size = 0;
        for (int edge = 0; edge < rings.limit(); edge++) {
            if (rings.exists(edge)) {
                ends[size++] = points[rings.from(edge)];
            }
        }
        return Arrays.copyOf(ends, size);
    }

    private static int[] trianglesOf(Triangulator triangulator, int[] points) {
        EdgeRings rings = triangulator.edges();
        int[] corners = new int[rings.limit()];
        int size = 0;
        for (int edge = 0; edge < rings.limit(); edge++) {
            if (!rings.exists(edge)) {
                continue;
            }
            int second = rings.next(edge);
            int third = rings.next(second);
            // Only the outer face fails to turn left.
            if (edge < second && edge < third && triangulator.side(edge, rings.from(third)) > 0) {
                corners[size++] = points[rings.from(edge)];
                corners[size++] = points[rings.from(second)];
                corners[size++] = points[rings.from(third)];
            }
        }
        return Arrays.copyOf(corners, size);
    }

    /** {@return a new array with two point indices for each edge} */
    public int[] edges() {
        return edges.clone();
    }

    /** {@return a new array with three point indices for each triangle, counter-clockwise} */
    public int[] triangles() {
        return triangles.clone();
    }
}
