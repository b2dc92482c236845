package org.simplesets.measure;

import java.util.List;
import java.util.OptionalDouble;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.run.Execution;

/**
 * How simple, sparing and faithful a drawing is. Lower is better throughout. Shapes are measured whole, with their
 * holes and their hidden parts.
 *
 * <pre>{@code
 * Measures measures = Measures.of(SimpleSets.defaults().draw(points));
 * double worst = measures.areaRatio().max();
 * }</pre>
 */
public final class Measures {
    private final int shapes;
    private final int loose;
    private final int inflections;
    private final Summary perimeterRatio;
    private final Summary areaRatio;
    private final Summary curvature;
    private final OptionalDouble coveredArea;
    private final Summary densityDistortion;
    private final Summary coverRadius;

    /** What is measured of each shape on its own. */
    private record Form(Turning turning, double perimeterRatio, double areaRatio) {
        static Form of(Region outline, double radius) {
            Region hull = Region.convexHullOf(List.of(outline));
            Turning turning = Turning.of(outline, radius);
            return hull.isEmpty()
                    ? new Form(turning, 1, 1)
                    : new Form(turning, outline.perimeter() / hull.perimeter(), hull.area() / outline.area());
        }
    }

    private Measures(Drawing drawing, Execution execution) {
        List<Shape> all = drawing.shapes();
        List<Form> forms = Tasks.map(
                execution, "measuring", all.size(), i -> Form.of(all.get(i).outline(), drawing.radius()));
        shapes = all.size();
        loose = drawing.looseCount();
        inflections =
                forms.stream().mapToInt(form -> form.turning().inflections()).sum();
        perimeterRatio = new Summary(forms.stream().mapToDouble(Form::perimeterRatio));
        areaRatio = new Summary(forms.stream().mapToDouble(Form::areaRatio));
        curvature =
                new Summary(forms.stream().mapToDouble(form -> form.turning().excess()));
        Coverage coverage = new Coverage(drawing, execution);
        coveredArea = coverage.percentOfBox();
        densityDistortion = new Summary(coverage.distortions());
        coverRadius = new Summary(CoverRadii.of(drawing, execution));
    }

    /**
     * {@return the measures of a drawing}
     *
     * @param drawing the drawing
     */
    public static Measures of(Drawing drawing) {
        return of(drawing, Execution.parallel());
    }

    /**
     * {@return the measures of a drawing}
     *
     * @param drawing the drawing
     * @param execution where the work runs and who hears of its progress; it never changes a result
     */
    public static Measures of(Drawing drawing, Execution execution) {
        return new Measures(drawing, execution);
    }

    /** {@return the number of shapes} */
    public int shapes() {
        return shapes;
    }

    /** {@return the number of loose rows} They count for the box of the covered area, and for no other measure. */
    public int loose() {
        return loose;
    }

    /**
     * {@return half the number of times that an outline changes between turning left and right, over all shapes} A
     * corner counts as a turn and a straight edge as none, so an L-shaped bank has 1 and a ring 0.
     */
    public int inflections() {
        return inflections;
    }

    /** {@return each shape's perimeter, divided by that of its convex hull} */
    public Summary perimeterRatio() {
        return perimeterRatio;
    }

    /** {@return the area of each shape's convex hull, divided by its own} */
    public Summary areaRatio() {
        return areaRatio;
    }

    /** {@return each shape's total absolute curvature in radians, less the 2π of a convex shape} */
    public Summary curvature() {
        return curvature;
    }

    /**
     * {@return the area of the shapes' union, in percent of the points' bounding box} It may exceed 100, and is absent
     * if that box has no area.
     */
    public OptionalDouble coveredArea() {
        return coveredArea;
    }

    /** {@return how far each category's share of the covered area is from its share of the points, in percent} */
    public Summary densityDistortion() {
        return densityDistortion;
    }

    /**
     * {@return the largest distance from a place in each pattern to the nearest of its points, in their units} Where a
     * pattern states its cover radius, that is taken.
     */
    public Summary coverRadius() {
        return coverRadius;
    }

    @Override
    public String toString() {
        return "Measures[shapes " + shapes + ", inflections " + inflections + ", perimeter ratio " + perimeterRatio
                + ", area ratio " + areaRatio + ", curvature " + curvature + ", covered area "
                + (coveredArea.isPresent() ? String.valueOf(coveredArea.getAsDouble()) : "undefined")
                + ", density distortion " + densityDistortion + ", cover radius " + coverRadius + "]";
    }
}
