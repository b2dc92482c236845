package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.bands.Legend;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.Guides;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.insets.InsetPlaces;
import org.simplesets.internal.figure.insets.InsetView;
import org.simplesets.internal.figure.layers.ViewLayers;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.settings.InsetWish;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.underlay.Basemap;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.sites.Boxes;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Points;

/**
 * One drawing with its insets, on its way into a frame: the data of a figure, or of a panel. A layout first asks what
 * it needs, places its insets, and then {@linkplain #open opens} it in a view.
 */
final class Scene {
    /** A longer one would only repeat the labels, in swatches that look alike. */
    private static final int LONGEST_LEGEND = 15;

    private final Panel panel;
    private final int index;
    private final Drawing drawing;
    private final FigureSettings settings;
    private final Lettering lettering;
    private final Looks looks;
    private final Bounds2D main;
    private final List<Notice> notices = new ArrayList<>();
    private Guides guides;
    private @Nullable Long rowsHash;
    private List<InsetView> insets = List.of();
    private List<InsetPlaces.Frame> insetFrames = List.of();
    private @Nullable ViewStack views;
    private @Nullable ViewLayers layers;

    Scene(Panel panel, int index, Lettering lettering) {
        this.panel = panel;
        this.index = index;
        settings = panel.settings();
        Drawing given = panel.drawing();
        // Insets that were made for another main view have no place beside an extent.
        boolean keepsInsets = settings.extent == null
                || given.window().filter(settings.extent::equals).isPresent();
        drawing = keepsInsets ? InsetWish.resized(given, settings.insetWishes) : given.withInsets(List.of(), null);
        this.lettering = lettering;
        looks = new Looks(drawing, settings.looks, lettering.language());
        guides = Guides.of(settings.guides, drawing, settings.extent, notices::add);
        main = settings.extent != null ? settings.extent : contentBounds();
    }

    String title() {
        return panel.title();
    }

    Lettering lettering() {
        return lettering;
    }

    Looks looks() {
        return looks;
    }

    /** The same for the same rows, whichever of them have shapes. */
    long rowsHash() {
        if (rowsHash == null) {
            Points all = drawing.points().includingBackground();
            rowsHash = IntStream.range(0, all.size())
                    .mapToLong(point -> Objects.hash(all.x(point), all.y(point), all.category(point), all.row(point)))
                    .sum();
        }
        return rowsHash;
    }

    boolean hasLabels() {
        return settings.showsLabels(looks);
    }

    /** Whether a line runs around the data, which that must keep off. */
    boolean isFramed() {
        return guides.frame() != null
                || hasInsets()
                || (settings.showsBasemap(lettering.paper()) && drawing.points().plane() instanceof MapPlane);
    }

    Drawing drawing() {
        return drawing;
    }

    FigureSettings settings() {
        return settings;
    }

    Guides guides() {
        return guides;
    }

    /** A frame whose ticks leave out the room of the insets. */
    FrameGuide ticked(FrameGuide guide) {
        return hasInsets() ? guide.around(main) : guide;
    }

    /** What the main view must show. */
    Bounds2D main() {
        return main;
    }

    boolean hasInsets() {
        return !drawing.insets().isEmpty();
    }

    /** The legend leaves out what an extent does not show, and a lone category without a name. */
    List<Look> listed(boolean mayOmitLabelled) {
        List<Look> all = new ArrayList<>(looks.inOrder());
        Bounds2D extent = settings.extent;
        if (all.size() == 1 && all.get(0).category().isBlank()) {
            return List.of();
        }
        if (extent != null && drawing.insets().isEmpty()) {
            Set<String> shown = drawing.shapes().stream()
                    .filter(shape ->
                            shape.outline().bounds().filter(extent::intersects).isPresent())
                    .map(Shape::category)
                    .collect(Collectors.toCollection(HashSet::new));
            drawing.points()
                    .loose()
                    .ifPresent(loose -> IntStream.range(0, loose.size())
                            .filter(point -> extent.contains(Vector2D.of(loose.x(point), loose.y(point))))
                            .forEach(point -> shown.add(loose.category(point))));
            all.removeIf(look -> !shown.contains(look.category()));
        }
        if (mayOmitLabelled && settings.labels == null && looks.inOrder().size() > LONGEST_LEGEND) {
            Set<String> labelled = Looks.shapedCategories(drawing);
            all.removeIf(look -> labelled.contains(look.category()) && !settings.looks.keyed.contains(look.category()));
        }
        all.replaceAll(look -> look.numbered(looks.number(look)));
        looks.ofBackground().ifPresent(all::add);
        return all;
    }

