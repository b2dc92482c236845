package org.simplesets.drawing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/** A partition with its stacked shapes. It has no colours and no page yet. */
public final class Drawing {
    private final Partition partition;
    private final double radius;
    private final List<Shape> shapes;
    private final Optional<String> method;

    private Drawing(Partition partition, double radius, List<Shape> shapes, Optional<String> method) {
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
        return new Drawing(partition, radius, shapes, Optional.empty());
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
        return new Drawing(partition, radius, shapes, Optional.of(name));
    }

    /**
     * Drawings are equal if they have equal partitions and shapes, and the same radius. Who made them does not count.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Drawing drawing
                && radius == drawing.radius
                && partition.equals(drawing.partition)
                && shapes.equals(drawing.shapes);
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
