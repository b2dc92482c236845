package org.simplesets.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;

/**
 * Seeded curves that strain rounding, in a frame of about two units: decimals that are tangent as written but not as
 * doubles, features from 1e-14 to 1e-9, nearly full and nearly flat arcs, and near copies. The frame may be turned,
 * scaled to either end of the supported range, and moved far from the origin.
 */
final class FragileGeometry {
    private static final double[] BULGES = {0, 0, 0, 0, 1, -1, 0.5, -0.5, Math.sqrt(2) - 1, 1 - Math.sqrt(2), 2};
    private static final double[] SCALES = {1, 1, 1, 1, 1, 1, 1e-98, 1e-77, 1e-9, 1e9, 4.7e76, 1e98};
    private static final double[] OFFSETS = {0, 0, 0, 0, 0, 0, 100, 5e6};
    /** Directions whose multiples have decimal coordinates and a decimal length. */
    private static final int[][] TRIPLES = {{1, 0, 1}, {0, 1, 1}, {1, 0, 1}, {0, 1, 1}, {3, 4, 5}, {4, -3, 5}};

    final SplittableRandom random;
    final double scale;
    private final double cos;
    private final double sin;
    private final double offset;
    /** Vertices of the contours so far, before the frame is applied. */
    private final List<double[]> earlier = new ArrayList<>();
    /** The last disc, in tenths. */
    private int[] disc = {8, 8, 6};

    FragileGeometry(long seed) {
        random = new SplittableRandom(seed);
        scale = pick(SCALES);
        double angle = random.nextInt(4) == 0 ? random.nextDouble(7) : 0;
        cos = Math.cos(angle);
        sin = Math.sin(angle);
        offset = scale > 1e90 ? 0 : pick(OFFSETS) * scale;
    }

    private double pick(double[] values) {
        return values[random.nextInt(values.length)];
    }