    private Bounds2D contentBounds() {
        Bounds2D.Builder points = Bounds2D.builder().add(drawing.points().bounds());
        drawing.points().background().ifPresent(background -> points.add(background.bounds()));
        Bounds2D held = drawing.window().orElse(points.build());
        Vector2D reach = Vector2D.of(drawing.radius(), drawing.radius());
        Bounds2D.Builder bounds = Bounds2D.builder()
                .add(held.getMin().subtract(reach))
                .add(held.getMax().add(reach));
        Vector2D overhang = reach.add(0.05, held.getDiagonal());
        Bounds2D farthest =
                Bounds2D.from(held.getMin().subtract(overhang), held.getMax().add(overhang));
        for (Shape shape : drawing.shapes()) {
            // A shape that runs on to an outlier is cut off.
            shape.outline()
                    .bounds()
                    .filter(held::intersects)
                    .map(own -> drawing.window().isEmpty() ? own : own.intersection(farthest))
                    .ifPresent(bounds::add);
        }
        drawing.insets().stream()
                .map(Inset::window)
                .filter(window -> held.contains(window.getCentroid()))
                .forEach(bounds::add);
        Bounds2D data = bounds.build();
        settings.notes.forEach(note -> note.placeNear(data, drawing.points().plane())
                .filter(place -> drawing.insets().stream()
                        .noneMatch(inset -> inset.window().contains(place)))
                .ifPresent(bounds::add));
        return bounds.build();
    }

    /** Adds a graticule if the basemap cannot tell where a view is, and tells whether it did. */
    boolean addGraticuleIfLost(Viewport view) {
        if (settings.guides.showsGraticule == null
                && settings.showsBasemap(lettering.paper())
                && drawing.points().plane() instanceof MapPlane map
                && !Basemap.locates(map, view)) {
            guides = guides.withGraticule(map);
            return true;
        }
        return false;
    }

    /**
     * Places the insets around a main view at some scale, in some width, and clear of some other scenes. It returns the
     * box around them all.
     */
    Bounds2D placeInsets(Bounds2D around, InsetPlaces.Room room, List<Scene> avoided) {
        insets = drawing.insets().stream()
                .map(inset -> insetView(inset, around, room.em()))
                .toList();
        InsetPlaces search = new InsetPlaces(
                drawing, insets, around, room, new DataView.Context(settings, lettering, 2 * room.em(), index));
        avoided.forEach(other -> search.avoid(other.drawing));
        InsetPlaces.Result places = search.best();
        insetFrames = places.frames();
        return places.content();
    }

    private InsetView insetView(Inset inset, Bounds2D around, double em) {
        Plane plane = drawing.points().plane();
        String title = "";
        Vector2D centre = null;
        for (InsetWish wish : settings.insetWishes) {
            if (wish.inset(drawing).filter(inset::equals).isPresent()) {
                title = Objects.requireNonNullElse(wish.title(), title);
                centre = wish.centre() == null
                        ? centre
                        : plane.toPlane(wish.centre().getX(), wish.centre().getY());
            }
        }
        if (centre != null && !Boxes.grown(around, 2 * Boxes.longerSide(around)).contains(centre)) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.BAD_VALUE,
                    "the place that is stated for an inset is far from the main view, or not on it"));
        }
        boolean isFar = !around.contains(inset.window().getCentroid());
        Axes axes = guides.frame() instanceof Axes own ? own : null;
        return new InsetView(inset, isFar, InsetCaption.of(inset, title, axes, isFar, plane, em, lettering), centre);
    }

    /** Takes the places that the insets have of a scene that avoided this one, and tells whether each found one. */
    boolean followInsets(Scene other) {
        List<InsetView> own = new ArrayList<>();
        List<InsetPlaces.Frame> frames = new ArrayList<>();
        for (Inset inset : drawing.insets()) {
            for (int i = 0; i < other.insets.size(); i++) {
                InsetView model = other.insets.get(i);
                if (model.window().equals(inset.window()) && model.inset().magnification() == inset.magnification()) {
                    own.add(new InsetView(inset, model.isFar(), model.caption(), model.centre()));
                    frames.add(other.insetFrames.get(i));
                    break;
                }
            }
        }
        insets = own;
        insetFrames = frames;
        return own.size() == drawing.insets().size();
    }

    /** Whether markers that stand apart get a rim at some scale. */
    boolean outlinesMarkersAt(double scale) {
        return DataStyle.of(drawing.radius() * scale, 0, settings.ink, lettering.paper())
                .outlinesMarkers();
    }

    /** Opens the scene in its main view. */
    void open(Viewport view, double em) {
        views = new ViewStack(drawing, view, insets, insetFrames, new DataView.Context(settings, lettering, em, index));
    }

    private ViewStack views() {
        return Objects.requireNonNull(views, "the scene is not open");
    }

    /** That of the main view. */
    DataStyle style() {
        return views().main().style();
    }

    void useDots() {
        views().useDots();
    }

    /** All within the frame. */
    List<Mark> marks(boolean rasterises) {
        return views().marks(
                        ties -> layers = new ViewLayers(settings, looks, guides.frame(), ties, rasterises),
                        notices::add);
    }

    /** The categories whose labels found no room, once its marks are made. */
    Set<String> unlabelled() {
        return layers == null ? Set.of() : layers.unlabelled();
    }

    /** What it could not show, once its marks are made. */
    List<Notice> notices(Legend legend) {
        List<Notice> all = new ArrayList<>(notices);
        Remarks.otherPage(drawing, views().main().viewport().frame()).ifPresent(all::add);
        if (settings.extent == null && drawing.window().isEmpty()) {
            Outliers.notice(drawing).ifPresent(all::add);
        }
        new Remarks(drawing, settings, looks).report(legend, style(), all::add);
        return all;
    }

    String description() {
        return panel.description().isBlank()
                ? new Descriptions(lettering).of(drawing, looks)
                : lettering.plain(panel.description());
    }
}
