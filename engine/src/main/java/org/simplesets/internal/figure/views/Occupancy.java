package org.simplesets.internal.figure.views;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Scanlines;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Colour;

/** A grid over a view that tells where shapes and markers lie, and what room text and insets have taken. */
public final class Occupancy {
    private static final double MOST_CELLS = 1_000_000;

    /** The owner of a cell that no shape covers. */
    public static final int NOBODY = -1;

    private final Viewport view;
    private final PageBox frame;
    private final boolean hidesPaper;
    private final double cell;
    private final int columns;
    private final int rows;

    /** For each cell, the shape that shows there. */
    private final int[] owners;

    // Summed-area tables, with a first row and column of zeros.
    private final int[] shapeSums;
    private final int[] markerSums;

    private final BitSet taken = new BitSet();

    /** The grid of some shapes, which it knows by their places in the list. */
    public Occupancy(Viewport view, List<Shape> shapes, boolean hidesPaper, double em) {
        this.hidesPaper = hidesPaper;
        this.view = view;
        frame = view.frame();
        cell = Math.max(em / 16, Math.sqrt(frame.width() * frame.height() / MOST_CELLS));
        columns = (int) (frame.width() / cell) + 1;
        rows = (int) (frame.height() / cell) + 1;
        owners = new int[columns * rows];
        shapeSums = new int[(columns + 1) * (rows + 1)];
        markerSums = new int[shapeSums.length];
        Arrays.fill(owners, NOBODY);
        for (int i = 0; i < shapes.size(); i++) {
            Tasks.stopIfInterrupted();
            int shape = i;
            Scanlines.across(view.path(shapes.get(i).visible()), 0, cell, frame, (x0, y0, x1, y1) -> {
                if (cover(shapeSums, new PageBox(x0, y0, x1, y1))) {
                    Arrays.fill(owners, row(y0) * columns + column(x0), row(y0) * columns + column(x1) + 1, shape);
                }
            });
        }
        accumulate(shapeSums);
    }

    /** Adds a marker of its own size, before {@link #addMarkers} ends the adding. */
    public void addMarker(double x, double y, double reach) {
        cover(markerSums, PageBox.ofSize(x, y, 0, 0).grown(reach));
    }

    /** Adds all markers, once: those of some locations, and more whose x and y on the page follow one another. */
    public void addMarkers(List<MarkerPlaces.Location> locations, double[] more, double reach) {
        for (MarkerPlaces.Location location : locations) {
            cover(
                    markerSums,
                    PageBox.ofSize(view.x(location.x), view.y(location.y), 0, 0).grown(reach));
        }
        for (int i = 0; i < more.length; i += 2) {
            cover(markerSums, PageBox.ofSize(more[i], more[i + 1], 0, 0).grown(reach));
        }
        accumulate(markerSums);
    }

    private boolean cover(int[] table, PageBox box) {
        if (!box.overlaps(frame)) {
            return false;
        }
        for (int row = row(box.top()); row <= row(box.bottom()); row++) {
            int start = (row + 1) * (columns + 1) + 1;
            Arrays.fill(table, start + column(box.left()), start + column(box.right()) + 1, 1);
        }
        return true;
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

    /** How far apart two things must be for the grid to tell that they do not touch. */
    public double resolution() {
        return 1.01 * cell;
    }

    /** The share of a box that shapes cover. */
    public double shapesIn(PageBox box) {
        return share(shapeSums, box);
    }

    /** What text in a box lies on: the paper, or else shapes, which are pale on any paper. */
    public Paper groundAt(PageBox box, Paper paper) {
        return hidesPaper && shapesIn(box) > 0.5
                ? new Paper(Colour.WHITE, paper.thinnestLine(), paper.smallestText())
                : paper;
    }

    /** The shape that shows at a place. */
    public int ownerAt(double x, double y) {
        return frame.contains(x, y) ? owners[row(y) * columns + column(x)] : NOBODY;
    }

    /** The share of a box that markers cover. */
    public double markersIn(PageBox box) {
        return share(markerSums, box);
    }

    public boolean isTaken(PageBox box) {
        for (int row = row(box.top()); row <= row(box.bottom()); row++) {
            if (!taken.get(row * columns + column(box.left()), row * columns + column(box.right()) + 1)
                    .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a box lies in the view, clear of all markers and of what is taken. */
    public boolean isFree(PageBox box) {
        return frame.contains(box) && markersIn(box) == 0 && !isTaken(box);
    }

    public void take(PageBox box) {
        for (int row = row(box.top());
                row <= row(box.bottom()) && box.grown(cell).overlaps(frame);
                row++) {
            taken.set(row * columns + column(box.left()), row * columns + column(box.right()) + 1);
        }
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
