package org.simplesets.geometry;

import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/** Judges a result by the oracles: it is a valid boundary, and within the kernel's bound of its definition. */
final class Verdict {
    private static final int MOST_PROBED_EDGES = 12;

    private final List<Contour> result;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Edge> sources = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final double size;
    private final double spacing;
    final double bound;

    /** The operation reaches {@code margin} beyond its operands. */
    Verdict(Region result, List<Contour> operands, double margin) {
        this.result = result.contours();
        this.result.forEach(contour -> edges.addAll(contour.edges()));
        operands.forEach(contour -> sources.addAll(contour.edges()));
        size = Oracle.size(operands) + 2 * margin;
        double farthest = 0;
        for (List<Edge> list : List.of(sources, edges)) {
            for (Edge edge : list) {
                farthest = Math.max(farthest, Math.max(Math.abs(edge.x0()), Math.abs(edge.y0())));
            }
        }
        spacing = Math.ulp(farthest + size);
        bound = Math.max(1e-9 * size, 16 * spacing);
    }

    /** No edges cross, exactly; and each has winding number 1 on its left and 0 on its right, where a probe fits. */
    Verdict isValid() {
        for (int i = 0; i < edges.size(); i++) {
            for (Edge other : edges.subList(0, i)) {
                if (mayMeet(edges.get(i), other) && CrossingOracle.cross(edges.get(i), other)) {
                    fail("%s crosses %s in %s", edges.get(i), other, result);
                }
            }
        }
        for (Contour contour : result) {
            for (Edge edge : some(contour.edges(), 3)) {
                double step = Math.max(8 * spacing, 1e-14 * size);
                for (int side : new int[] {-1, 1}) {
                    Vector2D probe = Oracle.beside(edge, 0.1, side * step);
                    if (isNearest(edge, probe, step) && Oracle.winding(result, probe) != (1 - side) / 2) {
                        fail("the winding number is wrong beside %s in %s", edge, result);
                    }
                }
            }
        }
        return this;
    }

    private static boolean mayMeet(Edge a, Edge b) {
        double reach = extent(a) + extent(b);
        return Math.abs(a.x0() - b.x0()) <= reach && Math.abs(a.y0() - b.y0()) <= reach;
    }

    private static double extent(Edge edge) {
        return 1.01 * (Math.abs(edge.x1() - edge.x0()) + Math.abs(edge.y1() - edge.y0()));
    }

    private boolean isNearest(Edge edge, Vector2D probe, double step) {
        return extent(edge) > 16 * step
                && edges.stream()
                                .filter(other -> Oracle.distance(other, probe) < 1.5 * step)
                                .count()
                        == 1;
    }

    /** The result's outline is where a distance is within the bound of 0. */
    Verdict hasOutlineAt(ToDoubleFunction<Vector2D> distance) {
        for (Edge edge : edges) {
            for (double share : new double[] {-1, 0.2}) {
                double off = Math.abs(distance.applyAsDouble(Oracle.at(edge, share)));
                if (!(off <= bound)) {
                    fail("%s is %s bounds off in %s", edge, off / bound, result);
                }
            }
        }
        return this;
    }

    /**
     * The result holds the probes that the definition calls inside (-1), and none that it calls outside (1); 0 is too
     * close to call. Half of them lie just beside the operands' edges, moved {@code offset} to their right.
     */
    Verdict agreesWith(double offset, ToIntFunction<Vector2D> definition) {
        for (Edge edge : some(sources, MOST_PROBED_EDGES)) {
            double near = offset + (random.nextBoolean() ? 2 : -2) * bound;
            double far = random.nextBoolean() ? offset * random.nextDouble() : size * random.nextDouble(-0.5, 0.5);
            for (double distance : new double[] {near, far}) {
                agreesAt(Oracle.beside(edge, random.nextDouble(-1, 1), distance), definition);
            }
        }
        return this;
    }

    void agreesAt(Vector2D probe, ToIntFunction<Vector2D> definition) {
        int side = definition.applyAsInt(probe);
        if (side != 0 && Oracle.winding(result, probe) != (1 - side) / 2) {
            fail("%s is on the wrong side of %s", probe, result);
        }
    }

    /** The sign of a signed distance, or 0 within the bound. */
    int side(double signedDistance) {
        return Math.abs(signedDistance) <= bound ? 0 : (int) Math.signum(signedDistance);
    }

    List<Edge> some(List<Edge> all, int most) {
        return all.size() <= most
                ? all
                : random.ints(most, 0, all.size()).mapToObj(all::get).toList();
    }
}
