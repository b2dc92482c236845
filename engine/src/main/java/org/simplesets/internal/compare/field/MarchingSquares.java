package org.simplesets.internal.compare.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.simplesets.internal.parallel.Tasks;

/**
 * Marching squares on a quadtree. A side is judged by the smaller of its two cells, and both use that point, so the
 * loops always close, and never cross.
 */
final class MarchingSquares {
    private static final double ACCURACY = 1e-14;
    /** Far more than Brent's method can need to reach the accuracy. */
    private static final int MOST_STEPS = 5000;

    /**
     * A point as one of its two cells sees it.
     *
     * @param around where it lies, counter-clockwise from the lower left corner, with one for each side
     * @param enters whether the contour comes in there
     */
    private record SideCrossing(int point, double around, boolean enters) {}

    private final BrentSolver solver = new BrentSolver(0, ACCURACY, 0);
    private final List<ContourPoint> points = new ArrayList<>();
    private final Map<QuadtreeCell, List<SideCrossing>> crossings = new LinkedHashMap<>();

    private MarchingSquares() {}

    /** The contour's loops, with the region on their left. The region must not reach the sides of the root. */
    static List<List<ContourPoint>> loops(QuadtreeCell root) {
        MarchingSquares squares = new MarchingSquares();
        squares.searchInside(root);
        return squares.follow(squares.successors());
    }

    private void searchInside(QuadtreeCell cell) {
        if (!cell.isLeaf()) {
            Tasks.stopIfInterrupted();
            for (int i = 0; i < 2; i++) {
                searchInside(cell.quarter(2 * i));
                searchInside(cell.quarter(2 * i + 1));
                searchBetween(cell.quarter(2 * i), cell.quarter(2 * i + 1), true);
                searchBetween(cell.quarter(i), cell.quarter(i + 2), false);
            }
        }
    }

    /** The first cell is left of the second if their side is upright, and otherwise below it. */
    private void searchBetween(QuadtreeCell first, QuadtreeCell second, boolean upright) {
        if (first.isOneSided || second.isOneSided) {
            return;
        }
        if (first.isLeaf() && second.isLeaf()) {
            searchSide(first, second, upright);
            return;
        }
        for (int i = 0; i < 2; i++) {
            searchBetween(first.quarter(upright ? 2 * i + 1 : i + 2), second.quarter(upright ? 2 * i : i), upright);
        }
    }

    private void searchSide(QuadtreeCell first, QuadtreeCell second, boolean upright) {
        QuadtreeCell small = first.size <= second.size ? first : second;
        Vector2D start = upright ? Vector2D.of(second.x, small.y) : Vector2D.of(small.x, second.y);
        Vector2D side = upright ? Vector2D.of(0, small.size) : Vector2D.of(small.size, 0);
        UnivariateFunction along =
                share -> small.field.at(start.getX() + share * side.getX(), start.getY() + share * side.getY());
        boolean startsInside = along.value(0) > 0;
        if (startsInside == (along.value(1) > 0)) {
            return;
        }
        Vector2D place = start.add(side.multiply(solver.solve(MOST_STEPS, along, 0, 1)));
        points.add(new ContourPoint(place, small.field.headingAt(place), small.tolerance));
        if (upright) {
            addCrossing(first, 1 + (small.y - first.y + small.size / 2) / first.size, startsInside);
            addCrossing(second, 4 - (small.y - second.y + small.size / 2) / second.size, !startsInside);
        } else {
            addCrossing(first, 3 - (small.x - first.x + small.size / 2) / first.size, !startsInside);
            addCrossing(second, (small.x - second.x + small.size / 2) / second.size, startsInside);
        }
    }

    private void addCrossing(QuadtreeCell cell, double around, boolean enters) {
        crossings
                .computeIfAbsent(cell, unused -> new ArrayList<>(2))
                .add(new SideCrossing(points.size() - 1, around, enters));
    }

    /** Entries and exits alternate around a cell. Where there is a choice, its centre tells which side is connected. */
    private int[] successors() {
        int[] next = new int[points.size()];
        crossings.forEach((cell, around) -> {
            around.sort(Comparator.comparingDouble(SideCrossing::around));
            boolean connected = around.size() > 2 && cell.field.at(cell.x + cell.size / 2, cell.y + cell.size / 2) > 0;
            for (int i = 0; i < around.size(); i++) {
                if (around.get(i).enters) {
                    next[around.get(i).point] =
                            around.get(Math.floorMod(i + (connected ? 1 : -1), around.size())).point;
                }
            }
        });
        return next;
    }

    private List<List<ContourPoint>> follow(int[] next) {
        List<List<ContourPoint>> loops = new ArrayList<>();
        boolean[] passed = new boolean[next.length];
        for (int first = 0; first < next.length; first++) {
            List<ContourPoint> loop = new ArrayList<>();
            for (int point = first; !passed[point]; point = next[point]) {
                passed[point] = true;
                loop.add(points.get(point));
            }
            if (!loop.isEmpty()) {
                loops.add(loop);
            }
        }
        return loops;
    }
}
