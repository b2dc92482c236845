package org.simplesets.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.arrangement.Subdivision;
import org.simplesets.geometry.crossing.Winding;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.morphology.CurvedHull;
import org.simplesets.geometry.morphology.Offsets;
import org.simplesets.geometry.morphology.Unions;
import org.simplesets.geometry.pointset.ConvexHull;

/** An immutable, bounded part of the plane whose outline is segments and circular arcs. It may have parts and holes. */
public final class Region {
    private static final Region EMPTY = new Region(List.of());
    private static final double LARGEST_RADIUS = 1e100;

    private final List<Contour> contours;

    Region(List<Contour> contours) {
        this.contours = List.copyOf(contours);
    }

    /**
     * {@return the region whose {@link #contours()} these were} It restores a stored region bit for bit, so nothing is
     * checked or resolved. For contours from anywhere else, use {@link #of}.
     *
     * @param boundary the contours of a region, in their order
     */
    public static Region ofBoundary(List<Contour> boundary) {
        return new Region(boundary);
    }

    /** {@return the region without points} */
    public static Region empty() {
        return EMPTY;
    }

    /**
     * {@return a disc}
     *
     * @param x the centre's x
     * @param y the centre's y
     * @param radius the radius
     * @throws IllegalArgumentException unless the radius is positive and large enough to tell from zero at the centre
     */
    public static Region disc(double x, double y, double radius) {
        return new Region(List.of(Contour.circle(x, y, radius)));
    }

    /**
     * {@return where some contours wind counter-clockwise on balance} A clockwise contour makes a hole in a
     * counter-clockwise one, and encloses nothing on its own.
     *
     * @param contours any contours; they may cross, touch and overlap
     */
    public static Region of(List<Contour> contours) {
        return new Region(Offsets.positive(contours));
    }

    /**
     * {@return all points within a distance of some paths}
     *
     * @param paths any paths; they may cross, touch and overlap
     * @param radius the distance
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public static Region around(List<Chain> paths, double radius) {
        return isZero(radius) ? EMPTY : new Region(Offsets.dilatePaths(paths, radius));
    }

    /**
     * {@return all points within a distance of the convex hull of some points} The hull may be flat, or a single point.
     *
     * @param xs the points' x
     * @param ys the points' y
     * @param radius the distance
     * @throws IllegalArgumentException if the radius is negative, or a number is not finite
     */
    public static Region aroundHull(double[] xs, double[] ys, double radius) {
        int[] hull = ConvexHull.of(xs, ys);
        if (hull.length < 2) {
            return isZero(radius) || hull.length == 0 ? EMPTY : disc(xs[hull[0]], ys[hull[0]], radius);
        }
        double[] vertices = new double[3 * hull.length];
        for (int i = 0; i < hull.length; i++) {
            vertices[3 * i] = xs[hull[i]];
            vertices[3 * i + 1] = ys[hull[i]];
        }
        List<Contour> polygon = List.of(Contour.ofVertices(vertices));
        return isZero(radius) ? of(polygon) : new Region(Offsets.dilate(polygon, radius));
    }

    /**
     * {@return all points that are in any of some regions}
     *
     * @param regions the regions
     */
    public static Region unionOf(List<Region> regions) {
        List<List<Contour>> operands = new ArrayList<>(regions.size());
        for (Region region : regions) {
            if (!region.isEmpty()) {
                operands.add(region.contours);
            }
        }
        return new Region(Unions.of(operands));
    }

    /**
     * {@return the smallest convex region that holds some regions, such as discs} An arc whose height is under 4e-9 of
     * its chord counts as that chord.
     *
     * @param regions the regions
     */
    public static Region convexHullOf(List<Region> regions) {

        List<Contour> all = new ArrayList<>();
        for (Region region : regions) {
            all.addAll(region.contours);
        }
        return new Region(CurvedHull.of(all));
    }

    /**
     * {@return the points that are in this region or the other}
     *
     * @param other the other region
     */
    public Region union(Region other) {
        return unionOf(List.of(this, other));
    }