    private double tiny() {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-14, -9));
    }

    private double tenths(int least, int most) {
        return random.nextInt(least, most + 1) / 10.0;
    }

    double radius() {
        return scale
                * switch (random.nextInt(10)) {
                    case 0 -> Math.abs(tiny());
                    case 1 -> tenths(1, 6) + tiny();
                    case 2, 3 -> random.nextDouble(0.01, 1);
                    case 4 -> tenths(1, 50);
                    default -> tenths(1, 6) / random.nextInt(1, 3);
                };
    }

    /** Contours that may cross, touch and overlap. */
    List<Contour> contours() {
        List<Contour> contours = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Contour contour = contour();
            contours.add(random.nextInt(6) == 0 ? contour.reversed() : contour);
        }
        return contours;
    }

    Contour contour() {
        double[] vertices = switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> tangentDisc();
            case 4 -> box();
            case 5, 6 -> polygon();
            case 7 -> nearlyFullCircle();
            case 8 -> random.nextInt(3) == 0 ? roughRing(random.nextInt(32, 48)) : box();
            default -> earlier.isEmpty() ? tangentDisc() : nearCopy(earlier.get(random.nextInt(earlier.size())));
        };
        earlier.add(vertices);
        return framed(random.nextInt(4) == 0 && vertices.length < 60 ? frayed(vertices) : vertices);
    }

    /** A disc that touches the one before, from inside or outside. */
    private double[] tangentDisc() {
        int[] triple = TRIPLES[random.nextInt(TRIPLES.length)];
        int steps = triple[2] == 1 ? random.nextInt(-6, 7) : random.nextInt(-1, 2);
        int radius = Math.abs(disc[2] + (random.nextBoolean() ? 1 : -1) * steps * triple[2]);
        int[] next = {disc[0] + steps * triple[0], disc[1] + steps * triple[1], radius == 0 ? 3 : radius};
        disc = random.nextBoolean() && next[2] < 10 ? next : disc;
        double x = next[0] / 10.0;
        double y = next[1] / 10.0;
        double r = next[2] / 10.0;
        return random.nextInt(4) > 0
                ? new double[] {x - r, y, 1, x + r, y, 1}
                : new double[] {x, y - r, 1, x, y + r, 1};
    }

    private double[] box() {
        double x = tenths(0, 10);
        double y = tenths(0, 10);
        double right = x + tenths(1, 10);
        double top = y + tenths(1, 10);
        return new double[] {x, y, flat(), right, y, flat(), right, top, flat(), x, top, flat()};
    }

    private double flat() {
        return random.nextInt(3) > 0 ? 0 : tiny() * Math.pow(10, random.nextInt(-3, 4));
    }

    private double[] polygon() {
        double[] vertices = new double[3 * random.nextInt(2, 7)];
        for (int i = 0; i < vertices.length; i += 3) {
            vertices[i] = i == 0 ? 0.1 : 2 * tenths(1, 8);
            vertices[i + 1] = 2 * tenths(0, 8);
            vertices[i + 2] = pick(BULGES) + flat();
        }
        return vertices;
    }

    /** Arcs of one circle that add up to a little more or less than a full turn, and a segment across the gap. */
    private double[] nearlyFullCircle() {
        double sweep = 2 * Math.PI + tiny() * Math.pow(10, random.nextInt(4));
        int count = sweep < 2 * Math.PI && random.nextInt(4) == 0 ? 1 : random.nextInt(2, 6);
        double start = random.nextBoolean() ? 0 : random.nextDouble(7);
        double[] vertices = new double[3 * count + 3];
        for (int i = 0; i <= count; i++) {
            vertices[3 * i] = (disc[0] + disc[2] * Math.cos(start + sweep * i / count)) / 10;
            vertices[3 * i + 1] = (disc[1] + disc[2] * Math.sin(start + sweep * i / count)) / 10;
            vertices[3 * i + 2] = i < count ? Math.tan(sweep / count / 4) : 0;
        }
        return vertices;
    }

    /** Enough edges for its sums to be swept in stretches. */
    Contour coast() {
        return framed(roughRing(random.nextInt(140, 200)));
    }

    /** From 32 edges on, offsets are pruned. */
    private double[] roughRing(int count) {
        double roughness = pick(new double[] {0, 1e-12, 0.05, 0.5});
        double grid = pick(new double[] {10, 100, 0x1p60});
        double[] vertices = new double[3 * count];
        for (int i = 0; i < count; i++) {
            double radius = 0.8 - roughness * random.nextDouble();
            vertices[3 * i] = Math.rint(grid * (0.8 + radius * Math.cos(2 * Math.PI * i / count))) / grid;
            vertices[3 * i + 1] = Math.rint(grid * (0.8 + radius * Math.sin(2 * Math.PI * i / count))) / grid;
            vertices[3 * i + 2] = random.nextInt(4) == 0 ? pick(BULGES) : 0;
        }
        return vertices;
    }

    private double[] nearCopy(double[] original) {
        double[] copy = original.clone();
        double size = tiny();
        for (int i = 0; i < copy.length; i++) {
            copy[i] += random.nextBoolean() ? 0 : size * random.nextDouble(-1, 1);
        }
        return copy;
    }

    /** Some vertices become knots of tiny edges. */
    private double[] frayed(double[] vertices) {
        List<Double> frayed = new ArrayList<>();
        // Half the knots are near the size at which the kernel welds.
        double size = random.nextBoolean() ? tiny() : random.nextDouble(1e-12, 1e-11);
        for (int i = 0; i < vertices.length; i += 3) {
            for (int extra = random.nextBoolean() ? 0 : random.nextInt(1, 5); extra > 0; extra--) {
                frayed.addAll(List.of(
                        vertices[i] + size * random.nextDouble(-1, 1),
                        vertices[i + 1] + size * random.nextDouble(-1, 1),
                        pick(BULGES)));
            }
            frayed.addAll(List.of(vertices[i], vertices[i + 1], vertices[i + 2]));
        }
        return frayed.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Contour framed(double[] vertices) {
        double[] framed = vertices.clone();
        boolean distinct = false;
        for (int i = 0; i < framed.length; i += 3) {
            Vector2D point = at(vertices[i], vertices[i + 1]);
            framed[i] = point.getX();
            framed[i + 1] = point.getY();
            distinct |= framed[i] != framed[0] || framed[i + 1] != framed[1];
        }
        return distinct ? Contour.ofVertices(framed) : contour();
    }

    private Vector2D at(double x, double y) {
        return Vector2D.of(offset + scale * (cos * x - sin * y), offset + scale * (sin * x + cos * y));
    }
}
