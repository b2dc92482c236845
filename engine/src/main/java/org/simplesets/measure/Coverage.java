package org.simplesets.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.internal.parallel.Neighbourhoods;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** The area that a drawing covers, in all and for each category. */
final class Coverage {
    private final Points points;
    private final double total;
    private final List<Double> ofCategory;

    Coverage(Drawing drawing, Execution execution) {
        points = drawing.points();
        List<List<Region>> outlines = new ArrayList<>();
        points.categories().forEach(category -> outlines.add(new ArrayList<>()));
        double visible = 0;
        for (Shape shape : drawing.shapes()) {
            // The visible parts tile the union of all shapes.
            visible += shape.visible().area();
            int category = Collections.binarySearch(points.categories(), shape.category());
            if (category >= 0 && !shape.outline().isEmpty()) {
                outlines.get(category).add(shape.outline());
            }
        }
        total = visible;
        ofCategory = Tasks.map(execution, "measuring", outlines.size(), i -> areaOfUnion(outlines.get(i)));
    }

    private static double areaOfUnion(List<Region> regions) {
        double area = 0;
        for (List<Region> group : Neighbourhoods.of(regions, region -> region)) {
            area += Region.unionOf(group).area();
        }
        return area;
    }

    OptionalDouble percentOfBox() {
        Bounds2D.Builder all = Bounds2D.builder().add(points.bounds());
        points.loose().ifPresent(loose -> all.add(loose.bounds()));
        Vector2D box = all.build().getDiagonal();
        double percent = 100 * total / box.getX() / box.getY();
        return Double.isFinite(percent) ? OptionalDouble.of(percent) : OptionalDouble.empty();
    }

    /** For each category, the difference in percent between its shares of the area and of the points. */
    DoubleStream distortions() {
        double[] counts = new double[ofCategory.size()];
        for (int point = 0; point < points.size(); point++) {
            counts[points.categoryIndex(point)]++;
        }
        return IntStream.range(0, counts.length)
                .mapToDouble(i ->
                        100 * Math.abs((total > 0 ? ofCategory.get(i) / total : 0) - counts[i] / points.itemCount()));
    }
}
