package org.simplesets.geometry.rounding;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Edge;

/**
 * Rounded positions along an edge. The station s runs from 0 to 1, and the edge up to it has s times the edge's bulge.
 * In these terms points and parts are rational, need no centre, and stay accurate as an arc flattens.
 */
public final class Stations {
    private Stations() {}

    public static Vector2D pointAt(Edge edge, double station) {
        if (station == 1) {
            return edge.end();
        }
        double whole = edge.bulge();
        double part = station * whole;
        // The chord, shortened, and turned back by half the sweep that is left out.
        double re = 1 + part * whole;
        double im = part - whole;
        double scale = station / ((1 + part * part) * (1 + part * part));
        double cos = scale * (re * re - im * im);
        double sin = scale * 2 * re * im;
        double dx = edge.x1() - edge.x0();
        double dy = edge.y1() - edge.y0();
        return Vector2D.of(edge.x0() + (dx * cos - dy * sin), edge.y0() + (dx * sin + dy * cos));
    }

    /** The bulge of the part between two stations, in either order. */
    public static double bulgeBetween(double bulge, double from, double to) {
        return bulge * (to - from) / (1 + bulge * bulge * from * to);
    }

    /** The station of a point that lies on the edge's carrier. It is beyond 1, or NaN, if the point is off the edge. */
    public static double of(Edge edge, Vector2D point) {
        double dx = point.getX() - edge.x0();
        double dy = point.getY() - edge.y0();
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance == 0) {
            return 0;
        }
        Vector2D direction = edge.startDirection();
        double ahead = (dx * direction.getX() + dy * direction.getY()) / distance;
        return 2 * distance / Math.abs(1 + ahead) / reach(edge);
    }

    /** The station that lies a short distance from the start. */
    static double after(Edge edge, double distance) {
        return distance / reach(edge);
    }

    private static double reach(Edge edge) {
        return edge.chord() * (1 + edge.bulge() * edge.bulge());
    }

    /** Positive where the edge turns left. */
    public static double curvature(Edge edge) {
        return 4 * edge.bulge() / reach(edge);
    }

    /**
     * Walks from a station, forwards for {@code sense} 1 and backwards for -1, to where the edge leaves a disc or half
     * plane. That is where {@code height + gradient·v - bend |v|²/2} falls to zero, for the step v from the station.
     *
     * @return the station there, which may be beyond the edge, or infinite; NaN if doubles cannot tell
     */
    public static double exit(Edge edge, double station, int sense, double height, Vector2D gradient, double bend) {
        double bulge = edge.bulge();
        double part = station * bulge;
        Vector2D start = edge.startDirection();
        double halfCos = (1 - part * part) / (1 + part * part);
        double halfSin = 2 * part / (1 + part * part);
        double cos = halfCos * halfCos - halfSin * halfSin;
        double sin = 2 * halfCos * halfSin;
        double towardsX = start.getX() * cos - start.getY() * sin;
        double towardsY = start.getX() * sin + start.getY() * cos;
        double curvature = curvature(edge);
        // With t = 2 tan(sweep / 2) / curvature, the function has the sign of height + linear t + square t².
        double linear = sense * (gradient.getX() * towardsX + gradient.getY() * towardsY);
        double across = gradient.getY() * towardsX - gradient.getX() * towardsY;
        double square = (curvature * across - bend) / 2 + height * curvature * curvature / 4;
        double discriminant = linear * linear - 4 * square * height;
        if (discriminant < 0 || (linear >= 0 && square >= 0)) {
            return sense * Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(discriminant);
        double t = linear < 0 ? 2 * height / (root - linear) : (linear + root) / (-2 * square);
        double halfTangent = curvature * t / 2;
        double step = sense * 2 * t / (1 + Math.sqrt(1 + halfTangent * halfTangent)) / reach(edge);
        return (station + step) / (1 - bulge * part * step);
    }
}
