package org.simplesets.svg;

/** Writes numbers to a fixed step, without exponents or trailing zeros, the same in every locale and JDK. */
final class FixedPoint {
    private final long stepsPerUnit;

    FixedPoint(int places) {
        long steps = 1;
        for (int place = 0; place < places; place++) {
            steps *= 10;
        }
        stepsPerUnit = steps;
    }

    double step() {
        return 1.0 / stepsPerUnit;
    }

    /** The nearest whole number of steps. */
    long steps(double value) {
        return Math.round(value * stepsPerUnit);
    }

    StringBuilder append(StringBuilder out, double value) {
        long steps = steps(value);
        if (steps < 0) {
            out.append('-');
        }
        out.append(Math.abs(steps) / stepsPerUnit);
        long rest = Math.abs(steps) % stepsPerUnit;
        if (rest != 0) {
            out.append('.');
        }
        for (long place = stepsPerUnit / 10; rest != 0; rest %= place, place /= 10) {
            out.append((char) ('0' + rest / place));
        }
        return out;
    }

    String format(double value) {
        return append(new StringBuilder(), value).toString();
    }
}
