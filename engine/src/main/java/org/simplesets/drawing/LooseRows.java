package org.simplesets.drawing;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.pattern.Points;

/** Counts the rows of a drawing that have a shape in no view. */
final class LooseRows {
    /** One row may have several places, as a MultiPoint has. */
    private record Item(int row, double x, double y) {
        static Item of(Points points, int point) {
            return new Item(points.row(point), points.x(point), points.y(point));
        }

        Vector2D place() {
            return Vector2D.of(x, y);
        }
    }

    private LooseRows() {}

    static int count(Drawing drawing) {
        Points loose = drawing.points().loose().orElse(null);
        if (loose == null) {
            return 0;
        }
        BitSet rows = new BitSet();
        for (int point = 0; point < loose.size(); point++) {
            rows.set(loose.row(point));
        }
        Set<Item> shaped = new HashSet<>();
        addShaped(drawing.points(), rows, shaped);
        drawing.insets()
                .forEach(inset -> inset.drawing().ifPresent(own -> {
                    Set<Item> there = new HashSet<>();
                    addShaped(own.points(), rows, there);
                    there.stream()
                            .filter(item -> inset.window().contains(item.place()))
                            .forEach(shaped::add);
                }));
        int count = 0;
        for (int point = 0; point < loose.size(); point++) {
            boolean isFirst = point == 0 || loose.item(point - 1) != loose.item(point);
            count += isFirst && (shaped.isEmpty() || !shaped.contains(Item.of(loose, point))) ? 1 : 0;
        }
        return count;
    }

    private static void addShaped(Points points, BitSet rows, Set<Item> shaped) {
        for (int point = 0; point < points.size(); point++) {
            if (rows.get(points.row(point))) {
                shaped.add(Item.of(points, point));
            }
        }
    }
}
