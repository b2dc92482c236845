package org.simplesets.internal.plan;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Inset;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.survey.Mainland;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Points;

/**
 * What the main view and each inset show. It follows from the boxes and the points alone, so stating the chosen boxes
 * gives the same views. Insets keep their share of the page at any size, so their sides are those on the usual one.
 *
 * @param window the main view's box, unless it shows all points
 */
record Views(@Nullable Bounds2D window, List<Inset> insets) {
    /** The views for some boxes. The main view shows an extent, or else all points but those of far boxes. */
    static Views of(Points points, List<Bounds2D> boxes, @Nullable Bounds2D extent) {
        if (boxes.isEmpty()) {
            return new Views(extent, List.of());
        }
        Points all = points.includingBackground();
        Bounds2D window = extent != null ? extent : windowWithout(all, boxes);
        List<Bounds2D> far = boxes.stream()
                .filter(box -> !window.contains(box.getCentroid()) && isFew(count(all, box), all))
                .toList();
        List<Inset> insets = new ArrayList<>();
        for (Bounds2D box : boxes) {
            double side = far.contains(box) ? farSide(count(all, box)) : enlargedSide(boxes.size() - far.size());
            double magnification = side * Targets.USUAL.millimetre(window) / Boxes.longerSide(box);
            // Outliers with room to spare keep the main view's scale, which is the easiest to read.
            magnification = far.contains(box) && magnification > 1 && magnification < 2 ? 1 : magnification;
            insets.add(
                    Inset.of(box, magnification > 0 ? Precision.inTwoDigits(magnification, RoundingMode.HALF_UP) : 1));
        }
        return new Views(extent == null && window.equals(all.bounds()) ? null : window, insets);
    }

    /** The box that fills the main view. */
    Bounds2D main(Points points) {
        return window != null ? window : points.includingBackground().bounds();
    }

    /** The windows of the insets that are clearly larger than some magnification. */
    List<Bounds2D> windowsAbove(double magnification) {
        return insets.stream()
                .filter(inset -> inset.magnification() > 1.5 * magnification)
                .map(Inset::window)
                .toList();
    }

    /** The longer side of each of some enlarged insets. Two fit side by side, and all take a third of the page. */
    static double enlargedSide(int count) {
        return Math.min(74, 108 / Math.sqrt(count));
    }

    /** The same for an inset of some outliers. */
    static double farSide(int points) {
        return Math.min(52, 16 + 2 * Math.sqrt(points));
    }

    static int count(Points points, Bounds2D box) {
        return (int) within(points, box).count();
    }

    static IntStream within(Points points, Bounds2D box) {
        return IntStream.range(0, points.size())
                .filter(point -> box.contains(Vector2D.of(points.x(point), points.y(point))));
    }

    private static boolean isFew(int count, Points points) {
        return count <= Math.max(1, 1.25 * Mainland.MOST_OUTLYING * points.size());
    }

    /** The box of the points that lie in no box with only few, if leaving those out enlarges the rest enough. */
    private static Bounds2D windowWithout(Points points, List<Bounds2D> boxes) {
        List<Bounds2D> small = new ArrayList<>(boxes);
        small.removeIf(box -> !isFew(count(points, box), points));
        Bounds2D.Builder rest = Bounds2D.builder();
        for (int point = 0; point < points.size(); point++) {
            Vector2D at = Vector2D.of(points.x(point), points.y(point));
            if (!Boxes.anyContains(small, at)) {
                rest.add(at);
            }
        }
        double scale = rest.hasBounds() ? Targets.USUAL.millimetre(rest.build()) : 0;
        boolean pays = scale > 0 && Targets.USUAL.millimetre(points.bounds()) > 0.75 * Mainland.LEAST_GAIN * scale;
        return pays ? rest.build() : points.bounds();
    }
}