    /**
     * {@return the points that are in both regions} Where they only touch, nothing is left.
     *
     * @param other the other region
     */
    public Region intersection(Region other) {
        return isEmpty() || other.isEmpty() ? EMPTY : partWhere(other, true);
    }

    /**
     * {@return the points of this region that are not inside the other}
     *
     * @param other the other region
     */
    public Region difference(Region other) {
        return isEmpty() || other.isEmpty() ? this : partWhere(other, false);
    }

    private Region partWhere(Region other, boolean covered) {
        Subdivision both = new Subdivision(List.of(contours, other.contours));
        return new Region(both.outline(face -> both.covers(0, face) && both.covers(1, face) == covered));
    }

    /**
     * {@return the Minkowski sum with a disc: all points within a distance of the region}
     *
     * @param radius the disc's radius
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public Region dilated(double radius) {
        return isZero(radius) ? this : new Region(Offsets.dilate(contours, radius));
    }

    /**
     * {@return the Minkowski difference with a disc: the centres at which it fits in the region} Where it only just
     * fits, along a line or at a point, nothing is left.
     *
     * @param radius the disc's radius
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public Region eroded(double radius) {
        return isZero(radius) ? this : new Region(Offsets.erode(contours, radius));
    }

    /**
     * {@return the part that a disc can sweep inside the region} Convex corners become round, and thin parts go.
     *
     * @param radius the disc's radius
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public Region opened(double radius) {
        return eroded(radius).dilated(radius);
    }

    /**
     * {@return all that a disc cannot sweep outside the region} Concave corners become round, and narrow gaps fill.
     *
     * @param radius the disc's radius
     * @throws IllegalArgumentException if the radius is negative or not finite
     */
    public Region closed(double radius) {
        return dilated(radius).eroded(radius);
    }

    private static boolean isZero(double radius) {
        if (!(radius >= 0 && radius <= LARGEST_RADIUS)) {
            throw new IllegalArgumentException("a radius must be from 0 to 1e100, but is " + radius);
        }
        return radius == 0;
    }

    /** {@return the boundary, with the region on its left: outer contours run counter-clockwise, holes clockwise} */
    public List<Contour> contours() {
        return contours;
    }

    /** {@return whether the region has no points} */
    public boolean isEmpty() {
        return contours.isEmpty();
    }

    /**
     * {@return whether a point is in the region or on its outline, decided exactly}
     *
     * @param x the point's x
     * @param y the point's y
     */
    public boolean contains(double x, double y) {
        return Winding.covers(contours, x, y);
    }

    /**
     * {@return the distance from a point to the region: 0 inside it, and infinite if it is empty}
     *
     * @param x the point's x
     * @param y the point's y
     */
    public double distanceTo(double x, double y) {
        if (contains(x, y)) {
            return 0;
        }
        double distance = Double.POSITIVE_INFINITY;
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                distance = Math.min(distance, edge.distanceTo(x, y));
            }
        }
        return distance;
    }

    /** {@return the area, in closed form} */
    public double area() {
        double area = 0;
        for (Contour contour : contours) {
            area += contour.signedArea();
        }
        return area;
    }

    /** {@return the length of the outline, holes included, in closed form} */
    public double perimeter() {
        double length = 0;
        for (Contour contour : contours) {
            length += contour.length();
        }
        return length;
    }

    /** {@return the smallest box around the region, up to rounding, unless the region is empty} */
    public Optional<Bounds2D> bounds() {
        if (contours.size() == 1) {
            return Optional.of(contours.get(0).bounds());
        }
        Bounds2D.Builder box = Bounds2D.builder();
        for (Contour contour : contours) {
            box.add(contour.bounds());
        }
        return isEmpty() ? Optional.empty() : Optional.of(box.build());
    }

    /** Regions are equal if they have the same contours, in the same order and from the same vertices. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && contours.equals(region.contours);
    }

    @Override
    public int hashCode() {
        return contours.hashCode();
    }

    @Override
    public String toString() {
        return "Region" + contours;
    }
}
