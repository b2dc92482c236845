package org.simplesets.internal.figure.underlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;

/** The built-in land, lakes and borders, at the resolution that suits a view. */
public final class Basemap {
    // In metres on the ground for a point on the page. In a closer view than a scale suits, its coasts are visibly
    // wrong.
    private static final double CLOSEST_COARSE = 35_000;
    private static final double CLOSEST_MEDIUM = 3_000;
    private static final double CLOSEST_FINE = 250;

    /** The lakes come at the medium scale only. */
    private static final double CLOSEST_LAKES = 700;

    /** In points. A quiet map needs less detail than the user's own. */
    private static final double DETAIL = 0.5;

    /** In points. An island that is smaller tells nobody where it is. */
    private static final double SPECK = 20;

    /** In metres. A map that reaches farther, as Mercator's does at the poles, has no edge. */
    private static final double FARTHEST_RIM = 3e7;

    private Basemap() {}

    /** None if the view is too close for any of the scales. */
    public static List<Mark> marks(MapPlane map, Viewport view, Paper paper) {
        double metres = metresPerPoint(map, view);
        NaturalEarth earth = scaleFor(metres).orElse(null);
        if (earth == null) {
            return List.of();
        }
        MapWindow window = new MapWindow(map, view.extent());
        VectorLayer layer = new VectorLayer(view, DETAIL);
        Function<NaturalEarth.Kind, List<List<List<Vector2D>>>> features =
                kind -> earth.features(kind, window.degrees());
        List<Mark> marks =
                new ArrayList<>(layer.polygons(window.polygons(features.apply(NaturalEarth.Kind.LAND)), paper.land()));
        marks.addAll(layer.polygons(
                window.polygons(features.apply(NaturalEarth.Kind.POLAR_LAND)),
                paper.land().fillOnly()));
        if (metres >= CLOSEST_LAKES) {
            marks.addAll(layer.polygons(window.polygons(features.apply(NaturalEarth.Kind.LAKE)), paper.lake()));
        }
        List<List<Vector2D>> lines = features.apply(NaturalEarth.Kind.LINE).stream()
                .flatMap(List::stream)
                .toList();
        marks.addAll(layer.lines(window.lines(lines), paper.land().strokeOnly()));
        marks.addAll(layer.lines(rim(map), paper.mapLine()));
        return marks;
    }

    /** The edge of a map that holds the whole world, beyond which blank paper is no sea. */
    private static List<List<Vector2D>> rim(MapPlane map) {
        List<Vector2D> rim = new ArrayList<>();
        for (int step = 0; step <= 2 * 181; step++) {
            int along = step % (2 * 181);
            rim.add(
                    along < 181
                            ? map.toPlane(map.meridian() - 179.999, along - 90)
                            : map.toPlane(map.meridian() + 179.999, 271 - along));
        }
        return map.isCut() && rim.stream().allMatch(place -> place.norm() < FARTHEST_RIM) ? List.of(rim) : List.of();
    }

    /** Whether the basemap tells where a view is: it suits the scale, and a good stretch of coast or border shows. */
    public static boolean locates(MapPlane map, Viewport view) {
        MapWindow window = new MapWindow(map, view.extent());
        return scaleFor(metresPerPoint(map, view)).stream()
                        .flatMap(earth -> Stream.of(NaturalEarth.Kind.LINE, NaturalEarth.Kind.LAND)
                                .flatMap(kind -> earth.features(kind, window.degrees()).stream()))
                        .flatMap(paths -> VectorLayer.onPage(window.lines(paths), view, view.frame()).stream())
                        .map(Bounds2D::from)
                        .mapToDouble(box -> box.getDiagonal().norm())
                        .filter(length -> length > SPECK)
                        .sum()
                > view.frame().width() / 2;
    }

    private static double metresPerPoint(MapPlane map, Viewport view) {
        Vector2D middle = map.toData(view.centreX(), view.centreY());
        return map.metresPerUnit(middle.isFinite() ? middle : map.centre()) / view.scale();
    }

    private static Optional<NaturalEarth> scaleFor(double metres) {
        return Optional.of(
                        metres >= CLOSEST_COARSE
                                ? NaturalEarth.COARSE
                                : metres >= CLOSEST_MEDIUM ? NaturalEarth.MEDIUM : NaturalEarth.FINE)
                .filter(earth -> metres >= CLOSEST_FINE);
    }
}
