package org.simplesets.internal.survey;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.pointset.PointIndex;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.pattern.Points;

/**
 * Some points as a page shows them: counted by category in the cells of a grid as fine as the eye. Only cells with
 * points are kept, so all later work is bounded by the page, however many points there are.
 *
 * <p>A cell's points of one category are a <i>tally</i>. Nothing here depends on the order of the rows.
 */
public final class Survey {
    /** Places within a cell are summed as whole numbers, which add up alike in any order. */
    private static final double STEPS = 1 << 20;

    private static final int NEIGHBOURS = 12;

    private final Points points;
    private final Targets targets;
    private final double millimetre;
    private final double left;
    private final double bottom;
    private final int columns;

    /** For each square of the grid its cell, or -1. The grid has an empty border. */
    private final int[] cellAt;

    private final int[] squares;
    private final double[] xs;
    private final double[] ys;
    private final int[] rows;
    private final int totalRows;

    /** How many distinct locations each cell has. */
    private final int[] places;

    private final int[] firstTallies;
    private final int[] firstPoints;

    /** The points by cell, and then by category. */
    private final int[] order;

    private final IntList[] cellsOfCategory;
    private final PointIndex index;
    private final int[][] nearest;

    /** Surveys the points in a window, on a page where a millimetre has some positive length. */
    public Survey(Points points, Bounds2D window, double millimetre, Targets targets) {
        this.points = points;
        this.targets = targets;
        this.millimetre = millimetre;
        left = window.getMin().getX();
        bottom = window.getMin().getY();
        columns = (int) across(window.getMax().getX()) + 3;
        cellAt = new int[columns * ((int) upwards(window.getMax().getY()) + 3)];
        int[] squareOfPoint = squaresOfPoints(window);
        int[] inside = IntStream.range(0, points.size())
                .filter(point -> squareOfPoint[point] >= 0)
                .toArray();
        int[] categories = new int[points.size()];
        Arrays.setAll(categories, points::categoryIndex);
        order = sortedBy(sortedBy(inside, categories, points.categories().size()), squareOfPoint, cellAt.length);
        IntList cellStarts = new IntList();
        IntList tallyStarts = new IntList();
        for (int i = 0; i < order.length; i++) {
            boolean newCell = i == 0 || squareOfPoint[order[i]] != squareOfPoint[order[i - 1]];
            if (newCell) {
                cellStarts.add(tallyStarts.size());
            }
            if (newCell || categories[order[i]] != categories[order[i - 1]]) {
                tallyStarts.add(i);
            }
        }
        squares = new int[cellStarts.size()];
        cellStarts.add(tallyStarts.size());
        tallyStarts.add(order.length);
        firstTallies = cellStarts.toArray();
        firstPoints = tallyStarts.toArray();
        Arrays.setAll(squares, cell -> squareOfPoint[order[firstPoints[firstTallies[cell]]]]);
        Arrays.fill(cellAt, -1);
        IntStream.range(0, cells()).forEach(cell -> cellAt[squares[cell]] = cell);
        xs = new double[cells()];
        ys = new double[cells()];
        rows = new int[cells()];
        findMiddles(squareOfPoint);
        places = IntStream.range(0, cells()).map(this::countPlaces).toArray();
        totalRows = IntStream.of(rows).sum();
        cellsOfCategory = IntList.array(points.categories().size());
        for (int cell = 0; cell < cells(); cell++) {
            for (int tally = firstTallies[cell]; tally < firstTallies[cell + 1]; tally++) {
                cellsOfCategory[category(tally)].add(cell);
            }
        }
        index = PointIndex.of(xs, ys);
        nearest = new int[cells()][];
        Arrays.setAll(nearest, cell -> index.nearest(xs[cell], ys[cell], 1 + Math.min(NEIGHBOURS, cells() / 2)));
    }

    /** On the usual page, which the points fill but for far outliers. */
    public static Survey of(Points points) {
        Survey survey = of(points, Mainland.of(points).bounds(), Targets.USUAL);
        return survey.cells() > 0 ? survey : of(points, points.bounds(), Targets.USUAL);
    }

    /** On a page that a window fills. */
    public static Survey of(Points points, Bounds2D window, Targets targets) {
        return new Survey(points, window, millimetre(points, window, targets), targets);
    }

    /** A single location has no scale of its own, and gets a radius of 1. */
    public static double millimetre(Points points, Bounds2D window, Targets targets) {
        double length = targets.millimetre(window);
        return Math.max(length > 0 ? length : 1 / Targets.GOOD_RADIUS, Precision.smallestRadius(points));
    }

    private double across(double x) {
        return (x - left) / (millimetre * Targets.GRAIN);
    }

    private double upwards(double y) {
        return (y - bottom) / (millimetre * Targets.GRAIN);
    }

