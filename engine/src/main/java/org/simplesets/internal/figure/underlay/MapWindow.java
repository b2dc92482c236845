package org.simplesets.internal.figure.underlay;

import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;

/**
 * The longitudes and latitudes that a figure may show. Shapes are cut to them before they are projected, which keeps
 * them off the map's cut and off the places that go to infinity.
 */
final class MapWindow {
    private static final int SAMPLES = 64;
    /** In degrees: how far the window keeps from the cut and from the poles. */
    private static final double CLEARANCE = 1e-6;

    private MapWindow() {}

    /** The window, with x as the longitude, within half a turn of the map's middle, and y as the latitude. */
    static Bounds2D of(MapPlane map, Bounds2D shown) {
        double middle = map.meridian();
        Bounds2D.Builder seen = Bounds2D.builder().add(near(middle, map.centre()));
        Vector2D size = shown.getDiagonal();
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= SAMPLES; j++) {
                Vector2D place = map.toData(
                        shown.getMin().getX() + size.getX() * i / SAMPLES,
                        shown.getMin().getY() + size.getY() * j / SAMPLES);
                if (place.isFinite()) {
                    seen.add(near(middle, place));
                }
            }
        }
        for (int pole = -90; pole <= 90; pole += 180) {
            if (shown.contains(map.toPlane(middle, pole))) {
                seen.add(Vector2D.of(middle - 180, pole)).add(Vector2D.of(middle + 180, pole));
            }
        }
        Bounds2D box = seen.build();
        Vector2D margin = box.getDiagonal().multiply(0.05).add(Vector2D.of(CLEARANCE, CLEARANCE));
        return Bounds2D.from(
                Vector2D.of(
                        Math.max(middle - 180 + CLEARANCE, box.getMin().getX() - margin.getX()),
                        Math.max(-90 + CLEARANCE, box.getMin().getY() - margin.getY())),
                Vector2D.of(
                        Math.min(middle + 180 - CLEARANCE, box.getMax().getX() + margin.getX()),
                        Math.min(90 - CLEARANCE, box.getMax().getY() + margin.getY())));
    }

    private static Vector2D near(double meridian, Vector2D place) {
        return Vector2D.of(meridian + Math.IEEEremainder(place.getX() - meridian, 360), place.getY());
    }
}
