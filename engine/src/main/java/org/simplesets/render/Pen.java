package org.simplesets.render;

/** Follows a {@link Path}. A pen that knows no arcs receives cubic curves in their place. */
public interface Pen {
    /**
     * Starts a piece.
     *
     * @param x where it starts
     * @param y where it starts
     */
    void move(double x, double y);

    /**
     * Goes straight on.
     *
     * @param x where to
     * @param y where to
     */
    void line(double x, double y);

    /**
     * Follows a cubic curve.
     *
     * @param x1 the first control point
     * @param y1 the first control point
     * @param x2 the second control point
     * @param y2 the second control point
     * @param x the end
     * @param y the end
     */
    void curve(double x1, double y1, double x2, double y2, double x, double y);

    /** Goes straight back to the start of the piece, and ends it. */
    void close();

    /**
     * Follows an arc.
     *
     * @param arc at most a half turn, from where the pen is
     */
    default void arc(Arc arc) {
        arc.traceAsCurves(this);
    }
}
