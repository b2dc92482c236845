package org.simplesets.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.geometry.curve.Edge;

class ArcTest {
    @ParameterizedTest
    @CsvSource({"0.01, 1", "10, -1", "5000, 1", "5000, -0.3", "500, 1e-9"})
    void curvesKeepToTheArc(double chord, double bulge) {
        Edge edge = new Edge(0, 0, 0.6 * chord, 0.8 * chord, bulge);
        List<Vector2D> samples = new ArrayList<>(List.of(edge.start()));
        new Arc(0, 0, edge.x1(), edge.y1(), bulge).traceAsCurves(new Pen() {
            @Override
            public void curve(double x1, double y1, double x2, double y2, double x, double y) {
                Vector2D from = samples.get(samples.size() - 1);
                for (double t = 0.0625; t <= 1; t += 0.0625) {
                    double s = 1 - t;
                    samples.add(from.multiply(s * s * s)
                            .add(3 * s * s * t, Vector2D.of(x1, y1))
                            .add(3 * s * t * t, Vector2D.of(x2, y2))
                            .add(t * t * t, Vector2D.of(x, y)));
                }
            }

            @Override
            public void move(double x, double y) {}

            @Override
            public void line(double x, double y) {}

            @Override
            public void close() {}
        });
        assertThat(samples).endsWith(edge.end()).allMatch(at -> edge.distanceTo(at.getX(), at.getY()) < 0.004);
    }
}
