package org.simplesets.geometry;

import java.math.BigDecimal;
import java.util.List;
import org.simplesets.geometry.curve.Edge;

/**
 * Whether two edges cross at a point inside both, by the schoolbook route that the kernel does not take: the equations
 * of the two circles, their radical line, and the coordinates of the crossings, in exact decimals.
 */
final class CrossingOracle {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final int MOST_HALVINGS = 8;

    /** The points with {@code a (x² + y²) + bx + cy + d = 0}. */
    private record Equation(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d) {
        Equation times(BigDecimal factor) {
            return new Equation(a.multiply(factor), b.multiply(factor), c.multiply(factor), d.multiply(factor));
        }

        Equation minus(Equation o) {
            return new Equation(a.subtract(o.a), b.subtract(o.b), c.subtract(o.c), d.subtract(o.d));
        }
    }

    /** The point {@code (x + rootX √radicand, y + rootY √radicand) / divisor}, for a positive divisor. */
    private record Crossing(
            BigDecimal x, BigDecimal y, BigDecimal rootX, BigDecimal rootY, BigDecimal radicand, BigDecimal divisor) {
        int sideOf(Equation line) {
            BigDecimal plain = dot(line.b, x, line.c, y).add(line.d.multiply(divisor));
            BigDecimal root = dot(line.b, rootX, line.c, rootY);
            return plain.signum() * root.signum() >= 0
                    ? Integer.signum(plain.signum() + root.signum())
                    : plain.signum() * plain.pow(2).compareTo(root.pow(2).multiply(radicand));
        }
    }

    private CrossingOracle() {}

    static boolean cross(Edge first, Edge second) {
        if (areClearOfEachOther(first, -1, 1, second, -1, 1, 0) || partAtACommonEnd(first, second)) {
            return false;
        }
        // A power of two brings the numbers near 1 without rounding, which keeps their decimals short.
        int power = -Math.getExponent(Math.abs(first.x1() - first.x0()) + Math.abs(first.y1() - first.y0()));
        Edge a = scaled(first, power);
        Edge b = scaled(second, power);
        for (Crossing crossing : crossings(carrier(a, a.bulge()), carrier(b, b.bulge()))) {
            if (isInside(a, crossing) && isInside(b, crossing)) {
                return true;
            }
        }
        return false;
    }

    private static Edge scaled(Edge e, int power) {
        return new Edge(
                Math.scalb(e.x0(), power),
                Math.scalb(e.y0(), power),
                Math.scalb(e.x1(), power),
                Math.scalb(e.y1(), power),
                e.bulge());
    }

    /** Halves parts of the edges until discs around them are well apart. */
    private static boolean areClearOfEachOther(Edge a, double a0, double a1, Edge b, double b0, double b1, int depth) {
        double reachA = (a1 - a0) / 4 * longerThan(a);
        double reachB = (b1 - b0) / 4 * longerThan(b);
        double slack = 1e-13 * (longerThan(a) + longerThan(b)) + 8 * Math.ulp(Math.abs(a.x0()) + Math.abs(a.y0()));
        double middle = (a0 + a1) / 2;
        if (reachA < reachB) {
            return areClearOfEachOther(b, b0, b1, a, a0, a1, depth);
        }
        if (Oracle.distance(b, Oracle.at(a, middle)) > reachA + slack
                || Oracle.distance(a, Oracle.at(b, (b0 + b1) / 2)) > reachB + slack) {
            return true;
        }
        return depth < MOST_HALVINGS
                && areClearOfEachOther(a, a0, middle, b, b0, b1, depth + 1)
                && areClearOfEachOther(a, middle, a1, b, b0, b1, depth + 1);
    }

    private static double longerThan(Edge edge) {
        return Math.hypot(edge.x1() - edge.x0(), edge.y1() - edge.y0()) * (1 + edge.bulge() * edge.bulge());
    }

    /** Seen from an end, an edge fills the angle between its tangent and its chord. */
    private static boolean partAtACommonEnd(Edge first, Edge second) {
        for (Edge a : List.of(first, backwards(first))) {
            for (Edge b : List.of(second, backwards(second))) {
                if (a.x0() == b.x0() && a.y0() == b.y0()) {
                    double between = Math.abs(Math.IEEEremainder(bearing(a) - bearing(b), 2 * Math.PI));
                    return between > Math.abs(Math.atan(a.bulge())) + Math.abs(Math.atan(b.bulge())) + 1e-9;
                }
            }
        }
        return false;
    }

