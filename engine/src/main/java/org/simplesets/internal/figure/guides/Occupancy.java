package org.simplesets.internal.figure.guides;

import java.util.Arrays;
import java.util.List;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.layers.MarkerPlaces.Location;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Scanlines;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;

/** A grid over the data area that tells, in constant time, how much of a box the shapes and the markers cover. */
public final class Occupancy {
    private static final double MOST_CELLS = 500_000;

    private final PageBox frame;
    private final double cell;
    private final int columns;
    private final int rows;
    // Summed-area tables, with a first row and column of zeros.
    private final int[] shapeSums;
    private final int[] markerSums;

    public Occupancy(Viewport view, DataStyle dataStyle, List<Shape> shapes, List<Location> locations, double em) {
        frame = view.frame();
        cell = Math.max(em / 8, Math.sqrt(frame.width() * frame.height() / MOST_CELLS));
        columns = (int) (frame.width() / cell) + 1;
        rows = (int) (frame.height() / cell) + 1;
        shapeSums = new int[(columns + 1) * (rows + 1)];
        markerSums = new int[shapeSums.length];
        for (Shape shape : shapes) {
            Scanlines.across(
                    view.path(shape.outline()),
                    0,
                    cell,
                    frame,
                    (x0, y0, x1, y1) -> cover(shapeSums, new PageBox(x0, y0, x1, y1)));
        }
        for (Location location : locations) {
            PageBox marker = PageBox.ofSize(view.x(location.x), view.y(location.y), 0, 0);
            cover(markerSums, marker.grown(dataStyle.markerReach()));
        }
        accumulate(shapeSums);
        accumulate(markerSums);
    }

    private void cover(int[] table, PageBox box) {
        if (!box.overlaps(frame)) {
            return;
        }
        for (int row = row(box.top()); row <= row(box.bottom()); row++) {
            int start = (row + 1) * (columns + 1) + 1;
            Arrays.fill(table, start + column(box.left()), start + column(box.right()) + 1, 1);
        }
    }

    private void accumulate(int[] table) {
        for (int row = 1; row <= rows; row++) {
            int inRow = 0;
            for (int at = row * (columns + 1); at < (row + 1) * (columns + 1); at++) {
                inRow += table[at];
                table[at] = table[at - columns - 1] + inRow;
            }
        }
    }

    /** The share of a box that shapes cover. */
    public double shapesIn(PageBox box) {
        return share(shapeSums, box);
    }

    public boolean hasMarkerIn(PageBox box) {
        return share(markerSums, box) > 0;
    }

    private double share(int[] table, PageBox box) {
        int left = column(box.left());
        int right = column(box.right()) + 1;
        int top = row(box.top());
        int bottom = row(box.bottom()) + 1;
        int above = top * (columns + 1);
        int below = bottom * (columns + 1);
        int covered = table[below + right] - table[below + left] - table[above + right] + table[above + left];
        return (double) covered / ((right - left) * (bottom - top));
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - frame.left()) / cell)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - frame.top()) / cell)));
    }
}
