package org.simplesets.drawing;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/** A part of the plane that a figure shows in a view of its own: a dense part enlarged, or a far one brought near. */
public final class Inset {
    private final Bounds2D window;
    private final double magnification;
    private final Optional<Drawing> drawing;

    private Inset(Bounds2D window, double magnification, Optional<Drawing> drawing) {
        this.window = window;
        this.magnification = magnification;
        this.drawing = drawing;
    }

    /**
     * {@return an inset that shows the shapes of the main view}
     *
     * @param window the part of the plane
     * @param magnification its scale, relative to the main view's
     * @throws IllegalArgumentException unless the window has an area, and the magnification is positive and finite
     */
    public static Inset of(Bounds2D window, double magnification) {
        Vector2D size = window.getDiagonal().multiply(magnification);
        if (!(magnification > 0 && size.getX() > 0 && size.getY() > 0 && size.isFinite())) {
            throw new IllegalArgumentException(
                    "an inset needs a window with an area and a positive magnification, but has " + window.getMin()
                            + " to " + window.getMax() + " and " + magnification);
        }
        return new Inset(window, magnification, Optional.empty());
    }

    /**
     * {@return this inset with shapes of its own}
     *
     * @param drawing of the points in and around the window, at a radius that suits the magnification
     */
    public Inset withDrawing(Drawing drawing) {
        return new Inset(window, magnification, Optional.of(drawing));
    }

    /** {@return the part of the plane that it shows} */
    public Bounds2D window() {
        return window;
    }

    /** {@return its scale, relative to the main view's} */
    public double magnification() {
        return magnification;
    }

    /** {@return its own shapes, unless it shows those of the main view} */
    public Optional<Drawing> drawing() {
        return drawing;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Inset inset
                && window.equals(inset.window)
                && magnification == inset.magnification
                && drawing.equals(inset.drawing);
    }

    @Override
    public int hashCode() {
        return Objects.hash(window, magnification);
    }

    @Override
    public String toString() {
        return "Inset[" + window.getMin() + " to " + window.getMax() + ", magnified by " + magnification + "]";
    }
}
