package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.guides.Occupancy;
import org.simplesets.internal.figure.guides.ShapeLabels;
import org.simplesets.internal.figure.layers.MarkerCrowding;
import org.simplesets.internal.figure.layers.MarkerLayer;
import org.simplesets.internal.figure.layers.MarkerPlaces;
import org.simplesets.internal.figure.layers.ShapeLayer;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerImage;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.underlay.Basemap;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.render.Style;

/** One view of a drawing, the main one or an inset: what of the drawing shows there, and in which style. */
final class DataView {
    /** In points. Markers that are nearer to each other would hide an outline beneath them. */
    private static final double DROWNING = 5;

    private final Drawing drawing;
    private final Viewport view;
    private final FigureSettings settings;
    private final boolean isCut;

    /** How far apart the points would be, if they were spread over the view. */
    private final double spacing;

    private final List<String> categories;
    private final List<Shape> shapes;
    private final List<MarkerPlaces.Location> locations;
    private final double[] background;
    private List<Mark> labelsUnderMarkers = List.of();
    private DataStyle style;
    private @Nullable Occupancy occupancy;

    /** {@code isCut} if the drawing may reach beyond the frame. */
    DataView(Drawing drawing, Viewport view, boolean isCut, FigureSettings settings) {
        this.drawing = drawing;
        this.view = view;
        this.settings = settings;
        this.isCut = isCut;
        PageBox frame = view.frame();
        spacing = Math.sqrt(frame.width() * frame.height() / Scene.pointCount(drawing));
        categories = CategoryCounts.coloured(drawing.points());
        style = DataStyle.of(drawing.radius() * view.scale(), spacing, settings.ink(), settings.paper());
        shapes = isCut ? ShownShapes.of(drawing, view, style.radius() / 20) : drawing.shapes();
        PageBox near = frame.grown(2 * style.markerReach());
        locations = settings.markers ? MarkerPlaces.of(drawing, style.sharingDistance()) : new ArrayList<>();
        locations.removeIf(location -> !near.contains(view.x(location.x), view.y(location.y)));
        background = MarkerPlaces.greyDots(drawing.points(), view, near);
        style = MarkerCrowding.adapted(
                style,
                locations,
                drawing.insets().stream()
                        .filter(inset -> inset.magnification() > 1)
                        .map(Inset::window)
                        .toList(),
                view,
                spacing);
    }

    Viewport viewport() {
        return view;
    }

    DataStyle style() {
        return style;
    }

    /** One legend serves all views, so if any has dots, all have. */
    void useDots() {
        style = style.outlinesMarkers() ? style.crowded(1, spacing) : style;
    }

    /** The shapes and the markers, and what is written or placed over the view later. */
    Occupancy occupancy(double em) {
        if (occupancy == null) {
            occupancy = new Occupancy(view, shapes, !style.isSeenThrough(), em);
            occupancy.addMarkers(locations, background, markerReach());
        }
        return occupancy;
    }

    /** Symbols other than circles reach farther. */
    double markerReach() {
        return (settings.looks.usesSymbols(categories.size()) ? 1.4 : 1) * style.markerReach();
    }

    List<Mark> basemap(boolean wanted) {
        return wanted && drawing.points().plane() instanceof MapPlane map
                ? clipped("basemap", Basemap.marks(map, view, style.paper()))
                : List.of();
    }

    List<Mark> underlays(boolean areLowest) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < settings.underlays.size(); i++) {
            marks.addAll(settings.underlays
                    .get(i)
                    .marks(drawing.points().plane(), view, style.paper(), areLowest && i == 0));
        }
        return clipped("underlay", marks);
    }

    private List<Mark> clipped(String role, List<Mark> marks) {
        return marks.isEmpty() ? marks : List.of(new Mark.Group(role, view.frame(), marks));
    }

    /**
     * The shapes and the points. Some lines, which the frame does not cut, may run over the first and under the second.
     */
    List<Mark> data(Looks looks, List<Mark> between, boolean rasterises) {
        List<Mark> lower = List.of(ShapeLayer.of(shapes, view, looks, style));
        List<Mark> upper = new ArrayList<>(labelsUnderMarkers);
        if (rasterises && (!locations.isEmpty() || background.length > 0)) {
            upper.add(new Mark.Group("points", List.of(new MarkerImage(points(looks), boxOfPoints()))));
        } else {
            upper.addAll(points(looks));
        }
        if (drawing.overviewPage().isPresent() && settings.markers && spacing < DROWNING) {
            upper.add(ShapeLayer.outlines(shapes, view, looks, style));
        }
        return between.isEmpty()
                ? cut(Stream.concat(lower.stream(), upper.stream()).toList())
                : Stream.of(cut(lower), between, cut(upper))
                        .flatMap(List::stream)
                        .toList();
    }

    private List<Mark> cut(List<Mark> marks) {
        return isCut ? clipped("data", marks) : marks;
    }

    private PageBox boxOfPoints() {
        Bounds2D.Builder box = Bounds2D.builder();
        locations.forEach(at -> box.add(Vector2D.of(view.x(at.x), view.y(at.y))));
        for (int i = 0; i < background.length; i += 2) {
            box.add(Vector2D.of(background[i], background[i + 1]));
        }
        Vector2D min = box.build().getMin();
        Vector2D max = box.build().getMax();
        return new PageBox(min.getX(), min.getY(), max.getX(), max.getY()).grown(1.4 * style.markerReach() + 0.25);
    }

    private List<Mark> points(Looks looks) {
        List<Mark> marks = new ArrayList<>();
        if (background.length > 0) {
            Mark dots = new MarkerRun(
                    null,
                    Symbol.CIRCLE,
                    style.backgroundRadius(),
                    Style.filled(style.paper().dot()),
                    background);
            marks.add(new Mark.Group("other-points", List.of(dots)));
        }
        if (settings.markers) {
            marks.add(MarkerLayer.of(locations, view, index -> looks.of(categories.get(index)), style));
        }
        return marks;
    }

    Set<String> categories() {
        return shapes.stream().map(Shape::category).collect(Collectors.toSet());
    }

    /**
     * Labels those of some categories that find room here, and takes them out of the set. It comes before {@link
     * #data}.
     */
    Mark label(Set<String> unlabelled, Looks looks, Lettering lettering, double em) {
        ShapeLabels labels = new ShapeLabels(drawing, shapes, unlabelled, looks, view, occupancy(em), lettering, em);
        labelsUnderMarkers = labels.underMarkers();
        return labels.above();
    }
}
