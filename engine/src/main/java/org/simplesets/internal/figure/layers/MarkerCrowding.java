package org.simplesets.internal.figure.layers;

import java.util.Arrays;
import java.util.List;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;

/** Tells how much the markers of a view run into each other, by how many share a square as wide as one. */
public final class MarkerCrowding {
    /** Where this share of the markers has another in its square, about a third touch one. */
    private static final double CROWDED = 0.12;

    /** From this radius on, in points, a marker shows its colour though a neighbour covers part of it. */
    private static final double LARGE = 2.5;

    private static final double CROWDED_IF_LARGE = 0.4;

    private MarkerCrowding() {}

    /** The style as it is if its markers have room, and otherwise as dots of a size that parts most of them. */
    public static DataStyle adapted(DataStyle style, List<MarkerPlaces.Location> locations, Viewport view) {
        double side = 2 * style.markerReach();
        long[] squares = locations.stream()
                .mapToLong(
                        at -> ((long) Math.floor(view.x(at.x) / side) << 32) + (long) Math.floor(view.y(at.y) / side))
                .sorted()
                .toArray();
        int[] company = new int[squares.length];
        for (int from = 0, to = 1; from < squares.length; to++) {
            if (to == squares.length || squares[to] != squares[from]) {
                Arrays.fill(company, from, to, to - from);
                from = to;
            }
        }
        Arrays.sort(company);
        double share = style.markerRadius() >= LARGE ? CROWDED_IF_LARGE : CROWDED;
        boolean crowded = company.length > 30 && company[(int) ((1 - share) * company.length)] > 1;
        return crowded ? style.crowded(company[2 * company.length / 3]) : style;
    }
}
