package org.simplesets.svg;

import org.simplesets.render.Arc;
import org.simplesets.render.Pen;

/**
 * Writes a path's {@code d} attribute. SVG gives an arc by its ends and its radius, which is fragile in three ways.
 *
 * <ul>
 *   <li>Near a half turn, an error e in the ends moves the centre by sqrt(e·R). So no arc sweeps more than 120°.
 *   <li>Rounded ends may coincide, or lie farther apart than a tiny diameter. So an arc that rises less than a step
 *       above its chord is a line, and an edge that goes nowhere is left out.
 *   <li>Renderers find the centre in floats, which moves the whole arc if the radius is vast. Those become curves.
 * </ul>
 */
final class PathData implements Pen {
    /** The bulge of 120°. */
    private static final double LARGEST_BULGE = 0.5774;
    /** In points. A float holds this to a thousandth of a point. */
    private static final double LARGEST_RADIUS = 10_000;

    private final StringBuilder out;
    private final FixedPoint decimals;
    private long penX;
    private long penY;

    PathData(StringBuilder out, FixedPoint decimals) {
        this.out = out;
        this.decimals = decimals;
    }

    @Override
    public void move(double x, double y) {
        goTo('M', x, y);
    }

    @Override
    public void line(double x, double y) {
        if (leadsAway(x, y)) {
            goTo('L', x, y);
        }
    }

    @Override
    public void arc(Arc arc) {
        if (arc.sagitta() < decimals.step() / 2 || !leadsAway(arc.x1(), arc.y1())) {
            line(arc.x1(), arc.y1());
        } else if (Math.abs(arc.bulge()) > LARGEST_BULGE) {
            arc(arc.firstHalf());
            arc(arc.secondHalf());
        } else if (arc.radius() > LARGEST_RADIUS) {
            arc.traceAsCurves(this);
        } else {
            point('A', arc.radius(), arc.radius());
            out.append(arc.bulge() > 0 ? " 0 0 1" : " 0 0 0");
            goTo(' ', arc.x1(), arc.y1());
        }
    }

    @Override
    public void curve(double x1, double y1, double x2, double y2, double x, double y) {
        point('C', x1, y1);
        point(' ', x2, y2);
        goTo(' ', x, y);
    }

    @Override
    public void close() {
        out.append('Z');
    }

    private boolean leadsAway(double x, double y) {
        return decimals.steps(x) != penX || decimals.steps(y) != penY;
    }

    private void goTo(char before, double x, double y) {
        point(before, x, y);
        penX = decimals.steps(x);
        penY = decimals.steps(y);
    }

    private void point(char before, double x, double y) {
        decimals.append(out.append(before), x);
        decimals.append(out.append(' '), y);
    }
}
