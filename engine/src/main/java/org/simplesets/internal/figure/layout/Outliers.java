package org.simplesets.internal.figure.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.plan.RoundExtents;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.internal.survey.Mainland;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/** Names the few far points that squeeze all the others into a corner of the page, and the extent of those others. */
final class Outliers {
    /** Outliers matter if they make the figure span this many times what it would. */
    private static final double SQUEEZE = 5;

    private static final int MOST_NAMED = 3;

    private Outliers() {}

    static Optional<Notice> notice(Drawing drawing) {
        Points points = drawing.points().includingBackground();
        Plane plane = points.plane();
        boolean isEnlarged = drawing.insets().stream().anyMatch(inset -> inset.magnification() > 1);
        if (isEnlarged) {
            return Optional.empty();
        }
        Mainland mainland = Mainland.of(points);
        if (mainland.gain() < SQUEEZE || hasRoom(mainland, points, drawing.radius())) {
            return Optional.empty();
        }
        Bounds2D held = mainland.bounds();
        List<Vector2D> far = IntStream.range(0, points.size())
                .filter(i -> i == 0 || points.item(i - 1) != points.item(i))
                .mapToObj(i -> Vector2D.of(points.x(i), points.y(i)))
                .filter(at -> !held.contains(at))
                .sorted(Comparator.<Vector2D>comparingDouble(
                                at -> -held.getCentroid().distanceSq(at))
                        .thenComparing(Vector2D.COORDINATE_ASCENDING_ORDER))
                .toList();
        String count = far.size() == 1 ? "1 point lies" : far.size() + " points lie";
        double room = Math.min(2 * drawing.radius(), Boxes.longerSide(held) / 10);
        Choice extent = Choice.of(
                Setting.EXTENT,
                RoundExtents.around(Boxes.grown(held, room), plane)
                        .map(Extent::toString)
                        .orElse(""));
        return Optional.of(Notice.of(
                        Notice.Kind.OUTLIERS,
                        count,
                        " far from the rest, at ",
                        names(far, plane),
                        "; to show only the rest, give ",
                        extent)
                .about(far.size(), List.of()));
    }

    /** Whether the rest could lie side by side in its box, each point with a disc of its own. */
    private static boolean hasRoom(Mainland mainland, Points points, double radius) {
        return Boxes.longerSide(mainland.bounds()) > 2 * radius * Math.sqrt(points.itemCount())
                && mainland.gain() < SQUEEZE * SQUEEZE;
    }

    private static String names(List<Vector2D> places, Plane plane) {
        List<Vector2D> distinct = places.stream().distinct().toList();
        return distinct.stream()
                .limit(MOST_NAMED)
                .map(at -> name(plane.toData(at.getX(), at.getY()), plane instanceof MapPlane))
                .collect(Collectors.joining(", ", "", distinct.size() > MOST_NAMED ? " and elsewhere" : ""));
    }

    /** The way to the plane and back leaves noise in the last digits, so those are dropped. */
    private static String name(Vector2D place, boolean onMap) {
        return DoubleStream.of(onMap ? Math.IEEEremainder(place.getX(), 360) : place.getX(), place.getY())
                .mapToObj(BigDecimal::valueOf)
                .map(value -> onMap ? value.setScale(6, RoundingMode.HALF_EVEN) : value.round(new MathContext(14)))
                .map(value -> value.stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
