package org.simplesets.geometry;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/**
 * Distances and winding numbers from first principles. It reads the five numbers of an edge, and calls nothing else of
 * the kernel. It works in the frame in which an edge runs from (-1, 0) to (1, 0), so an arc's apex is (0, -bulge).
 */
final class Oracle {
    private Oracle() {}

    /** The point of an edge that is a share of the way from its middle: -1 at the start and 1 at the end. */
    static Vector2D at(Edge edge, double share) {
        return beside(edge, share, 0);
    }

    /** That point, moved some distance to the edge's right. */
    static Vector2D beside(Edge edge, double share, double distance) {
        double halfSweep = 2 * Math.atan(edge.bulge());
        double angle = share * halfSweep;
        double u = halfSweep == 0 ? share : Math.sin(angle) / Math.sin(halfSweep);
        double v = halfSweep == 0 ? 0 : 2 * Math.pow(Math.sin(angle / 2), 2) / Math.sin(halfSweep) - edge.bulge();
        double hx = (edge.x1() - edge.x0()) / 2;
        double hy = (edge.y1() - edge.y0()) / 2;
        double scaled = distance / Math.sqrt(hx * hx + hy * hy);
        u += 1 + scaled * Math.sin(angle);
        v -= scaled * Math.cos(angle);
        return Vector2D.of(edge.x0() + (u * hx - v * hy), edge.y0() + (u * hy + v * hx));
    }

    static double distance(Edge edge, Vector2D point) {
        double hx = (edge.x1() - edge.x0()) / 2;
        double hy = (edge.y1() - edge.y0()) / 2;
        double px = point.getX() - edge.x0() - hx;
        double py = point.getY() - edge.y0() - hy;
        double square = hx * hx + hy * hy;
        double u = Math.abs(px * hx + py * hy) / square;
        double v = (py * hx - px * hy) / square;
        double bulge = edge.bulge();
        if ((u - 1) * (1 - bulge * bulge) + v * 2 * bulge > 0) {
            return Math.sqrt(square) * Math.sqrt((u - 1) * (u - 1) + v * v);
        }
        double k = 2 * bulge / (1 + bulge * bulge);
        double w = v + bulge;
        return Math.sqrt(square)
                * Math.abs(k * (u * u + w * w) - 2 * w)
                / (1 + Math.sqrt(k * k * u * u + (1 - k * w) * (1 - k * w)));
    }

    static double distance(List<Contour> contours, Vector2D point) {
        double least = Double.POSITIVE_INFINITY;
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                least = Math.min(least, distance(edge, point));
            }
        }
        return least;
    }

    /** The sum of the angles under which the edges are seen, in turns. The point must be clear of them. */
    static int winding(List<Contour> contours, Vector2D point) {
        double total = 0;
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                double ax = edge.x0() - point.getX();
                double ay = edge.y0() - point.getY();
                double bx = edge.x1() - point.getX();
                double by = edge.y1() - point.getY();
                double angle = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
                // Between chord and arc, the chord is seen backwards under more than the angle at the arc's apex.
                double bulge = edge.bulge();
                boolean under = angle * bulge < 0 && Math.abs(angle) >= Math.PI - 2 * Math.atan(Math.abs(bulge));
                total += under ? angle + Math.copySign(2 * Math.PI, bulge) : angle;
            }
        }
        return (int) Math.round(total / (2 * Math.PI));
    }

    /** The distance to the contours, negative where they wind positively. */
    static double signedDistance(List<Contour> contours, Vector2D point) {
        return (winding(contours, point) > 0 ? -1 : 1) * distance(contours, point);
    }

    /** How far some contours reach in a unit direction, from a point near them. */
    static double reach(List<Contour> contours, Vector2D from, Vector2D direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                double dx = edge.x1() - edge.x0();
                double dy = edge.y1() - edge.y0();
                double angle = Math.atan2(
                        dx * direction.getX() + dy * direction.getY(), dy * direction.getX() - dx * direction.getY());
                double share = edge.bulge() > 0 ? angle / (2 * Math.atan(edge.bulge())) : -1;
                reach = Math.max(reach, at(edge, -1).subtract(from).dot(direction));
                reach = Math.max(
                        reach,
                        at(edge, Math.abs(share) < 1 ? share : -1)
                                .subtract(from)
                                .dot(direction));
            }
        }
        return reach;
    }

    /** The diagonal of a box around the vertices and the arcs' apexes. */
    static double size(List<Contour> contours) {
        double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                for (Vector2D point : List.of(Vector2D.of(edge.x0(), edge.y0()), at(edge, 0))) {
                    box[0] = Math.min(box[0], point.getX());
                    box[1] = Math.min(box[1], point.getY());
                    box[2] = Math.max(box[2], point.getX());
                    box[3] = Math.max(box[3], point.getY());
                }
            }
        }
        return contours.isEmpty() ? 0 : Math.hypot(box[2] - box[0], box[3] - box[1]);
    }
}
