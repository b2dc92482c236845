package org.simplesets.internal.sites;

import java.util.Arrays;
import org.simplesets.geometry.proximity.PointOrder;

/** The distinct rows of some columns of numbers, sorted by the first column and then the next, each with its copies. */
final class Distinct {
    private final int[] rows;
    /** Where the copies of each begin in {@link #rows}, and at last where they all end. */
    private final int[] starts;

    Distinct(double[]... columns) {
        rows = PointOrder.by(columns);
        int[] found = new int[rows.length + 1];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            if (i == 0 || differ(columns, rows[i - 1], rows[i])) {
                found[count++] = i;
            }
        }
        found[count] = rows.length;
        starts = Arrays.copyOf(found, count + 1);
    }

    private static boolean differ(double[][] columns, int row, int other) {
        for (double[] column : columns) {
            if (column[row] != column[other]) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return starts.length - 1;
    }

    int copies(int distinct) {
        return starts[distinct + 1] - starts[distinct];
    }

    /** The row of one of the copies. They ascend. */
    int row(int distinct, int copy) {
        return rows[starts[distinct] + copy];
    }

    /** A column without the repeated rows, in the sorted order. */
    double[] select(double[] column) {
        double[] values = new double[count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = column[row(i, 0)];
        }
        return values;
    }
}
