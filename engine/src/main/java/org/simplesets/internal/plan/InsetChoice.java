package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.Extent;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.survey.Mainland;
import org.simplesets.internal.survey.Quantiles;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Points;

/** Chooses the boxes of insets, in round numbers of the data's own coordinates. */
final class InsetChoice {
    private static final int MOST_ENLARGED = 4;
    private static final double LEAST_MAGNIFICATION = 3;

    /** An enlargement costs a reader as much as this share of the rows does when it is buried. */
    private static final double COST = 0.05;

    private InsetChoice() {}

    /**
     * Those that keep far outliers from squeezing the rest: one for each far group, or on a chart one that enlarges the
     * rest.
     */
    static List<Extent> forOutliers(Points points, boolean isChart) {
        Mainland mainland = squeezed(points);
        if (mainland.outliers().isEmpty()) {
            return List.of();
        }
        Points all = points.includingBackground();
        if (isChart) {
            double side = Views.enlargedSide(1) * Targets.USUAL.millimetre(all.bounds());
            return RoundExtents.around(
                            around(mainland.bounds(), Boxes.longerSide(mainland.bounds()) / 2), points.plane())
                    .filter(extent -> side >= LEAST_MAGNIFICATION * Boxes.longerSide(extent.in(points.plane())))
                    .stream()
                    .toList();
        }
        double millimetre = Targets.USUAL.millimetre(mainland.bounds());
        return mainland.outliers().stream()
                .map(group -> {
                    // A small group keeps the scale of the main view, unless that would bury it.
                    double tight = 1.3 * Boxes.longerSide(group);
                    double atMainScale = millimetre * Views.farSide(Views.count(all, group));
                    boolean enlarges = tight > 0
                            && uncovered(points, around(group, tight), millimetre, tight / atMainScale * millimetre)
                                    > COST * points.itemCount();
                    return around(group, enlarges ? tight : Math.max(atMainScale, tight));
                })
                .flatMap(box -> RoundExtents.around(box, points.plane()).stream())
                .toList();
    }

    /** The mainland, or all if the points have room as they lie, unless setting the outliers aside is a great gain. */
    static Mainland squeezed(Points points) {
        Mainland mainland = Mainland.of(points);
        if (mainland.outliers().isEmpty() || mainland.gain() >= LEAST_MAGNIFICATION) {
            return mainland;
        }
        Points all = points.includingBackground();
        Survey whole = Survey.of(all, all.bounds(), Targets.USUAL);
        boolean hasRoom = whole.quantile(0.5, whole::spacing) > 2 * Targets.GOOD_RADIUS;
        return hasRoom ? new Mainland(all.bounds(), List.of(), 1) : mainland;
    }

    /** Those for the hotspots of a view: places far denser than their surroundings, where many rows are buried. A view
     * that has an enlargement already gets no more. */
    static List<Extent> enlarged(Survey survey, Bounds2D main, Views known) {
        if (known.insets().stream()
                .anyMatch(inset -> main.contains(inset.window().getCentroid()))) {
            return List.of();
        }
        Points points = survey.points();
        double[] buried = IntStream.range(0, survey.cells())
                .mapToDouble(cell -> buried(survey, cell))
                .toArray();
        // The side of the smallest inset, as a length in the main view. Rounding the box takes up to a tenth.
        double side = Views.enlargedSide(MOST_ENLARGED) * Targets.USUAL.millimetre(main);
        double widest = side / LEAST_MAGNIFICATION / 1.1;
        List<Extent> chosen = new ArrayList<>();
        for (int tries = 0; tries < 2 * MOST_ENLARGED && chosen.size() < MOST_ENLARGED; tries++) {
            int[] cells = fullest(survey, buried, widest / 2 / survey.millimetre());
            if (IntStream.of(cells).mapToDouble(cell -> buried[cell]).sum() <= COST * survey.rows()) {
                break;
            }
            int[] crowded = IntStream.of(cells).filter(cell -> buried[cell] > 0).toArray();
            IntStream.of(cells).forEach(cell -> buried[cell] = 0);
            boxesOf(crowded, survey, widest)
                    .flatMap(box -> RoundExtents.around(box, points.plane()).stream())
                    .map(extent -> Enlargement.of(extent, survey, side))
                    .filter(found -> found.uncovered > COST * survey.rows()
                            && found.magnification >= LEAST_MAGNIFICATION
                            && chosen.stream()
                                    .noneMatch(other -> other.in(points.plane()).intersects(found.box))
                            && standsOut(points, found.box))
                    .max(Comparator.comparingInt(Enlargement::uncovered))
                    .ifPresent(best -> chosen.add(best.extent));
        }
        return chosen;
    }

