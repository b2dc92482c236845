package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;

/** Leaves the points of shapes with too few loose. */
public final class SmallShapes {
    private SmallShapes() {}

    /** The rest is drawn again, since the loose points are no longer in its way. */
    public static Drawing without(Drawing first, int fewest, Function<Points, Drawing> drawer) {
        Drawing drawing = first;
        for (BitSet small = small(drawing, fewest); !small.isEmpty(); small = small(drawing, fewest)) {
            Points rest = restricted(drawing.partition(), small::get).points();
            if (rest.size() == 0) {
                Drawing none = none(rest, drawing.radius());
                return drawing.method().map(none::withMethod).orElse(none);
            }
            drawing = drawer.apply(rest);
        }
        return drawing;
    }

    /** Given patterns stay as they are. */
    public static Partition without(Drawing drawing, int fewest) {
        return restricted(drawing.partition(), small(drawing, fewest)::get);
    }

    /** For patterns that are not fused. */
    static Partition without(Partition partition, int fewest) {
        return restricted(
                partition, pattern -> partition.patterns().get(pattern).size() < fewest);
    }

    static Drawing none(Points points, double radius) {
        return Drawing.of(Partition.of(points, List.of()), radius, List.of());
    }

    private static BitSet small(Drawing drawing, int fewest) {
        BitSet small = new BitSet();
        List<Pattern> patterns = drawing.partition().patterns();
        for (Shape shape : fewest > 1 ? drawing.shapes() : List.<Shape>of()) {
            if (shape.patterns().stream().mapToInt(i -> patterns.get(i).size()).sum() < fewest) {
                shape.patterns().forEach(small::set);
            }
        }
        return small;
    }

    private static Partition restricted(Partition partition, IntPredicate isLeftOut) {
        BitSet loose = new BitSet();
        List<Pattern> kept = new ArrayList<>();
        for (int index = 0; index < partition.patterns().size(); index++) {
            Pattern pattern = partition.patterns().get(index);
            if (isLeftOut.test(index)) {
                IntStream.of(pattern.points()).forEach(loose::set);
            } else {
                kept.add(pattern);
            }
        }
        if (loose.isEmpty()) {
            return partition;
        }
        int[] places = new int[partition.points().size()];
        for (int point = 0, place = 0; point < places.length; point++) {
            places[point] = loose.get(point) ? -1 : place++;
        }
        kept.replaceAll(pattern -> pattern.renumbered(point -> places[point]));
        return Partition.of(partition.points().withLoose(loose::get), kept);
    }
}
