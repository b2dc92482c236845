package org.simplesets.geometry.morphology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.crossing.Place;
import org.simplesets.geometry.crossing.Ray;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.rounding.Resolution;
import org.simplesets.geometry.rounding.Stations;

/**
 * The convolution of two boundaries: the sums of all pairs of points at which they head the same way. Two arcs add up
 * to an arc, so it is segments and arcs again. Around a point p it winds as often as the first region and the second,
 * mirrored in p/2, have common parts, less the holes in those.
 *
 * <p>Headings are rounded to whole numbers, even for one boundary and odd for the other. Then no two tie, all
 * comparisons agree with each other, and the curves close exactly.
 */
final class Convolution {
    private static final long TURN = 1L << 54;
    private static final double RADIANS = 2 * Math.PI / TURN;

    private final List<Edge> sums = new ArrayList<>();

    /** An edge, or the turn at a vertex, over the headings from {@code low} up. A negative turn runs down to there. */
    private record Move(@Nullable Edge edge, Vector2D vertex, long low, long turn) {
        static Move of(@Nullable Edge edge, Vector2D vertex, long heading, long turn) {
            return new Move(edge, vertex, Math.floorMod(heading + Math.min(0, turn), TURN), turn);
        }

        long high() {
            return low + Math.abs(turn);
        }

        /** Where it has a heading. A segment has one all along, so the caller says which end it wants. */
        Vector2D at(long heading, boolean last) {
            if (edge == null) {
                return vertex;
            }
            if (turn == 0) {
                return last ? edge.end() : edge.start();
            }
            long turned = turn > 0 ? heading - low : high() - heading;
            return Stations.pointAt(edge, bulgeOf(turned) / bulgeOf(Math.abs(turn)));
        }
    }

    private Convolution() {}

    /** Closed curves, for the contours of two valid boundaries, either of which may be reversed, or a round trip. */
    static List<Contour> of(List<Contour> first, List<Contour> second) {
        List<Move> others = moves(second, 1);
        double[] ranges = new double[4 * others.size()];
        for (int i = 0; i < others.size(); i++) {
            BoxTree.put(
                    ranges,
                    i,
                    (double) others.get(i).low(),
                    0,
                    (double) others.get(i).high(),
                    0);
        }
        BoxTree byHeading = new BoxTree(ranges);
        Convolution convolution = new Convolution();
        for (Move move : moves(first, 0)) {
            for (long shift : new long[] {-TURN, 0, TURN}) {
                byHeading.forEachMeeting(
                        (double) (move.low() + shift),
                        0,
                        (double) (move.high() + shift),
                        0,
                        other -> convolution.add(move, shift, others.get(other)));
            }
        }
        return convolution.cycles();
    }

    /** Sums are as coarse as their terms, even where two far from the origin add up to one near it. */
    static double resolution(List<Contour> first, List<Contour> second) {
        return Math.max(Resolution.of(first, 0), Resolution.of(second, 0));
    }

    private static List<Move> moves(List<Contour> contours, int parity) {
        List<Move> moves = new ArrayList<>();
        for (Contour contour : contours) {
            Edge before = contour.edges().get(contour.edges().size() - 1);
            long arriving = startHeading(before) + even(before.sweep());
            for (Edge edge : contour.edges()) {
                long leaving = startHeading(edge);
                long corner = cornerTurn(before, edge, leaving - arriving);
                if (corner != 0) {
                    moves.add(Move.of(null, edge.start(), arriving + parity, corner));
                }
                long sweep = even(edge.sweep());
                moves.add(Move.of(edge, edge.start(), leaving + parity, sweep));
                arriving = leaving + sweep;
                before = edge;
            }
        }
        return moves;
    }

    private static long startHeading(Edge edge) {
        return even(StrictMath.atan2(edge.y1() - edge.y0(), edge.x1() - edge.x0()) - edge.sweep() / 2);
    }

    private static long even(double angle) {
        return 2 * Math.round(angle / RADIANS / 2);
    }

    /**
     * Near a half turn, rounded headings cannot tell a tip from a crack, so the exact predicate does. A path ends in
     * tips.
     */
    private static long cornerTurn(Edge before, Edge after, long change) {
        long left = Math.floorMod(change, TURN);
        boolean turnsLeft = Math.abs(left - TURN / 2) > TURN / 16
                ? left < TURN / 2
                : new Ray(after, Place.start(), 1).sideOf(new Ray(before, Place.end(), -1)) <= 0;
        return turnsLeft ? left : left - TURN;
    }

    private static double bulgeOf(long turn) {
        return StrictMath.tan((double) turn * RADIANS / 4);
    }

    private void add(Move a, long shift, Move b) {
        long low = Math.max(a.low() + shift, b.low());
        long high = Math.min(a.high() + shift, b.high());
        if (low > high || (a.edge() == null && b.edge() == null)) {
            return;
        }
        Vector2D from = a.at(low - shift, false).add(b.at(low, false));
        Vector2D to = a.at(high - shift, true).add(b.at(high, true));
        double bulge = Math.min(1, bulgeOf(high - low));
        for (Edge sum : Edge.between(from.getX(), from.getY(), to.getX(), to.getY(), bulge)) {
            sums.add((a.turn() < 0) == (b.turn() < 0) ? sum : sum.reversed());
        }
    }

    /** As many edges leave each point as arrive, so any walk along unused ones ends where it began. */
    private List<Contour> cycles() {
        Map<Vector2D, Deque<Edge>> leaving = new HashMap<>();
        for (Edge sum : sums) {
            leaving.computeIfAbsent(sum.start(), start -> new ArrayDeque<>(1)).add(sum);
        }
        List<Contour> cycles = new ArrayList<>();
        for (Edge sum : sums) {
            List<Edge> walk = new ArrayList<>();
            Edge next = Objects.requireNonNull(leaving.get(sum.start())).poll();
            while (next != null) {
                walk.add(next);
                next = Objects.requireNonNull(leaving.get(next.end())).poll();
            }
            if (!walk.isEmpty()) {
                cycles.add(Contour.ofEdges(walk));
            }
        }
        return cycles;
    }
}
