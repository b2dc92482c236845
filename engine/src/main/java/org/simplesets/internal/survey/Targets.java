package org.simplesets.internal.survey;

import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * What a reader can make out in some room on a page. All lengths are in millimetres.
 *
 * @param width of the room for the data
 * @param height likewise
 */
public record Targets(double width, double height) {
    /** The type area of a journal's page. */
    public static final Targets USUAL = new Targets(170, 200);

    /** The width of that page, with its margins and ticks. */
    public static final double USUAL_WIDTH = 180;

    /** Markers that are nearer to each other merge. */
    public static final double GRAIN = 1;

    /** A shape of this radius shows its marker and its colour around it, as in the paper's figures. */
    public static final double GOOD_RADIUS = 1.5;

    /** A poster is read from farther off, so a longer side shows no more. */
    private static final double LONGEST_SIDE = 400;

    /** The room on a page of some size, less its margins and ticks. */
    public static Targets onPage(double width, double height) {
        double shrunk = Math.min(1, LONGEST_SIDE / Math.max(width, height)) * USUAL.width / USUAL_WIDTH;
        return new Targets(shrunk * width, shrunk * height);
    }

    /** The length in the plane of one millimetre, when a box fills this room; 0 for a single location. */
    public double millimetre(Bounds2D box) {
        Vector2D size = box.getDiagonal();
        return Math.max(size.getX() / width, size.getY() / height);
    }

    /** The mean of the sides, as a share of the usual one. */
    public double size() {
        return Math.sqrt(width * height / (USUAL.width * USUAL.height));
    }

    /** Small figures are looked at more closely, and bear somewhat finer shapes: by this factor. */
    public double closeness() {
        return Math.sqrt(Math.min(1, size()));
    }

    /** A thinner shape is all outline. */
    public double leastRadius() {
        return 0.9 * closeness();
    }

    /** A larger radius looks clumsy. */
    public double largestRadius() {
        return 3.75 * size();
    }

    /** A shape that spans a void of a larger radius claims ground that its points do not hold. */
    public double cover(double sparseSpacing) {
        return Math.max(8 * size(), Math.min(22 * size(), 2 * sparseSpacing));
    }

    /** A dent or a gap that is shallower or narrower than this is only unrest. */
    public double calm() {
        return 2.5 * Math.sqrt(size());
    }

    /** More shapes than this, on some square millimetres, are no longer taken in one by one. */
    public int mostShapes(double area) {
        return (int) Math.ceil(64 * Math.max(size() / 3, Math.sqrt(area / (USUAL.width * USUAL.height))));
    }
}
