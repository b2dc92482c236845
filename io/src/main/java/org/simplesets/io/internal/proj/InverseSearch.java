package org.simplesets.io.internal.proj;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Inverts a projection by Newton's method, from the nearest place of a graticule. */
final class InverseSearch {
    /** In degrees. */
    private static final int SPACING = 15;

    private static final double STEP = 1e-6;
    private static final double SETTLED = 1e-11;
    private static final double CLOSE = 1e-7;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_HALVINGS = 8;

    private final UnaryOperator<Vector2D> forward;
    private final double meridian;
    private final List<Vector2D> places = new ArrayList<>();
    private final List<Vector2D> images = new ArrayList<>();

    /** The projection takes a longitude and a latitude, and is cut opposite the meridian. */
    InverseSearch(UnaryOperator<Vector2D> forward, double meridian) {
        this.forward = forward;
        this.meridian = meridian;
        for (double east = SPACING / 2.0 - 180; east < 180; east += SPACING) {
            for (double north = SPACING / 2.0 - 90; north < 90; north += SPACING) {
                Vector2D place = Vector2D.of(meridian + east, north);
                Vector2D image = forward.apply(place);
                if (image.isFinite()) {
                    places.add(place);
                    images.add(image);
                }
            }
        }
    }

    /** The place with some image; NaN if that is off the map. */
    Vector2D placeOf(Vector2D target) {
        Vector2D place = nearest(target);
        for (int round = 0; round < MOST_ROUNDS && place.isFinite(); round++) {
            Vector2D image = forward.apply(place);
            Vector2D step = newtonStep(place, image, target);
            if (step.norm() < SETTLED) {
                return place;
            }
            Vector2D next = closer(place, step, image.distance(target), target);
            if (!next.isFinite()) {
                // Rounding may stop the last step, but only the map's edge stops a long one.
                return step.norm() < CLOSE ? place : Vector2D.NaN;
            }
            place = next;
        }
        return Vector2D.NaN;
    }

    private Vector2D nearest(Vector2D target) {
        Vector2D nearest = Vector2D.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < images.size(); i++) {
            double dx = images.get(i).getX() - target.getX();
            double dy = images.get(i).getY() - target.getY();
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = places.get(i);
            }
        }
        return nearest;
    }

    /** The differences are taken towards the middle, so that they cross neither the cut nor a pole. */
    private Vector2D newtonStep(Vector2D place, Vector2D image, Vector2D target) {
        double east = place.getX() > meridian ? -STEP : STEP;
        double north = place.getY() > 0 ? -STEP : STEP;
        Vector2D alongX = forward.apply(place.add(Vector2D.of(east, 0))).subtract(image);
        Vector2D alongY = forward.apply(place.add(Vector2D.of(0, north))).subtract(image);
        Vector2D miss = target.subtract(image);
        double area = alongX.signedArea(alongY);
        return Vector2D.of(east * miss.signedArea(alongY) / area, north * alongX.signedArea(miss) / area);
    }

    private Vector2D closer(Vector2D place, Vector2D step, double miss, Vector2D target) {
        for (int halvings = 0; halvings < MOST_HALVINGS && step.isFinite(); halvings++) {
            Vector2D moved = place.add(1.0 / (1 << halvings), step);
            Vector2D next = Vector2D.of(
                    Math.max(meridian - 180, Math.min(meridian + 180, moved.getX())),
                    Math.max(-90, Math.min(90, moved.getY())));
            if (forward.apply(next).distance(target) < (1 - 1.0 / (4 << halvings)) * miss) {
                return next;
            }
        }
        return Vector2D.NaN;
    }
}