    /** An inset that might be, at the least magnification that it would get. */
    private record Enlargement(Extent extent, Bounds2D box, double magnification, int uncovered) {
        static Enlargement of(Extent extent, Survey main, double side) {
            Bounds2D box = extent.in(main.points().plane());
            double magnification = side / Boxes.longerSide(box);
            return new Enlargement(
                    extent,
                    box,
                    magnification,
                    InsetChoice.uncovered(main.points(), box, main.millimetre(), main.millimetre() / magnification));
        }
    }

    private static int buried(Survey survey, int cell) {
        return survey.foreignGap(cell) < Targets.GRAIN ? survey.rows(cell) : 0;
    }

    /** How many fewer rows in a box are buried, if a millimetre has another length. */
    private static int uncovered(Points points, Bounds2D box, double before, double after) {
        return buried(new Survey(points, box, before, Targets.USUAL))
                - buried(new Survey(points, box, after, Targets.USUAL));
    }

    private static int buried(Survey survey) {
        return IntStream.range(0, survey.cells())
                .map(cell -> buried(survey, cell))
                .sum();
    }

    /** The cells of the disc that has the most buried rows. Its middle is one of the fullest cells. */
    private static int[] fullest(Survey survey, double[] buried, double radius) {
        return IntStream.range(0, survey.cells())
                .filter(cell -> buried[cell] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -buried[cell]))
                .limit(100)
                .map(cell -> survey.within(survey.x(cell), survey.y(cell), radius))
                .max(Comparator.comparingDouble(cells ->
                        IntStream.of(cells).mapToDouble(cell -> buried[cell]).sum()))
                .orElse(new int[0]);
    }

    /** Squares about the median of the points in some cells: one that holds their bulk, and smaller ones. */
    private static Stream<Bounds2D> boxesOf(int[] cells, Survey survey, double widest) {
        int[] own = IntStream.of(cells)
                .flatMap(cell -> IntStream.of(survey.pointsIn(cell)))
                .toArray();
        IntToDoubleFunction x = i -> survey.points().x(own[i]);
        IntToDoubleFunction y = i -> survey.points().y(own[i]);
        Vector2D low =
                Vector2D.of(Quantiles.of(0.15, own.length, x, i -> 1), Quantiles.of(0.15, own.length, y, i -> 1));
        Vector2D high =
                Vector2D.of(Quantiles.of(0.85, own.length, x, i -> 1), Quantiles.of(0.85, own.length, y, i -> 1));
        Vector2D median =
                Vector2D.of(Quantiles.of(0.5, own.length, x, i -> 1), Quantiles.of(0.5, own.length, y, i -> 1));
        double half = Math.min(widest / 2, 1.3 * Boxes.longerSide(Bounds2D.from(low, high)));
        return Stream.of(1.0, 0.6, 0.35).map(share -> Boxes.grown(Bounds2D.from(median), share * half));
    }

    /** Whether a box has more points than the eight like it around it. */
    private static boolean standsOut(Points points, Bounds2D box) {
        return 2 * Views.count(points, box) > Views.count(points, Boxes.grown(box, Boxes.longerSide(box)));
    }

    /** A box about another, with a margin, and not much longer than wide. */
    private static Bounds2D around(Bounds2D box, double longer) {
        Vector2D size = box.getDiagonal();
        Vector2D half = Vector2D.of(
                        Math.max(0.6 * longer, size.getX() + longer / 4),
                        Math.max(0.6 * longer, size.getY() + longer / 4))
                .multiply(0.5);
        return Bounds2D.from(box.getCentroid().subtract(half), box.getCentroid().add(half));
    }
}