    private static Edge backwards(Edge edge) {
        return new Edge(edge.x1(), edge.y1(), edge.x0(), edge.y0(), -edge.bulge());
    }

    private static double bearing(Edge edge) {
        return Math.atan2(edge.y1() - edge.y0(), edge.x1() - edge.x0()) - Math.atan(edge.bulge());
    }

    /** The circle through an edge's ends with some bulge: a blend of the chord's line and the circle on the chord. */
    private static Equation carrier(Edge edge, double bulge) {
        BigDecimal x0 = new BigDecimal(edge.x0());
        BigDecimal y0 = new BigDecimal(edge.y0());
        BigDecimal x1 = new BigDecimal(edge.x1());
        BigDecimal y1 = new BigDecimal(edge.y1());
        Equation line = new Equation(BigDecimal.ZERO, y0.subtract(y1), x1.subtract(x0), dot(x0, y1, x1.negate(), y0));
        Equation thales =
                new Equation(BigDecimal.ONE, x0.add(x1).negate(), y0.add(y1).negate(), dot(x0, x1, y0, y1));
        BigDecimal beta = new BigDecimal(bulge);
        return line.times(BigDecimal.ONE.subtract(beta.pow(2))).minus(thales.times(beta.multiply(TWO)));
    }

    /** Where two carriers cross. Touching is no crossing. */
    private static List<Crossing> crossings(Equation p, Equation q) {
        if (p.a.signum() == 0 && q.a.signum() == 0) {
            BigDecimal determinant = dot(p.b, q.c, p.c.negate(), q.b);
            BigDecimal x = dot(p.c, q.d, p.d.negate(), q.c).multiply(determinant);
            BigDecimal y = dot(p.d, q.b, p.b.negate(), q.d).multiply(determinant);
            BigDecimal zero = BigDecimal.ZERO;
            return determinant.signum() == 0
                    ? List.of()
                    : List.of(new Crossing(x, y, zero, zero, zero, determinant.pow(2)));
        }
        Equation circle =
                (p.a.signum() != 0 ? p : q).times(BigDecimal.valueOf(p.a.signum() != 0 ? p.a.signum() : q.a.signum()));
        Equation line = p.times(q.a).minus(q.times(p.a));
        // The line's points are (-d (b, c) + t (-c, b)) / n.
        BigDecimal n = dot(line.b, line.b, line.c, line.c);
        BigDecimal linear = dot(circle.c, line.b, circle.b.negate(), line.c);
        BigDecimal constant = dot(circle.a, line.d.pow(2), circle.d, n)
                .subtract(line.d.multiply(dot(circle.b, line.b, circle.c, line.c)));
        BigDecimal twiceA = circle.a.multiply(TWO);
        BigDecimal radicand = linear.pow(2).subtract(twiceA.multiply(TWO).multiply(constant));
        if (n.signum() == 0 || radicand.signum() <= 0) {
            return List.of();
        }
        BigDecimal foot = line.d.negate().multiply(twiceA);
        BigDecimal x = dot(foot, line.b, linear, line.c);
        BigDecimal y = dot(foot, line.c, linear.negate(), line.b);
        BigDecimal divisor = n.multiply(twiceA);
        return List.of(
                new Crossing(x, y, line.c.negate(), line.b, radicand, divisor),
                new Crossing(x, y, line.c, line.b.negate(), radicand, divisor));
    }

    /** For a point of the edge's carrier. */
    private static boolean isInside(Edge edge, Crossing crossing) {
        Equation chord = carrier(edge, 0);
        if (edge.bulge() != 0) {
            return crossing.sideOf(chord) * edge.bulge() < 0;
        }
        return crossing.sideOf(across(chord, edge.x0(), edge.y0()))
                        * crossing.sideOf(across(chord, edge.x1(), edge.y1()))
                < 0;
    }

    private static Equation across(Equation line, double x, double y) {
        BigDecimal d = dot(line.c.negate(), new BigDecimal(x), line.b, new BigDecimal(y));
        return new Equation(BigDecimal.ZERO, line.c, line.b.negate(), d);
    }

    private static BigDecimal dot(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d) {
        return a.multiply(b).add(c.multiply(d));
    }
}
