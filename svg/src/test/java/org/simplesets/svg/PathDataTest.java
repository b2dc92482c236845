package org.simplesets.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.render.Arc;

class PathDataTest {
    private static String data(Arc arc) {
        StringBuilder out = new StringBuilder();
        PathData pen = new PathData(out, new FixedPoint(2));
        pen.move(arc.x0(), arc.y0());
        pen.arc(arc);
        return out.toString();
    }

    @Test
    void aHalfCircleIsTwoQuarters() {
        assertThat(data(new Arc(0, 0, 10, 0, 1))).isEqualTo("M0 0A5 5 0 0 1 5 -5A5 5 0 0 1 10 0");
    }

    @Test
    void anArcWhoseEndsRoundTogetherIsLeftOut() {
        assertThat(data(new Arc(1, 1, 1.004, 0.996, 1))).isEqualTo("M1 1");
    }

    @Test
    void aVeryFlatArcIsALineOrACurve() {
        assertThat(data(new Arc(0, 0, 300, 0, 1e-12))).isEqualTo("M0 0L300 0");
        assertThat(data(new Arc(0, 0, 300, 0, -1e-3))).isEqualTo("M0 0C100 0.2 200 0.2 300 0");
    }

    @ParameterizedTest
    @CsvSource({"-0.004, 0", "-0.05, -0.05", "1.10, 1.1", "9.999, 10", "1e9, 1000000000"})
    void numbersArePlainAndShort(double value, String text) {
        assertThat(new FixedPoint(2).format(value)).isEqualTo(text);
    }

    /** Reads each arc back as SVG defines it, from its rounded ends and radius. */
    @Test
    void noArcBulgesAwayFromTheTrueOne() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            double chord = Math.pow(10, 5.5 * random.nextDouble() - 3);
            double angle = 7 * random.nextDouble();
            double bulge = Math.min(1, Math.pow(10, 0.5 - 4 * random.nextDouble())) * (round % 2 == 0 ? 1 : -1);
            double x = random.nextDouble();
            Edge edge = new Edge(x, x, x + chord * Math.cos(angle), x + chord * Math.sin(angle), bulge);
            Vector2D pen = Vector2D.ZERO;
            for (String step : data(new Arc(x, x, edge.x1(), edge.y1(), bulge)).split("(?=[MLAC])")) {
                double[] numbers = Stream.of(step.substring(1).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                Vector2D end = Vector2D.of(numbers[numbers.length - 2], numbers[numbers.length - 1]);
                if (step.startsWith("A")) {
                    double half = pen.distance(end) / 2;
                    double radius = Math.max(half, numbers[0]);
                    double read = half / (radius + Math.sqrt(radius * radius - half * half)) * (2 * numbers[4] - 1);
                    Vector2D apex = new Edge(pen.getX(), pen.getY(), end.getX(), end.getY(), read).pointAt(0.5);
                    assertThat(edge.distanceTo(apex.getX(), apex.getY())).isLessThan(0.025);
                }
                pen = end;
            }
        }
    }
}
