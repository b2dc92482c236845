package org.simplesets.internal.figure.views;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.sites.Squares;

/** Tells how much the markers of a view run into each other, by how many share a square as wide as one. */
public final class MarkerCrowding {
    /** Where this share of the markers has another in its square, about a third touch one. */
    private static final double CROWDED = 0.12;
    /** From this radius on, in points, a marker shows its colour though a neighbour covers part of it. */
    private static final double LARGE = 2.5;

    private static final double CROWDED_IF_LARGE = 0.4;
    private static final int FEWEST = 30;
    /** Many small rims darken the page even if none touch: where most have this company within five widths. */
    private static final int DARKENING = 4;

    private static final int FEWEST_DARKENING = 500;

    private MarkerCrowding() {}

    /**
     * The style as it is if its markers have room, and otherwise as dots of a size that parts most of them.
     *
     * @param enlarged the windows of the insets that part their markers for this view
     */
    public static DataStyle adapted(
            DataStyle style,
            List<MarkerPlaces.Location> locations,
            List<Bounds2D> enlarged,
            Viewport view,
            double spacing) {
        boolean isLarge = style.markerRadius() >= LARGE;
        int[] company = company(locations, view, 2 * style.markerReach());
        if (company.length > FEWEST
                && company[(int) ((1 - (isLarge ? CROWDED_IF_LARGE : CROWDED)) * company.length)] > 1) {
            List<PageBox> boxes = enlarged.stream().map(view::box).toList();
            List<MarkerPlaces.Location> rest = locations.stream()
                    .filter(at -> boxes.stream().noneMatch(box -> box.contains(view.x(at.x), view.y(at.y))))
                    .toList();
            // Wider squares also find the markers of a lattice, which nearly touch though each has its own.
            int[] wide = company(rest, view, 4 * style.markerReach());
            return style.crowded(wide.length == 0 ? 1 : Math.max(1, wide[2 * wide.length / 3] / 2.5), spacing);
        }
        boolean darkens = style.outlinesMarkers()
                && !isLarge
                && company.length > FEWEST_DARKENING
                && company(locations, view, 10 * style.markerReach())[company.length / 2] >= DARKENING;
        return darkens ? style.crowded(1, spacing) : style;
    }

    private static int[] company(List<MarkerPlaces.Location> locations, Viewport view, double side) {
        Squares grid = new Squares(side);
        return Squares.company(locations.stream()
                .mapToLong(at -> grid.at(view.x(at.x), view.y(at.y)))
                .toArray());
    }
}
