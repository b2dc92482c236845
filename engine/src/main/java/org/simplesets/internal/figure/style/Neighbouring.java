package org.simplesets.internal.figure.style;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.internal.sites.LocationIndex;
import org.simplesets.render.Colour;

/**
 * Colours many categories as one colours a map: those that lie near each other get fills that
 * differ clearly.
 */
final class Neighbouring {
    /** In place of a colour, for a category that has none and no shape. */
    static final int GREY = -1;

    /** Categories are near if they reach into touching squares of a grid with this many across the data. */
    private static final int CELLS = 40;

    private static final int ROUNDS = 4;

    /** In units of CIELAB, of which about 2 are just noticeable. Fills that differ by more do not differ any better. */
    private static final double CLEARLY = 30;

    /** For each category, how many pairs of touching squares it shares with each other. */
    private final List<Map<Integer, Integer>> contacts = new ArrayList<>();

    private Neighbouring(Drawing drawing) {
        List<String> categories = CategoryCounts.coloured(drawing.points());
        double length =
                Boxes.longerSide(drawing.window().orElse(drawing.points().bounds()));
        double side = Math.max(2 * drawing.radius(), length / CELLS);
        Map<Vector2D, BitSet> cells = new TreeMap<>(LocationIndex.ORDER);
        ObjIntConsumer<Vector2D> enter = (at, category) -> cells.computeIfAbsent(
                        Vector2D.of(Math.floor(at.getX() / side) + 0.0, Math.floor(at.getY() / side) + 0.0),
                        cell -> new BitSet())
                .set(category);
        for (Shape shape : drawing.shapes()) {
            int category = Collections.binarySearch(categories, shape.category());
            for (Edge edge : shape.outline().contours().stream()
                    .flatMap(contour -> contour.edges().stream())
                    .toList()) {
                int steps = 1 + (int) Math.min(CELLS, edge.length() / side);
                IntStream.range(0, category < 0 ? 0 : steps)
                        .forEach(step -> enter.accept(edge.pointAt((double) step / steps), category));
            }
        }
        categories.forEach(category -> contacts.add(new TreeMap<>()));
        cells.forEach((cell, here) -> {
            Tasks.stopIfInterrupted();
            for (int around = 0; around < 9; around++) {
                int row = around / 3;
                BitSet there = cells.getOrDefault(cell.add(Vector2D.of(around % 3 - 1, row - 1)), new BitSet());
                here.stream()
                        .forEach(a -> there.stream()
                                .filter(b -> a != b)
                                .forEach(b -> contacts.get(a).merge(b, 1, Integer::sum)));
            }
        });
    }

    /** For each category of the points, its place in the palette, starting from some first ones. */
    static int[] colours(Drawing drawing, List<Colour> palette, int[] first) {
        Neighbouring map = new Neighbouring(drawing);
        double[][] likeness = new double[palette.size()][palette.size()];
        for (int a = 0; a < palette.size(); a++) {
            for (int b = 0; b < palette.size(); b++) {
                double lacking = Math.max(
                        0,
                        1
                                - Colours.difference(
                                                Colours.strongTint(palette.get(a)), Colours.strongTint(palette.get(b)))
                                        / CLEARLY);
                likeness[a][b] = lacking * lacking * lacking;
            }
        }
        int[] colours = first.clone();
        // Trading keeps how often each colour is used, so none repeats before it must.
        for (int turn = 0; turn < ROUNDS * colours.length; turn++) {
            Tasks.stopIfInterrupted();
            int a = turn % colours.length;
            for (int b = 0; b < colours.length && !map.contacts.get(a).isEmpty(); b++) {
                if (colours[b] != GREY && colours[b] != colours[a]) {
                    double before = map.clash(a, likeness, colours) + map.clash(b, likeness, colours);
                    swap(colours, a, b);
                    if (map.clash(a, likeness, colours) + map.clash(b, likeness, colours) >= before) {
                        swap(colours, a, b);
                    }
                }
            }
        }
        return colours;
    }

    private static void swap(int[] colours, int a, int b) {
        int own = colours[a];
        colours[a] = colours[b];
        colours[b] = own;
    }

    /** Any contact counts, and a long one somewhat more. */
    private double clash(int category, double[][] likeness, int[] colours) {
        double clash = 0;
        for (Map.Entry<Integer, Integer> contact : contacts.get(category).entrySet()) {
            clash += likeness[colours[category]][colours[contact.getKey()]] * (3 + Math.sqrt(contact.getValue()));
        }
        return clash;
    }
}
