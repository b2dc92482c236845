package org.simplesets.geometry.morphology;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.geometry.arrangement.Boundaries;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/**
 * Minkowski sums and differences of valid boundaries, component by component.
 *
 * <p>A {@link Convolution} counts common parts less their holes, so it could be 0 where two regions do meet. But a hole
 * of less area than the other's outer contour cannot hold the other, and may be filled. After that at most one of the
 * two has holes, and none of them fits inside the other. So common parts have no holes, and the winding number is
 * positive exactly in the sum.
 */
public final class Minkowski {
    private Minkowski() {}

    public static List<Contour> sum(List<Contour> first, List<Contour> second) {
        List<List<Contour>> others = Boundaries.components(second);
        List<List<Contour>> sums = new ArrayList<>();
        for (List<Contour> a : Boundaries.components(first)) {
            for (List<Contour> b : others) {
                sums.add(sumOfComponents(a, b));
            }
        }
        return Unions.of(sums);
    }

    /** The shifts that put the second, which must not be empty, inside the first. */
    public static List<Contour> difference(List<Contour> first, List<Contour> second) {
        List<List<Contour>> rooms = Boundaries.components(first);
        List<List<Contour>> fits = new ArrayList<>();
        for (List<Contour> b : Boundaries.components(mirrored(second))) {
            List<List<Contour>> inRooms = new ArrayList<>();
            for (List<Contour> room : rooms) {
                inRooms.add(differenceOfComponents(room, b));
            }
            fits.add(Unions.of(inRooms));
        }
        List<Contour> common = fits.get(0);
        for (int i = 1; i < fits.size() && !common.isEmpty(); i++) {
            common = Boundaries.overlay(common, fits.get(i), (here, there) -> here && there);
        }
        return common;
    }

    private static List<Contour> sumOfComponents(List<Contour> a, List<Contour> b) {
        int raggedness = OutlineSweep.raggedness(a);
        if (OutlineSweep.raggedness(b) > raggedness) {
            return sumOfComponents(b, a);
        }
        return raggedness == 0
                ? Boundaries.positive(sumCurves(a, b), Convolution.resolution(a, b))
                : Unions.of(List.of(OutlineSweep.core(a, b), OutlineSweep.band(a, b)));
    }

    private static List<Contour> differenceOfComponents(List<Contour> room, List<Contour> mirrored) {
        if (mirrored.get(0).signedArea() >= room.get(0).signedArea()) {
            return List.of();
        }
        // The complement is ragged where the room turns left.
        if (OutlineSweep.raggedness(room.stream().map(Contour::reversed).toList()) == 0) {
            return Boundaries.positive(differenceCurves(room, mirrored), Convolution.resolution(room, mirrored));
        }
        return Boundaries.overlay(
                OutlineSweep.core(room, mirrored), OutlineSweep.band(room, mirrored), (here, there) -> here && !there);
    }

    private static List<Contour> sumCurves(List<Contour> a, List<Contour> b) {
        return Convolution.of(withRoomFor(a, b), withRoomFor(b, a));
    }

    /** A component without the holes that are too small for another. */
    private static List<Contour> withRoomFor(List<Contour> component, List<Contour> other) {
        double needed = other.get(0).signedArea();
        List<Contour> kept = new ArrayList<>(component.subList(0, 1));
        for (Contour hole : component.subList(1, component.size())) {
            if (-hole.signedArea() > needed) {
                kept.add(hole);
            }
        }
        return kept;
    }

    /** Curves that wind once, less once for each part that the mirrored component shares with the room's complement. */
    private static List<Contour> differenceCurves(List<Contour> room, List<Contour> mirrored) {
        List<Contour> curves =
                new ArrayList<>(Convolution.of(List.of(room.get(0).reversed()), mirrored.subList(0, 1)));
        for (Contour hole : room.subList(1, room.size())) {
            curves.addAll(sumCurves(List.of(hole.reversed()), mirrored));
        }
        curves.replaceAll(Contour::reversed);
        return curves;
    }

    private static List<Contour> mirrored(List<Contour> contours) {
        List<Contour> mirrored = new ArrayList<>(contours.size());
        for (Contour contour : contours) {
            List<Edge> edges = new ArrayList<>(contour.edges());
            edges.replaceAll(edge -> new Edge(-edge.x0(), -edge.y0(), -edge.x1(), -edge.y1(), edge.bulge()));
            mirrored.add(Contour.ofEdges(edges));
        }
        return mirrored;
    }
}
