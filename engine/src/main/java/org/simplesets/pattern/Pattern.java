package org.simplesets.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Points of one category that are drawn together, named by their indices in a {@link Points}. */
public final class Pattern {
    /** What region a pattern spans. More kinds may be added. */
    public enum Kind {
        /** One location, which may hold several rows. */
        POINT,
        /** The polyline through the points, in their order. */
        BANK,
        /** The convex hull of the points. */
        ISLAND,
        /** The points, some segments between them, and some filled polygons on them. */
        GRAPH,
        /** The points of a region that is no dilation of them, such as one contour of a potential field. */
        FIELD
    }

    private final Kind kind;
    private final int[] points;
    private final List<int[]> edges;
    private final List<int[]> faces;
    private final double coverRadius;

    private Pattern(Kind kind, int[] points, List<int[]> edges, List<int[]> faces, double coverRadius) {
        if (points.length == 0) {
            throw new IllegalArgumentException("a pattern needs at least one point");
        }
        this.kind = kind;
        this.points = points;
        this.edges = edges;
        this.faces = faces;
        this.coverRadius = coverRadius;
    }

    private static Pattern of(Kind kind, int[] points) {
        return new Pattern(kind, points.clone(), List.of(), List.of(), kind == Kind.POINT ? 0 : Double.NaN);
    }

    /**
     * {@return a pattern at one location}
     *
     * @param points the rows at that location
     */
    public static Pattern point(int... points) {
        return of(Kind.POINT, points);
    }

    /**
     * {@return a polyline}
     *
     * @param points its vertices in order
     */
    public static Pattern bank(int... points) {
        return of(Kind.BANK, points);
    }

    /**
     * {@return a convex hull}
     *
     * @param points the points that span it and lie in it
     */
    public static Pattern island(int... points) {
        return of(Kind.ISLAND, points);
    }

    /**
     * {@return the points of a region that is not derived from them by dilation}
     *
     * @param points the points
     */
    public static Pattern field(int... points) {
        return of(Kind.FIELD, points);
    }

    /**
     * {@return any graph} It may cross itself and need not be connected.
     *
     * @param points its vertices
     * @param edges pairs of those points
     * @param faces filled rings of three or more of those points, in either direction
     * @throws IllegalArgumentException if an edge is not a pair, a face is too short, or either names another point
     */
    public static Pattern graph(int[] points, List<int[]> edges, List<int[]> faces) {
        int[] sorted = points.clone();
        Arrays.sort(sorted);
        for (int[] edge : edges) {
            requirePart("edge", edge, edge.length == 2, "exactly two", sorted);
        }
        for (int[] face : faces) {
            requirePart("face", face, face.length >= 3, "at least three", sorted);
        }
        return new Pattern(Kind.GRAPH, points.clone(), copy(edges), copy(faces), Double.NaN);
    }

    private static void requirePart(String name, int[] part, boolean sizeFits, String size, int[] sortedPoints) {
        if (!sizeFits) {
            throw new IllegalArgumentException(name + " " + Arrays.toString(part) + " needs " + size + " points");
        }
        for (int point : part) {
            if (Arrays.binarySearch(sortedPoints, point) < 0) {
                throw new IllegalArgumentException(name + " " + Arrays.toString(part) + " names point " + point
                        + ", which is not among its pattern's points");
            }
        }
    }

    private static List<int[]> copy(List<int[]> parts) {
        List<int[]> copies = new ArrayList<>(parts.size());
        for (int[] part : parts) {
            copies.add(part.clone());
        }
        return copies;
    }

    /**
     * {@return this pattern with its cover radius stated}
     *
     * @param radius the largest distance from a place in the pattern to the nearest of its points
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public Pattern withCoverRadius(double radius) {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("a cover radius must be finite and not negative, but is " + radius);
        }
        return new Pattern(kind, points, edges, faces, radius);
    }

    /**
     * {@return the same pattern on points that are numbered otherwise}
     *
     * @param numbering gives the new index for each old one
     */
    public Pattern renumbered(IntUnaryOperator numbering) {
        UnaryOperator<int[]> anew = part -> Arrays.stream(part).map(numbering).toArray();
        return new Pattern(
                kind,
                anew.apply(points),
                edges.stream().map(anew).toList(),
                faces.stream().map(anew).toList(),
                coverRadius);
    }

    /** {@return the kind} */
    public Kind kind() {
        return kind;
    }

    /** {@return the number of points} */
    public int size() {
        return points.length;
    }

    /**
     * {@return the index of one of the pattern's points}
     *
     * @param position from 0 to below {@link #size()}
     */
    public int pointAt(int position) {
        return points[position];
    }

    /** {@return a copy of the points' indices} */
    public int[] points() {
        return points.clone();
    }

    /** {@return a copy of a graph's edges; none for other kinds} */
    public List<int[]> edges() {
        return copy(edges);
    }

    /** {@return a copy of a graph's filled faces; none for other kinds} */
    public List<int[]> faces() {
        return copy(faces);
    }

    /** {@return the cover radius, where whoever made the pattern stated it} */
    public OptionalDouble coverRadius() {
        return Double.isNaN(coverRadius) ? OptionalDouble.empty() : OptionalDouble.of(coverRadius);
    }

    /** Patterns are equal if they have the same kind, and the same points, edges and faces in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern pattern
                && kind == pattern.kind
                && Arrays.equals(points, pattern.points)
                && Arrays.deepEquals(edges.toArray(), pattern.edges.toArray())
                && Arrays.deepEquals(faces.toArray(), pattern.faces.toArray());
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Arrays.hashCode(points);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " " + Arrays.toString(points);
    }
}
