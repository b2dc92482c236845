package org.simplesets.internal.polygon;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.simplesets.geometry.exact.Orientation;

/** Tells exactly which polygons wind around a place. A polygon is x, y, x, y and so on, and may cross itself. */
public final class Rings {
    private final double[] xs;
    private final double[] ys;
    private final int[] ringOfSide;
    private final Segments sides;

    public Rings(List<double[]> rings) {
        int count = rings.stream().mapToInt(ring -> ring.length / 2).sum();
        xs = new double[count];
        ys = new double[count];
        ringOfSide = new int[count];
        int[] ends = new int[2 * count];
        int corner = 0;
        for (int index = 0; index < rings.size(); index++) {
            double[] ring = rings.get(index);
            int first = corner;
            for (int i = 0; i < ring.length; i += 2, corner++) {
                xs[corner] = ring[i];
                ys[corner] = ring[i + 1];
                ringOfSide[corner] = index;
                ends[2 * corner] = corner;
                ends[2 * corner + 1] = i + 2 < ring.length ? corner + 1 : first;
            }
        }
        sides = new Segments(xs, ys, ends);
    }

    /** The polygon through some numbered points. */
    public static double[] through(int[] corners, IntToDoubleFunction x, IntToDoubleFunction y) {
        double[] ring = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            ring[2 * i] = x.applyAsDouble(corners[i]);
            ring[2 * i + 1] = y.applyAsDouble(corners[i]);
        }
        return ring;
    }

    /** A polygon's area, positive if it runs counter-clockwise. */
    public static double signedArea(double[] ring) {
        double twice = 0;
        for (int i = 4; i < ring.length; i += 2) {
            twice += (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) - (ring[i - 1] - ring[1]) * (ring[i] - ring[0]);
        }
        return twice / 2;
    }

    /** The polygons that wind around a place, ascending. A place on a side counts as just right of it and above. */
    public int[] around(double x, double y) {
        Map<Integer, Integer> windings = new TreeMap<>();
        sides.forEachRightOf(x, y, side -> {
            int a = sides.from(side);
            int b = sides.to(side);
            int rise = (ys[b] > y ? 1 : 0) - (ys[a] > y ? 1 : 0);
            if (rise != 0 && rise == Orientation.of(xs[a], ys[a], xs[b], ys[b], x, y)) {
                windings.merge(ringOfSide[side], rise, Integer::sum);
            }
        });
        windings.values().removeIf(winding -> winding == 0);
        return windings.keySet().stream().mapToInt(ring -> ring).toArray();
    }
}
