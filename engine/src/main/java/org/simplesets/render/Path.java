package org.simplesets.render;

import java.io.Serializable;
import java.util.Arrays;

/** An immutable run of segments, circular arcs and cubic curves, in one or more pieces. */
public final class Path implements Serializable {
    private static final long serialVersionUID = 1;
    private static final byte MOVE = 0;
    private static final byte LINE = 1;
    private static final byte ARC = 2;
    private static final byte CURVE = 3;
    private static final byte CLOSE = 4;

    /** What the pen does. */
    private final byte[] steps;
    /** Where it goes. */
    private final double[] numbers;

    private Path(byte[] steps, double[] numbers) {
        this.steps = steps;
        this.numbers = numbers;
    }

    /** {@return a pen that records a path} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return whether the path has no pieces} */
    public boolean isEmpty() {
        return steps.length == 0;
    }

    /** {@return whether any part is a circular arc} */
    public boolean hasArcs() {
        for (byte step : steps) {
            if (step == ARC) {
                return true;
            }
        }
        return false;
    }

    /**
     * Leads a pen along the path.
     *
     * @param pen the pen
     */
    public void trace(Pen pen) {
        trace(pen, 0, 0);
    }

    /**
     * Leads a pen along the path, shifted.
     *
     * @param pen the pen
     * @param dx how far to the right
     * @param dy how far down
     */
    public void trace(Pen pen, double dx, double dy) {
        double x = 0;
        double y = 0;
        int at = 0;
        for (byte step : steps) {
            if (step == CLOSE) {
                pen.close();
                continue;
            }
            double fromX = x;
            double fromY = y;
            x = numbers[at++] + dx;
            y = numbers[at++] + dy;
            switch (step) {
                case MOVE -> pen.move(x, y);
                case LINE -> pen.line(x, y);
                case ARC -> pen.arc(new Arc(fromX, fromY, x, y, numbers[at++]));
                default ->
                    pen.curve(numbers[at++] + dx, numbers[at++] + dy, numbers[at++] + dx, numbers[at++] + dy, x, y);
            }
        }
    }

    /** A pen that records. Each piece starts with a move. */
    public static final class Builder implements Pen {
        private byte[] steps = new byte[16];
        private double[] numbers = new double[48];
        private int stepCount;
        private int numberCount;

        private Builder() {}

        @Override
        public void move(double x, double y) {
            add(MOVE);
            add(x, y);
        }

        @Override
        public void line(double x, double y) {
            add(LINE);
            add(x, y);
        }

        /**
         * Follows an arc of at most a half turn.
         *
         * @param x its end
         * @param y its end
         * @param bulge as in an {@link Arc}
         */
        public void arc(double x, double y, double bulge) {
            add(ARC);
            add(x, y);
            numbers[numberCount++] = bulge;
        }

        @Override
        public void arc(Arc arc) {
            arc(arc.x1(), arc.y1(), arc.bulge());
        }

        @Override
        public void curve(double x1, double y1, double x2, double y2, double x, double y) {
            add(CURVE);
            add(x, y);
            add(x1, y1);
            add(x2, y2);
        }

        @Override
        public void close() {
            add(CLOSE);
        }

        private void add(byte step) {
            if (stepCount == steps.length) {
                steps = Arrays.copyOf(steps, 2 * stepCount);
            }
            if (numberCount + 6 > numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            }
            steps[stepCount++] = step;
        }

        private void add(double x, double y) {
            numbers[numberCount++] = x;
            numbers[numberCount++] = y;
        }

        /** {@return what was recorded} */
        public Path build() {
            return new Path(Arrays.copyOf(steps, stepCount), Arrays.copyOf(numbers, numberCount));
        }
    }
}
