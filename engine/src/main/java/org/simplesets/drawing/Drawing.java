package org.simplesets.drawing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** A partition with its stacked shapes. It has no colours and no page yet. */
public final class Drawing {
    /** In radii: the closing of fused shapes that only rounds their corners. */
    public static final double USUAL_CLOSING = 0.2;

    private final Partition partition;
    private final double radius;
    private final List<Shape> shapes;
    private final Optional<String> method;
    private final double closing;
    private final List<Inset> insets;
    private final Optional<Bounds2D> window;
    private final Optional<Vector2D> page;

    private Drawing(
            Partition partition,
            double radius,
            List<Shape> shapes,
            Optional<String> method,
            double closing,
            List<Inset> insets,
            Optional<Bounds2D> window,
            Optional<Vector2D> page) {
        this.page = page;
        this.closing = closing;
        this.insets = List.copyOf(insets);
        this.window = window;
        this.method = method;
        this.partition = partition;
        this.radius = radius;
        this.shapes = List.copyOf(shapes);
    }

    /**
     * {@return the drawing made of some shapes}
     *
     * @param partition the patterns that are drawn
     * @param radius the dilation radius, which also sets the size of markers and strokes
     * @param shapes the shapes from bottom to top
     * @throws IllegalArgumentException unless the radius is positive and every pattern is in exactly one shape
     */
    public static Drawing of(Partition partition, double radius, List<Shape> shapes) {
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be positive and finite, but is " + radius);
        }
        int[] uses = new int[partition.patterns().size()];
        for (Shape shape : shapes) {
            for (int pattern : shape.patterns()) {
                if (pattern < 0 || pattern >= uses.length) {
                    throw new IllegalArgumentException("a shape names pattern " + pattern + ", which is missing");
                }
                uses[pattern]++;
            }
        }
        for (int pattern = 0; pattern < uses.length; pattern++) {
            if (uses[pattern] != 1) {
                throw new IllegalArgumentException("pattern " + pattern + " is in " + uses[pattern] + " shapes");
            }
        }
        return new Drawing(
                partition,
                radius,
                shapes,
                Optional.empty(),
                USUAL_CLOSING,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** {@return the points} */
    public Points points() {
        return partition.points();
    }

    /** {@return the patterns that are drawn} */
    public Partition partition() {
        return partition;
    }

    /** {@return the dilation radius, in the units of the points} */
    public double radius() {
        return radius;
    }

    /** {@return the shapes from bottom to top} Those {@linkplain Shape#isWoven() woven} together are adjacent. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** {@return the {@linkplain TunableMethod#name() name} of the method that made the drawing, if it is known} */
    public Optional<String> method() {
        return method;
    }

    /**
     * {@return this drawing, marked as made by some method}
     *
     * @param name the method's name
     */
    public Drawing withMethod(String name) {
        return new Drawing(partition, radius, shapes, Optional.of(name), closing, insets, window, page);
    }

    /** {@return the radius, in radii, with which fused shapes were closed} */
    public double closing() {
        return closing;
    }

    /**
     * {@return this drawing, marked as closed with some radius} No shape changes.
     *
     * @param closing in radii
     * @throws IllegalArgumentException unless it is from 0 to 2
     */
    public Drawing withClosing(double closing) {
        if (!(closing >= 0 && closing <= 2)) {
            throw new IllegalArgumentException("the closing must be from 0 to 2 radii, but is " + closing);
        }
        return new Drawing(partition, radius, shapes, method, closing, insets, window, page);
    }

    /** {@return the parts that a figure shows in views of their own} */
    public List<Inset> insets() {
        return insets;
    }

    /** {@return the part of the plane that the main view shows, if it leaves points to the insets} */
    public Optional<Bounds2D> window() {
        return window;
    }

    /**
     * {@return this drawing with other insets}
     *
     * @param insets the insets; none for a figure with one view
     * @param window the box of the points that the main view shows, or null for all
     */
    public Drawing withInsets(List<Inset> insets, @Nullable Bounds2D window) {
        return new Drawing(partition, radius, shapes, method, closing, insets, Optional.ofNullable(window), page);
    }

    /** {@return the width and the height in millimetres of the page that it was planned for, if it is an overview} */
    public Optional<Vector2D> overviewPage() {
        return page;
    }

    /**
     * {@return this drawing, marked as an overview for some page} No shape changes.
     *
     * @param size the page's width and height in millimetres
     * @throws IllegalArgumentException unless both are positive and finite
     */
    public Drawing withOverviewPage(Vector2D size) {
        if (!(size.getX() > 0 && size.getY() > 0 && size.isFinite())) {
            throw new IllegalArgumentException("a page's sides must be positive and finite, but are " + size);
        }
        return new Drawing(partition, radius, shapes, method, closing, insets, window, Optional.of(size));
    }

    /**
     * {@return how many rows are {@linkplain Points#loose() loose} in every view that shows them} A row in several
     * categories counts only if it has a shape of none.
     */
    public int looseCount() {
        return LooseRows.count(this);
    }

    /**
     * Drawings are equal if they have equal partitions, shapes and insets, and the same radius. Who made them does not
     * count.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Drawing drawing
                && radius == drawing.radius
                && partition.equals(drawing.partition)
                && shapes.equals(drawing.shapes)
                && insets.equals(drawing.insets)
                && window.equals(drawing.window);
    }

    @Override
    public int hashCode() {
        return Objects.hash(partition, radius, shapes);
    }

    @Override
    public String toString() {
        return "Drawing[" + shapes.size() + " shapes of radius " + radius + " around " + points() + "]";
    }
}
