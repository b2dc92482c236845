package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerImage;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.MarkerPlaces.Location;
import org.simplesets.render.Style;

/** Paints a marker at each location: those of large shapes first, so that a stray stays on top, and split ones last. */
final class MarkerLayer {
    /** This many markers of a category in a square three radii wide show more outline than colour. */
    private static final int PILE = 5;

    private static final int MIXED_PILE = 4;

    /** More than there can be categories, so that the grey ones sort first and lie lowest. */
    private static final long GREYS = 1 << 30;

    /** The markers in one square, and how many differ from the first in category. */
    private static final class Pile {
        final Location first;
        int size;
        int others;

        Pile(Location first) {
            this.first = first;
        }
    }

    private final Viewport view;
    private final Function<Integer, Look> looks;
    private final DataStyle dataStyle;
    private final List<Mark> marks = new ArrayList<>();

    private MarkerLayer(Viewport view, Function<Integer, Look> looks, DataStyle dataStyle) {
        this.view = view;
        this.looks = looks;
        this.dataStyle = dataStyle;
    }

    /** The grey dots and the markers of a view, which may be one image. */
    static List<Mark> of(DataView view, Looks looks, boolean rasterises) {
        DataStyle style = view.style();
        List<Mark> marks = new ArrayList<>();
        if (view.greyDots().length > 0) {
            Mark dots = new MarkerRun(
                    null,
                    Symbol.CIRCLE,
                    style.backgroundRadius(),
                    Style.filled(style.paper().dot()),
                    view.greyDots());
            marks.add(new Mark.Group("other-points", List.of(dots)));
        }
        if (style.ink().markers()) {
            MarkerScale scale = view.markerScale();
            marks.add(
                    scale != null
                            ? SizedMarkers.of(view, scale, looks)
                            : of(view.locations(), view.viewport(), index -> looks.of(view.category(index)), style));
        }
        return rasterises && (!view.locations().isEmpty() || view.greyDots().length > 0)
                ? List.of(new Mark.Group("points", List.of(new MarkerImage(marks, boxOfPoints(view)))))
                : marks;
    }

    private static PageBox boxOfPoints(DataView view) {
        MarkerScale scale = view.markerScale();
        Viewport viewport = view.viewport();
        Bounds2D.Builder box = Bounds2D.builder();
        view.locations().forEach(at -> box.add(Vector2D.of(viewport.x(at.x), viewport.y(at.y))));
        double[] dots = view.greyDots();
        for (int i = 0; i < dots.length; i += 2) {
            box.add(Vector2D.of(dots[i], dots[i + 1]));
        }
        Vector2D min = box.build().getMin();
        Vector2D max = box.build().getMax();
        return new PageBox(min.getX(), min.getY(), max.getX(), max.getY())
                .grown(1.4 * (scale == null ? view.style().markerReach() : scale.radius() * view.em()) + 0.25);
    }

    private static Mark of(
            List<Location> locations, Viewport view, Function<Integer, Look> looks, DataStyle dataStyle) {
        MarkerLayer layer = new MarkerLayer(view, looks, dataStyle);
        List<Location> plain = new ArrayList<>(locations.size());
        for (Location location : locations) {
            if (location.shared == null) {
                plain.add(location);
            }
        }
        // The second cover, on finer squares, shows in the gaps of the first.
        List<Location> upper = layer.takeCover(plain, 2);
        List<Location> lower = upper.isEmpty() ? upper : layer.takeCover(plain, 1.4);
        layer.addPlain(plain, true);
        layer.addPlain(lower, false);
        layer.addPlain(upper, false);
        for (Location location : locations) {
            if (location.shared != null) {
                layer.addSplit(view.x(location.x), view.y(location.y), location.shared);
            }
        }
        return new Mark.Group("points", layer.marks);
    }

    /**
     * Takes out one marker of each square, some radii wide, in which categories are piled up mixed. These are painted
     * last, or else the last category would seem to have the place to itself.
     */
    private List<Location> takeCover(List<Location> locations, double radii) {
        Map<Long, Pile> piles = new LinkedHashMap<>();
        for (Location location : locations) {
            Pile pile = piles.computeIfAbsent(cellOf(location, radii, 0), unused -> new Pile(location));
            pile.size++;
            pile.others += location.category == pile.first.category ? 0 : 1;
        }
        List<Location> cover = piles.values().stream()
                .filter(pile -> pile.size >= MIXED_PILE && 3 * pile.others >= pile.size)
                .map(pile -> pile.first)
                .toList();
        if (!cover.isEmpty()) {
            locations.removeAll(new HashSet<>(cover));
        }
        return cover;
    }

    private void addPlain(List<Location> unsorted, boolean byCompany) {
        // Each combination of company and category has few others beside it, so the markers are dealt out rather than
        // sorted.
        Map<Long, List<Location>> runs = new HashMap<>();
        for (Location location : unsorted) {
            runs.computeIfAbsent(
                            (byCompany ? (long) -location.company << Integer.SIZE : 0)
                                    + (looks.apply(location.category).isBackground() ? 0 : GREYS)
                                    + location.category,
                            unused -> new ArrayList<>())
                    .add(location);
        }
        List<Location> locations = new ArrayList<>(unsorted.size());
        new TreeMap<>(runs).values().forEach(locations::addAll);
        int from = 0;
        for (int to = 1; to <= locations.size(); to++) {
            if (to == locations.size() || locations.get(to).category != locations.get(from).category) {
                addRun(locations.subList(from, to));
                from = to;
            }
        }
    }

    private void addRun(List<Location> run) {
        Look look = looks.apply(run.get(0).category);
        if (!dataStyle.outlinesMarkers() || run.size() < PILE) {
            add(run, look, dataStyle.marker(look));
            return;
        }
        Map<Long, Integer> counts = new HashMap<>();
        for (Location location : run) {
            counts.merge(cellOf(location, 1, 0), 1, Integer::sum);
        }
        List<Location> piled = new ArrayList<>();
        List<Location> free = new ArrayList<>();
        for (Location location : run) {
            int near = 0;
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                near += counts.getOrDefault(cellOf(location, 1, neighbour), 0);
            }
            (near >= PILE ? piled : free).add(location);
        }
        add(piled, look, dataStyle.piledMarker(look));
        add(free, look, dataStyle.marker(look));
    }

    /** The square, some marker radii wide, that holds a location (0), or one of the eight around it (1 to 8). */
    private long cellOf(Location location, double radii, int neighbour) {
        double side = radii * dataStyle.markerRadius();
        long column = (long) Math.floor(view.x(location.x) / side) + (neighbour + 1) % 3 - 1;
        long row = (long) Math.floor(view.y(location.y) / side) + (neighbour / 3 + 1) % 3 - 1;
        return column * 1_000_003 + row;
    }

    private void add(List<Location> locations, Look look, Style style) {
        double[] xy = new double[2 * locations.size()];
        for (int i = 0; i < locations.size(); i++) {
            xy[2 * i] = view.x(locations.get(i).x);
            xy[2 * i + 1] = view.y(locations.get(i).y);
        }
        if (xy.length > 0) {
            marks.add(new MarkerRun(look.category(), look.symbol(), dataStyle.markerRadius(), style, xy));
        }
    }

    private void addSplit(double x, double y, Collection<Integer> categories) {
        List<Look> sectors = categories.stream().map(looks).toList();
        Style rim = dataStyle.marker(sectors.get(0)).strokeOnly();
        marks.add(
                SharedMarker.of(x, y, dataStyle.markerRadius(), sectors, look -> 1.0 / sectors.size(), dataStyle, rim));
    }
}
