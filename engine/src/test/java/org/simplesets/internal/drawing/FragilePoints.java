package org.simplesets.internal.drawing;

import java.util.SplittableRandom;
import org.simplesets.testdata.Sample;

/**
 * A few points that strain rounding at radius 1: decimals whose discs touch as written, knots from 1e-14 to 1e-9 of the
 * size, rows that are nearly straight, and rings that nearly close around one point.
 */
final class FragilePoints {
    private static final double[] OFFSETS = {0, 0, 100, 5e6};
    /** Steps of length 2, 1.625, 1.25, 1 and 0.4: where shapes, cut-outs and their smoothing just touch. */
    private static final double[][] STEPS = {
        {2, 0}, {0, 2}, {1.2, 1.6}, {-1.6, 1.2}, {1.625, 0}, {0, 1.25}, {0.75, -1}, {1, 0}, {0.6, 0.8}, {0, 0.4}
    };

    private final SplittableRandom random;
    private final StringBuilder rows = new StringBuilder();
    private final double offset;
    private double x;
    private double y;

    private FragilePoints(SplittableRandom random) {
        this.random = random;
        offset = OFFSETS[random.nextInt(OFFSETS.length)];
    }

    static Sample generate(SplittableRandom random) {
        FragilePoints points = new FragilePoints(random);
        for (int groups = random.nextInt(1, 7); groups > 0; groups--) {
            points.addGroup("c" + random.nextInt(3), random.nextInt(1, 6));
        }
        return Sample.parse(points.rows.toString());
    }

    private void addGroup(String category, int count) {
        int kind = random.nextInt(4);
        double size = random.nextBoolean() ? random.nextDouble(1e-12, 1e-11) : Math.pow(10, random.nextDouble(-14, -9));
        double[] step = STEPS[random.nextInt(STEPS.length)];
        int sense = random.nextBoolean() ? 1 : -1;
        x += sense * step[0];
        y += sense * step[1];
        double[] along = STEPS[random.nextInt(STEPS.length)];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            switch (kind) {
                case 0 -> add(category, x + i * along[0], y + i * along[1], 0);
                case 1 -> add(category, x, y, size);
                case 2 -> add(category, x + i * along[0], y + i * along[1], size);
                default -> add(category, x + Math.cos(angle), y + Math.sin(angle), random.nextBoolean() ? 0 : size);
            }
        }
    }

    private void add(String category, double atX, double atY, double noise) {
        rows.append(category + " " + (offset + atX + noise * random.nextDouble(-1, 1)) + " "
                + (offset + atY + noise * random.nextDouble(-1, 1)) + "\n");
    }
}
