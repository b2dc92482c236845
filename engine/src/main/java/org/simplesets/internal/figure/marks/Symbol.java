package org.simplesets.internal.figure.marks;

import org.simplesets.render.Path;

/** The shape of a marker. All are of about one weight, and none reaches beyond 1.4 radii. */
public enum Symbol {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    PLUS,
    TRIANGLE_DOWN,
    STAR,
    CROSS;

    /** The symbol around the origin. */
    public Path path(double radius) {
        return switch (this) {
            case CIRCLE -> circle(radius);
            case SQUARE -> polygon(4, 45, new double[] {0, 1.25 * radius});
            case TRIANGLE -> polygon(3, 0, new double[] {0, 1.4 * radius});
            case DIAMOND -> polygon(4, 0, new double[] {0, 1.3 * radius});
            case PLUS -> cross(0, radius);
            case TRIANGLE_DOWN -> polygon(3, 180, new double[] {0, 1.4 * radius});
            case STAR -> polygon(5, 0, new double[] {0, 1.4 * radius, 36, 0.7 * radius});
            case CROSS -> cross(45, radius);
        };
    }

    private static Path circle(double radius) {
        Path.Builder path = Path.builder();
        path.move(-radius, 0);
        path.arc(radius, 0, 1);
        path.arc(-radius, 0, 1);
        path.close();
        return path.build();
    }

    private static Path cross(double turn, double radius) {
        return polygon(4, turn, new double[] {-21, 1.28 * radius, 21, 1.28 * radius, 45, 0.65 * radius});
    }

    /** Repeats some corners, each given as degrees from upright and a distance, around the origin. */
    private static Path polygon(int repeats, double turn, double[] corners) {
        Path.Builder path = Path.builder();
        for (int repeat = 0; repeat < repeats; repeat++) {
            for (int i = 0; i < corners.length; i += 2) {
                double angle = Math.toRadians(turn + 360.0 * repeat / repeats + corners[i]);
                double x = corners[i + 1] * StrictMath.sin(angle);
                double y = -corners[i + 1] * StrictMath.cos(angle);
                if (repeat == 0 && i == 0) {
                    path.move(x, y);
                } else {
                    path.line(x, y);
                }
            }
        }
        path.close();
        return path.build();
    }
}
