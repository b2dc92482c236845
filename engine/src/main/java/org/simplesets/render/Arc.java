package org.simplesets.render;

/**
 * A circular arc on the page. Unlike the kernel's edges, its ends may have been rounded onto each other.
 *
 * @param x0 the start
 * @param y0 the start
 * @param x1 the end
 * @param y1 the end
 * @param bulge the tangent of a quarter of the sweep, positive from x towards y, which is clockwise on the page
 */
public record Arc(double x0, double y0, double x1, double y1, double bulge) {
    /** How far a cubic curve may stray from its arc, in points. */
    private static final double TOLERANCE = 0.004;
    /** The bulge of a quarter turn, with room for rounding. */
    private static final double QUARTER_TURN = 0.4143;

    private double chord() {
        return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    }

    /** {@return the radius} */
    public double radius() {
        return chord() * (1 + bulge * bulge) / (4 * Math.abs(bulge));
    }

    /** {@return the greatest distance from the chord} */
    public double sagitta() {
        return chord() * Math.abs(bulge) / 2;
    }

    /** {@return the arc up to its middle} */
    public Arc firstHalf() {
        return new Arc(x0, y0, apexX(), apexY(), halfBulge());
    }

    /** {@return the arc from its middle on} */
    public Arc secondHalf() {
        return new Arc(apexX(), apexY(), x1, y1, halfBulge());
    }

    private double apexX() {
        return (x0 + x1) / 2 + bulge * (y1 - y0) / 2;
    }

    private double apexY() {
        return (y0 + y1) / 2 - bulge * (x1 - x0) / 2;
    }

    private double halfBulge() {
        return bulge / (1 + Math.sqrt(1 + bulge * bulge));
    }

    /**
     * Traces the arc as cubic curves, within 0.004 pt. It does without the centre, which lies far away if the arc is
     * flat.
     *
     * @param pen a pen that is at the start
     */
    public void traceAsCurves(Pen pen) {
        double square = bulge * bulge;
        // The usual cubic strays by under (2/27) R b^6, and R |b| is under half the chord.
        double error = chord() * square * square * Math.abs(bulge) / 27;
        if (Math.abs(bulge) > QUARTER_TURN || error > TOLERANCE) {
            firstHalf().traceAsCurves(pen);
            secondHalf().traceAsCurves(pen);
            return;
        }
        double along = (1 - square) / 3;
        double across = 2 * bulge / 3;
        double dx = x1 - x0;
        double dy = y1 - y0;
        pen.curve(
                x0 + along * dx + across * dy,
                y0 + along * dy - across * dx,
                x1 - along * dx + across * dy,
                y1 - along * dy - across * dx,
                x1,
                y1);
    }
}
