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
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.Guides;
import org.simplesets.internal.figure.guides.Legend;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.underlay.Basemap;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Points;

/**
 * One drawing with its insets, on its way into a frame: the data of a figure, or of a panel. A layout first asks what
 * it needs, places its insets, and then {@linkplain #open opens} it in a view.
 */
public final class Scene {
    private final Drawing drawing;
    private final FigureSettings settings;
    private final Lettering lettering;
    private final Looks looks;
    private final Bounds2D main;
    private final List<Notice> notices = new ArrayList<>();
    private Guides guides;
    private List<InsetView> insets = List.of();
    private List<InsetPlaces.Frame> insetFrames = List.of();
    private @Nullable ViewStack views;

    public Scene(Drawing given, FigureSettings settings, Lettering lettering) {
        // Insets that were made for another main view have no place beside an extent.
        boolean keepsInsets = settings.extent == null
                || given.window().filter(settings.extent::equals).isPresent();
        drawing = keepsInsets ? given : given.withInsets(List.of(), null);
        this.settings = settings;
        this.lettering = lettering;
        looks = new Looks(drawing, settings.looks);
        guides = Guides.of(settings.guides, drawing, settings.extent, notices::add);
        main = settings.extent != null ? settings.extent : contentBounds();
    }

    /** With and without shapes. */
    public static int pointCount(Drawing drawing) {
        return drawing.points().size()
                + drawing.points().background().map(Points::size).orElse(0);
    }

    public Drawing drawing() {
        return drawing;
    }

    public FigureSettings settings() {
        return settings;
    }

    public Guides guides() {
        return guides;
    }

    /** A frame whose ticks leave out the room of the insets. */
    public FrameGuide ticked(FrameGuide guide) {
        return hasInsets() ? guide.around(main) : guide;
    }

    /** What the main view must show. */
    public Bounds2D main() {
        return main;
    }

    public boolean hasInsets() {
        return !drawing.insets().isEmpty();
    }

    /** The legend leaves out what an extent does not show, and a lone category without a name. */
    public List<Look> listed() {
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
        return bounds.build();
    }

    /** Adds a graticule if the basemap cannot tell where a view is, and tells whether it did. */
    public boolean addGraticuleIfLost(Viewport view) {
        if (settings.guides.showsGraticule == null
                && settings.showsBasemap()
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
    public Bounds2D placeInsets(Bounds2D around, double scale, double room, double em, List<Scene> avoided) {
        insets = drawing.insets().stream()
                .map(inset -> InsetView.of(inset, around, drawing.points().plane(), em, lettering))
                .toList();
        InsetPlaces search = new InsetPlaces(drawing, insets, around, scale, room, settings, lettering, em);
        avoided.forEach(other -> search.avoid(other.drawing));
        InsetPlaces.Result places = search.best();
        insetFrames = places.frames();
        return places.content();
    }

    /** Takes the places that the insets have of a scene that avoided this one, and tells whether each found one. */
    public boolean followInsets(Scene other) {
        List<InsetView> own = new ArrayList<>();
        List<InsetPlaces.Frame> frames = new ArrayList<>();
        for (Inset inset : drawing.insets()) {
            for (int i = 0; i < other.insets.size(); i++) {
                InsetView model = other.insets.get(i);
                if (model.window().equals(inset.window()) && model.inset().magnification() == inset.magnification()) {
                    own.add(new InsetView(inset, model.isFar(), model.caption()));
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
    public boolean outlinesMarkersAt(double scale) {
        return DataStyle.of(drawing.radius() * scale, 0, settings.ink(), settings.paper())
                .outlinesMarkers();
    }

    /** Opens the scene in its main view. */
    public void open(Viewport view) {
        boolean isCut = settings.extent != null || drawing.window().isPresent();
        views = new ViewStack(
                drawing, new DataView(drawing, view, isCut, settings), insets, insetFrames, settings, lettering);
    }

    private ViewStack views() {
        return Objects.requireNonNull(views, "the scene is not open");
    }

    /** That of the main view. */
    public DataStyle style() {
        return views().style();
    }

    public void useDots() {
        views().useDots();
    }

    /** All within the frame. */
    public List<Mark> marks(double em) {
        return views().marks(looks, guides.frame(), em, notices::add);
    }

    /** What it could not show, once its marks are made. */
    public List<Notice> notices(Legend legend) {
        List<Notice> all = new ArrayList<>(notices);
        Remarks.otherPage(drawing, views().frame()).ifPresent(all::add);
        if (settings.extent == null && drawing.window().isEmpty()) {
            Outliers.notice(drawing).ifPresent(all::add);
        }
        new Remarks(drawing, settings, looks).report(legend, style(), all::add);
        return all;
    }

    public String description() {
        return new Remarks(drawing, settings, looks).description();
    }
}
