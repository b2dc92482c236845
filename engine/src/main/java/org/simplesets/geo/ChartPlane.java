package org.simplesets.geo;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** The data's own plane: each axis on its scale, and y then multiplied by an aspect. */
public final class ChartPlane implements Plane {
    private static final ChartPlane PLAIN = new ChartPlane("", "", 1, "", Scale.LINEAR, Scale.LINEAR);

    private final String xName;
    private final String yName;
    private final double aspect;
    private final String system;
    private final Scale xScale;
    private final Scale yScale;

    private ChartPlane(String xName, String yName, double aspect, String system, Scale xScale, Scale yScale) {
        this.xScale = requireNonNull(xScale, "the scale of x is null");
        this.yScale = requireNonNull(yScale, "the scale of y is null");
        this.xName = requireNonNull(xName, "the name of x is null");
        this.yName = requireNonNull(yName, "the name of y is null");
        this.aspect = aspect;
        this.system = requireNonNull(system, "the system is null");
    }

    /** {@return the plane with no names and no stretch} A figure of it has no axes unless they are asked for. */
    public static ChartPlane plain() {
        return PLAIN;
    }

    /**
     * {@return a plane} A figure of it has axes if either has a name.
     *
     * @param xName the name of x, or an empty one
     * @param yName the name of y, or an empty one
     * @param aspect how many units of x one unit of y is long; negative if y points down
     * @throws IllegalArgumentException if the aspect is zero or not finite
     */
    public static ChartPlane of(String xName, String yName, double aspect) {
        if (!(aspect != 0 && Double.isFinite(aspect))) {
            throw new IllegalArgumentException("the aspect must be finite and not zero, but is " + aspect);
        }
        return new ChartPlane(xName, yName, aspect, "", Scale.LINEAR, Scale.LINEAR);
    }

    /**
     * {@return this plane with the coordinate system of its data stated} It changes no coordinate.
     *
     * @param system as in {@link #system()}
     */
    public ChartPlane withSystem(String system) {
        return new ChartPlane(xName, yName, aspect, system, xScale, yScale);
    }

    /**
     * {@return this plane with other scales than linear ones} The aspect relates their lengths.
     *
     * @param x the scale of x
     * @param y the scale of y
     */
    public ChartPlane withScales(Scale x, Scale y) {
        return new ChartPlane(xName, yName, aspect, system, x, y);
    }

    /** {@return the scale of x} */
    public Scale xScale() {
        return xScale;
    }

    /** {@return the scale of y} */
    public Scale yScale() {
        return yScale;
    }

    /** {@return the data's coordinate system, as a code such as "EPSG:3857" or as well-known text; empty if unknown} */
    public String system() {
        return system;
    }

    /** {@return the name of x, which may be empty} */
    public String xName() {
        return xName;
    }

    /** {@return the name of y, which may be empty} */
    public String yName() {
        return yName;
    }

    /** {@return how many units of x one unit of y is long; negative if y points down} */
    public double aspect() {
        return aspect;
    }

    @Override
    public Vector2D toPlane(double x, double y) {
        return Vector2D.of(xScale.toLength(x), yScale.toLength(y) * aspect);
    }

    @Override
    public Vector2D toData(double x, double y) {
        return Vector2D.of(xScale.toValue(x), yScale.toValue(y / aspect));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChartPlane plane
                && xName.equals(plane.xName)
                && yName.equals(plane.yName)
                && aspect == plane.aspect
                && xScale == plane.xScale
                && yScale == plane.yScale
                && system.equals(plane.system);
    }

    @Override
    public int hashCode() {
        return Objects.hash(xName, yName, aspect, system, xScale.name(), yScale.name());
    }

    @Override
    public String toString() {
        return "ChartPlane['" + xName + "', '" + yName + "', aspect " + aspect + "]";
    }
}
