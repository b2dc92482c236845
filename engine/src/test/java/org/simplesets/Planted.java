package org.simplesets;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.simplesets.drawing.Drawing;
import org.simplesets.pattern.Points;

/** Seeded points on a square of 100, with a truth that a test can check an overview against. */
final class Planted {
    private final Random random;
    private final Points.Builder points = Points.builder();

    Planted(long seed) {
        random = new Random(seed);
    }

    /** Gives the category at a place, or null for one at random. */
    interface Truth {
        String at(double x, double y);
    }

    /** Even points in some categories, of which nine in ten follow the truth where it has one. */
    Planted even(int count, int categories, Truth truth) {
        for (int i = 0; i < count; i++) {
            double x = 100 * random.nextDouble();
            double y = 100 * random.nextDouble();
            String chance = "c" + random.nextInt(categories);
            String planted = truth.at(x, y);
            points.add(x, y, planted != null && random.nextDouble() < 0.9 ? planted : chance);
        }
        return this;
    }

    /** A Gaussian cloud, whose categories are drawn from a list. */
    Planted cloud(int count, double x, double y, double spread, String... categories) {
        for (int i = 0; i < count; i++) {
            points.add(
                    x + spread * random.nextGaussian(),
                    y + spread * random.nextGaussian(),
                    categories[random.nextInt(categories.length)]);
        }
        return this;
    }

    Planted add(double x, double y, String... categories) {
        points.add(x, y, List.of(categories), "");
        return this;
    }

    Dataset data() {
        return Dataset.of(points.build(), Coordinates.plain());
    }

    static Dataset some(Dataset data, IntPredicate kept) {
        return Dataset.of(
                data.rows()
                        .subset(IntStream.range(0, data.rows().size())
                                .filter(kept)
                                .toArray()),
                data.coordinates());
    }

    /** The category that shows at a place, or an empty one. */
    static String shown(Drawing drawing, double x, double y) {
        return drawing.shapes().stream()
                .filter(shape -> shape.visible().contains(x, y))
                .map(shape -> shape.category())
                .findFirst()
                .orElse("");
    }

    /** Of a fine lattice of places in a region, the share where a category shows. */
    static double share(Drawing drawing, String category, BiPredicate<Double, Double> region) {
        return IntStream.range(0, 100 * 100)
                .filter(i -> region.test(i % 100 + 0.5, i / 100 + 0.5))
                .map(i -> shown(drawing, i % 100 + 0.5, i / 100 + 0.5).equals(category) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
