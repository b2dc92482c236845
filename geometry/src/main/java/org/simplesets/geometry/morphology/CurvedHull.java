package org.simplesets.geometry.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.arrangement.Boundaries;
import org.simplesets.geometry.crossing.Carrier;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.rounding.Resolution;
import org.simplesets.geometry.rounding.Stations;
import org.simplesets.geometry.rounding.Welder;

/**
 * The convex hull of contours, as the upper envelope of how far each vertex and convex arc reaches to the right of
 * every heading. It is a construction throughout: where rounding picks the wrong one of two, they reach equally far
 * within the rounding. Reaches are compared at points of the arcs themselves, never by way of a distant centre.
 */
public final class CurvedHull {
    private static final double TURN = 2 * Math.PI;
    /** A flatter arc is within a thirtieth of the resolution of its chord. */
    private static final double FLATTEST_BULGE = 0x1p-45;

    /** An arc that turns from one heading to another, or else the start of the edge. */
    private record Support(Edge edge, double from, double to) {
        boolean isVertex() {
            return from == to;
        }

        /** An arc reaches farther than its own ends, though near them by less than rounding would show. */
        boolean endsAt(Support vertex) {
            return !isVertex() && vertex.isVertex() && Carrier.endsAt(edge, vertex.edge.x0(), vertex.edge.y0());
        }

        double radius() {
            return isVertex() ? 0 : edge.radius();
        }

        /** Where it has a heading. */
        Vector2D at(double heading) {
            if (isVertex() || heading <= from) {
                return edge.start();
            }
            return heading >= to
                    ? edge.end()
                    : Stations.pointAt(edge, Math.min(1, StrictMath.tan((heading - from) / 4) / edge.bulge()));
        }
    }

    /** What reaches farthest at the headings from the end of the sector before this up to {@code end}. */
    private record Sector(double end, @Nullable Support support) {}

    private CurvedHull() {}

    /** The hull's one contour, or none if it has no area. */
    public static List<Contour> of(List<Contour> contours) {
        List<List<Sector>> reaches = new ArrayList<>();
        for (Contour contour : contours) {
            for (Edge edge : contour.edges()) {
                reaches.add(List.of(new Sector(TURN, new Support(edge, 0, 0))));
                if (edge.bulge() > FLATTEST_BULGE) {
                    reaches.add(reachOf(edge));
                }
            }
        }
        return reaches.isEmpty() ? List.of() : trace(envelope(reaches), Resolution.of(contours, 0));
    }

    private static List<Sector> reachOf(Edge arc) {
        Vector2D direction = arc.startDirection();
        double angle = StrictMath.atan2(direction.getY(), direction.getX());
        double from = angle < 0 ? angle + TURN : angle;
        double to = from + arc.sweep();
        Support support = new Support(arc, from, to);
        return to <= TURN
                ? List.of(new Sector(from, null), new Sector(to, support), new Sector(TURN, null))
                : List.of(
                        new Sector(to - TURN, new Support(arc, from - TURN, to - TURN)),
                        new Sector(from, null),
                        new Sector(TURN, support));
    }

    private static List<Sector> envelope(List<List<Sector>> reaches) {
        if (reaches.size() == 1) {
            return reaches.get(0);
        }
        List<Sector> first = envelope(reaches.subList(0, reaches.size() / 2));
        List<Sector> second = envelope(reaches.subList(reaches.size() / 2, reaches.size()));
        List<Sector> merged = new ArrayList<>();
        double from = 0;
        int i = 0;
        int j = 0;
        while (from < TURN) {
            double to = Math.min(first.get(i).end(), second.get(j).end());
            if (from < to) {
                compete(first.get(i).support(), second.get(j).support(), from, to, merged);
            }
            i += first.get(i).end() == to ? 1 : 0;
            j += second.get(j).end() == to ? 1 : 0;
            from = to;
        }
        return merged;
    }

    private static void compete(@Nullable Support a, @Nullable Support b, double from, double to, List<Sector> merged) {
        if (a == null || b == null) {
            append(merged, to, a == null ? b : a);
            return;
        }
        if (a.endsAt(b) || b.endsAt(a)) {
            append(merged, to, a.isVertex() ? b : a);
            return;
        }
        // For t the tangent of half the turn from the middle, a's lead over b has the sign of lead + 2 slope t + bend
        // t².
        double middle = (from + to) / 2;
        Vector2D apart = a.at(middle).subtract(b.at(middle));
        double cos = StrictMath.cos(middle);
        double sin = StrictMath.sin(middle);
        double lead = apart.getX() * sin - apart.getY() * cos;
        double slope = apart.getX() * cos + apart.getY() * sin;
        double bend = 2 * (a.radius() - b.radius()) - lead;
        double discriminant = slope * slope - lead * bend;
        if (!(discriminant > 0)) {
            append(merged, to, lead + bend >= 0 ? a : b);
            return;
        }
        double sum = -(slope + Math.copySign(Math.sqrt(discriminant), slope));
        double near = middle + 2 * StrictMath.atan(lead / sum);
        double far = middle + 2 * StrictMath.atan(sum / bend);
        boolean leadsBetween = Math.copySign(1, bend) < 0;
        double[] ends = {Math.min(near, far), Math.max(near, far), to};
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] > from) {
                append(merged, Math.min(ends[i], to), (i == 1) == leadsBetween ? a : b);
            }
            if (ends[i] >= to) {
                return;
            }
        }
    }

    private static void append(List<Sector> sectors, double end, @Nullable Support support) {
        if (!sectors.isEmpty() && Objects.equals(sectors.get(sectors.size() - 1).support(), support)) {
            sectors.remove(sectors.size() - 1);
        }
        sectors.add(new Sector(end, support));
    }

    private static List<Contour> trace(List<Sector> sectors, double resolution) {
        Vector2D start = supportOf(sectors.get(0)).at(0);
        Welder welder = Welder.of(resolution);
        welder.startAt(start.getX(), start.getY());
        double from = 0;
        for (Sector sector : sectors) {
            Vector2D first = supportOf(sector).at(from);
            welder.edgeTo(first.getX(), first.getY(), 0);
            if (!supportOf(sector).isVertex()) {
                Vector2D last = supportOf(sector).at(sector.end());
                welder.edgeTo(last.getX(), last.getY(), Math.min(1, StrictMath.tan((sector.end() - from) / 4)));
            }
            from = sector.end();
        }
        welder.edgeTo(start.getX(), start.getY(), 0);
        return Boundaries.validated(welder.toContour().map(List::of).orElse(List.of()), resolution);
    }

    private static Support supportOf(Sector sector) {
        return Objects.requireNonNull(sector.support(), "a vertex reaches out at every heading");
    }
}