    private int[] squaresOfPoints(Bounds2D window) {
        double right = window.getMax().getX();
        double top = window.getMax().getY();
        int[] found = new int[points.size()];
        for (int point = 0; point < found.length; point++) {
            double x = points.x(point);
            double y = points.y(point);
            found[point] = x >= left && x <= right && y >= bottom && y <= top
                    ? ((int) upwards(y) + 1) * columns + (int) across(x) + 1
                    : -1;
        }
        return found;
    }

    /** A stable counting sort. */
    private static int[] sortedBy(int[] items, int[] keys, int limit) {
        Tasks.stopIfInterrupted();
        int[] starts = new int[limit + 1];
        for (int item : items) {
            starts[keys[item] + 1]++;
        }
        for (int key = 0; key < limit; key++) {
            starts[key + 1] += starts[key];
        }
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[starts[keys[item]]++] = item;
        }
        return sorted;
    }

    private void findMiddles(int[] squareOfPoint) {
        long[] sums = new long[2 * cells()];
        for (int point = 0; point < squareOfPoint.length; point++) {
            if (squareOfPoint[point] >= 0 && (point == 0 || points.item(point - 1) != points.item(point))) {
                int cell = cellAt[squareOfPoint[point]];
                rows[cell]++;
                sums[2 * cell] += (long) (STEPS * across(points.x(point)));
                sums[2 * cell + 1] += (long) (STEPS * upwards(points.y(point)));
            }
        }
        Arrays.setAll(xs, cell -> Targets.GRAIN * sums[2 * cell] / STEPS / rows[cell]);
        Arrays.setAll(ys, cell -> Targets.GRAIN * sums[2 * cell + 1] / STEPS / rows[cell]);
    }

    private int countPlaces(int cell) {
        if (rows[cell] == 1) {
            return 1;
        }
        // Two places could share a key, which would only make an estimate a little lower.
        long[] keys = new long[firstPoints[firstTallies[cell + 1]] - firstPoints[firstTallies[cell]]];
        for (int i = 0; i < keys.length; i++) {
            int point = order[firstPoints[firstTallies[cell]] + i];
            keys[i] = Double.doubleToLongBits(points.x(point))
                    ^ Long.rotateLeft(Double.doubleToLongBits(points.y(point)), 29);
        }
        Arrays.sort(keys);
        int count = 1;
        for (int i = 1; i < keys.length; i++) {
            count += keys[i] == keys[i - 1] ? 0 : 1;
        }
        return count;
    }

    public Points points() {
        return points;
    }

    public Targets targets() {
        return targets;
    }

    /** The length of a millimetre in the plane. */
    public double millimetre() {
        return millimetre;
    }

    /** How many shapes the surveyed part of the page can hold. */
    public int mostShapes() {
        return targets.mostShapes(
                Math.min(targets.width() * targets.height(), cellAt.length * Targets.GRAIN * Targets.GRAIN));
    }

    public int cells() {
        return squares.length;
    }

    /** Where a cell's points lie on average, in millimetres from the window's corner. */
    public double x(int cell) {
        return xs[cell];
    }

    public double y(int cell) {
        return ys[cell];
    }

    /** The same in the plane. */
    public double planeX(int cell) {
        return left + millimetre * xs[cell];
    }

    public double planeY(int cell) {
        return bottom + millimetre * ys[cell];
    }

    /** In millimetres. */
    public double distance(int cell, int other) {
        double dx = xs[cell] - xs[other];
        double dy = ys[cell] - ys[other];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** How many distinct locations a cell has. */
    public int places(int cell) {
        return places[cell];
    }

    /** A row in several categories counts once. */
    public int rows(int cell) {
        return rows[cell];
    }

    public int rows() {
        return totalRows;
    }

    /** The cell itself and then the nearest others. Of a handful, those on the far side are left out. */
    public int[] nearest(int cell) {
        return nearest[cell];
    }

    /** The cells within some millimetres of a place on the page. */
    public int[] within(double x, double y, double distance) {
        return index.within(x, y, distance);
    }

    /** The cell that lies a step or none along each axis from another, or -1 if that square is empty. */
    public int beside(int cell, int right, int up) {
        return cellAt[squares[cell] + up * columns + right];
    }

    /** A cell's tallies run from its first to that of the next cell. */
    public int firstTally(int cell) {
        return firstTallies[cell];
    }

    /** The tally of a category in a cell, or -1. */
    public int tally(int cell, int category) {
        for (int tally = firstTallies[cell]; tally < firstTallies[cell + 1]; tally++) {
            if (category(tally) == category) {
                return tally;
            }
        }
        return -1;
    }

    public int category(int tally) {
        return points.categoryIndex(order[firstPoints[tally]]);
    }

    public int size(int tally) {
        return firstPoints[tally + 1] - firstPoints[tally];
    }

    public int count(int cell, int category) {
        int tally = tally(cell, category);
        return tally < 0 ? 0 : size(tally);
    }

    /** The points of a category in a cell. */
    public int[] pointsIn(int cell, int category) {
        int tally = tally(cell, category);
        return tally < 0 ? new int[0] : Arrays.copyOfRange(order, firstPoints[tally], firstPoints[tally + 1]);
    }

    /** All the points in a cell. */
    public int[] pointsIn(int cell) {
        return Arrays.copyOfRange(order, firstPoints[firstTallies[cell]], firstPoints[firstTallies[cell + 1]]);
    }

    /** The cells that have a category, in rising order. */
    public int[] cellsOf(int category) {
        return cellsOfCategory[category].toArray();
    }

    /** An index of some cells, by their places in that list. */
    public PointIndex indexOf(int[] cells) {
        return PointIndex.of(
                IntStream.of(cells).mapToDouble(this::x).toArray(),
                IntStream.of(cells).mapToDouble(this::y).toArray());
    }

    /** Whether any row is in several categories. */
    public boolean hasSharedRows() {
        return points.itemCount() < points.size();
    }

    /** The side of the square that a location has to itself around a cell, in millimetres. */
    public double spacing(int cell) {
        int[] around = nearest[cell];
        int others = -1;
        for (int other : around) {
            others += places[other];
        }
        double wide = distance(cell, around[around.length - 1]) * Math.sqrt(Math.PI / Math.max(1, others));
        return places[cell] > NEIGHBOURS || wide == 0 ? Targets.GRAIN / Math.sqrt(places[cell]) : wide;
    }

    /** About how far a cell's locations are from the nearest other, in millimetres. */
    public double gap(int cell) {
        return places[cell] > 1 || nearest[cell].length == 1
                ? Targets.GRAIN / Math.sqrt(places[cell]) / 2
                : distance(cell, nearest[cell][1]);
    }

    /** The same for the nearest row of other categories; infinite if none is near. */
    public double foreignGap(int cell) {
        if (isMixed(cell)) {
            return Targets.GRAIN / Math.sqrt(Math.max(1, places[cell] * (1 - alike(cell, cell) / rows[cell]))) / 2;
        }
        for (int other : nearest[cell]) {
            if (alike(cell, other) < rows[other]) {
                return distance(cell, other);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Whether a cell has rows with no category in common. */
    public boolean isMixed(int cell) {
        return alike(cell, cell) < rows[cell];
    }

    /** About how many rows of another cell share a category with a row of this one. */
    private double alike(int cell, int other) {
        double pairs = 0;
        for (int tally = firstTallies[cell]; tally < firstTallies[cell + 1]; tally++) {
            pairs += (double) size(tally) * (other == cell ? size(tally) : count(other, category(tally)));
        }
        return Math.min(rows[other], pairs / rows[cell]);
    }

    /** How many of a row's six nearest are of its kind, and within some millimetres. */
    public double company(int cell, double reach) {
        double company = 0;
        double wanted = NEIGHBOURS / 2.0;
        for (int i = 0; i < nearest[cell].length && wanted > 0 && distance(cell, nearest[cell][i]) <= reach; i++) {
            int self = i == 0 ? 1 : 0;
            int others = rows[nearest[cell][i]] - self;
            company += others == 0 ? 0 : (alike(cell, nearest[cell][i]) - self) * Math.min(1, wanted / others);
            wanted -= others;
        }
        return company;
    }

    /** Whether the rows stand for areas: they lie on a lattice, or a fifth have nearly only their own kind around. */
    public boolean isLargelySolid() {
        IntToDoubleFunction step = cell -> Math.min(gap(cell), foreignGap(cell));
        return (cells() > 4 * NEIGHBOURS && quantile(0.9, step) < 1.25 * quantile(0.1, step))
                || 0.2
                        <= share(cell -> nearest[cell].length > NEIGHBOURS / 2
                                        && company(cell, Double.POSITIVE_INFINITY) > NEIGHBOURS / 2.0 - 0.5
                                ? 1
                                : 0);
    }

    /** How much more often than by chance neighbours are of one kind: 0 if no more, and 1 if always. */
    public double agreement() {
        double chance = 0;
        for (int category = 0; category < cellsOfCategory.length; category++) {
            double share = share(category);
            chance += share * share;
        }
        double found = share(cell -> company(cell, Double.POSITIVE_INFINITY) / (NEIGHBOURS / 2.0));
        return chance >= 1 ? 1 : (found - chance) / (1 - chance);
    }

    /** A category's share of all rows. */
    public double share(int category) {
        return (double) IntStream.of(cellsOf(category))
                        .map(cell -> count(cell, category))
                        .sum()
                / Math.max(1, rows());
    }

    /** The mean over the rows of a measure of cells; 0 without any. */
    public double share(IntToDoubleFunction measure) {
        double sum = 0;
        for (int cell = 0; cell < cells(); cell++) {
            sum += rows[cell] * measure.applyAsDouble(cell);
        }
        return sum / Math.max(1, rows());
    }

    /** The value of a measure of cells that some share of the rows does not exceed; 0 without any. */
    public double quantile(double share, IntToDoubleFunction measure) {
        return Quantiles.of(share, cells(), measure, this::rows);
    }
}
