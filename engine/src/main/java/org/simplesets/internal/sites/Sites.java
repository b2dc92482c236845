package org.simplesets.internal.sites;

import java.util.Arrays;
import org.simplesets.geometry.proximity.PointOrder;
import org.simplesets.pattern.Points;

/**
 * The distinct pairs of location and category, numbered by x, then y, then category. All later work is on these
 * numbers, which is why duplicates cost nothing and the order of the rows cannot matter.
 */
public final class Sites {
    public final Points points;
    public final double[] xs;
    public final double[] ys;
    public final int[] categories;
    /** For each site, the first site at its location. */
    public final int[] locations;

    /** No two sites are farther apart. */
    public final double diameter;

    private final int[] rows;
    private final int[] firstRows;

    public Sites(Points points) {
        this.points = points;
        diameter = points.bounds().getDiagonal().getX()
                + points.bounds().getDiagonal().getY();
        rows = sortedRows(points);
        int[] starts = new int[rows.length + 1];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (i == 0 || !isSameSite(rows[i - 1], rows[i])) {
                starts[count++] = i;
            }
        }
        starts[count] = rows.length;
        firstRows = Arrays.copyOf(starts, count + 1);
        xs = new double[count];
        ys = new double[count];
        categories = new int[count];
        locations = new int[count];
        for (int site = 0; site < count; site++) {
            int row = rows[firstRows[site]];
            xs[site] = points.x(row);
            ys[site] = points.y(row);
            categories[site] = points.categoryIndex(row);
            boolean repeats = site > 0 && xs[site] == xs[site - 1] && ys[site] == ys[site - 1];
            locations[site] = repeats ? locations[site - 1] : site;
        }
    }

    private static int[] sortedRows(Points points) {
        double[] xs = new double[points.size()];
        double[] ys = new double[points.size()];
        double[] categories = new double[points.size()];
        for (int row = 0; row < xs.length; row++) {
            xs[row] = points.x(row);
            ys[row] = points.y(row);
            categories[row] = points.categoryIndex(row);
        }
        return PointOrder.by(xs, ys, categories);
    }

    private boolean isSameSite(int row, int other) {
        return points.x(row) == points.x(other)
                && points.y(row) == points.y(other)
                && points.categoryIndex(row) == points.categoryIndex(other);
    }

    public int count() {
        return xs.length;
    }

    public int rowCount(int site) {
        return firstRows[site + 1] - firstRows[site];
    }

    /** The rows at some sites, in the order of those. */
    public int[] rowsAt(int[] sites) {
        int total = 0;
        for (int site : sites) {
            total += rowCount(site);
        }
        int[] found = new int[total];
        int filled = 0;
        for (int site : sites) {
            System.arraycopy(rows, firstRows[site], found, filled, rowCount(site));
            filled += rowCount(site);
        }
        return found;
    }

    /** Whether another category has a point at this site's location. */
    public boolean isShared(int site) {
        return locations[site] != site || (site + 1 < count() && locations[site + 1] == site);
    }

    public double squaredDistance(int site, double x, double y) {
        double dx = xs[site] - x;
        double dy = ys[site] - y;
        return dx * dx + dy * dy;
    }

    public double distance(int site, int other) {
        return Math.sqrt(squaredDistance(site, xs[other], ys[other]));
    }
}
