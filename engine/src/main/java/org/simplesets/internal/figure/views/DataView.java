package org.simplesets.internal.figure.views;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;
import org.simplesets.drawing.Shape;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;
import org.simplesets.render.Text;
import org.simplesets.view.View;

/** One view of a drawing, the main one or an inset: what of the drawing shows there, and in which style. */
public final class DataView implements View {
    /**
     * What all views of a drawing have in common.
     *
     * @param em the size of the text
     */
    public record Context(FigureSettings settings, Lettering lettering, double em, int panel) {}

    private final Drawing drawing;
    private final Viewport view;
    private final Context context;
    private final boolean isInset;
    private final boolean isCut;
    private final double spacing;
    private final List<String> categories;
    private final List<Shape> shapes;
    private final List<MarkerPlaces.Location> locations;
    private final double[] greyDots;
    private final List<PageBox> reserved = new ArrayList<>();
    private DataStyle style;
    private @Nullable Occupancy occupancy;
    private @Nullable List<MarkerAreas.Pile> piles;

    public DataView(Drawing drawing, Viewport view, boolean isInset, Context context) {
        this.drawing = drawing;
        this.view = view;
        this.context = context;
        this.isInset = isInset;
        FigureSettings settings = context.settings;
        isCut = isInset || settings.extent != null || drawing.window().isPresent();
        PageBox frame = view.frame();
        spacing = Math.sqrt(frame.width() * frame.height() / pointCount(drawing));
        categories = CategoryCounts.coloured(drawing.points());
        style = DataStyle.of(drawing.radius() * view.scale(), spacing, settings.ink, context.lettering.paper());
        shapes = isCut ? ShownShapes.of(drawing, view, style.radius() / 20) : drawing.shapes();
        PageBox near = frame.grown(2 * style.markerReach());
        locations = settings.ink.markers() ? MarkerPlaces.of(drawing, style.sharingDistance()) : new ArrayList<>();
        locations.removeIf(location -> !near.contains(view.x(location.x), view.y(location.y)));
        greyDots = MarkerPlaces.greyDots(drawing.points(), view, near);
        List<Bounds2D> enlarged = drawing.insets().stream()
                .filter(inset -> inset.magnification() > 1)
                .map(Inset::window)
                .toList();
        style = MarkerCrowding.adapted(style, locations, enlarged, view, spacing);
    }

    /** With and without shapes. */
    public static int pointCount(Drawing drawing) {
        return drawing.points().size()
                + drawing.points().background().map(Points::size).orElse(0);
    }

    public Viewport viewport() {
        return view;
    }

    public Plane plane() {
        return drawing.points().plane();
    }

    public Lettering lettering() {
        return context.lettering;
    }

    public double em() {
        return context.em;
    }

    /** Whether the drawing may reach beyond the frame. */
    public boolean isCut() {
        return isCut;
    }

    /** How far apart the points would be, if they were spread over the view. */
    public double spacing() {
        return spacing;
    }

    public DataStyle style() {
        return style;
    }

    /** One legend serves all views, so if any has dots, all have. */
    public void useDots() {
        style = style.outlinesMarkers() ? style.crowded(1, spacing) : style;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public List<MarkerPlaces.Location> locations() {
        return locations;
    }

    /** Null where markers are all alike. */
    public @Nullable MarkerScale markerScale() {
        return context.settings.markerScale;
    }

    /** The markers in or at the frame, if their areas show numbers; otherwise none. */
    public List<MarkerAreas.Pile> piles() {
        if (piles == null) {
            MarkerScale scale = markerScale();
            PageBox near = view.frame().grown(2 * context.em);
            piles = scale == null
                    ? List.of()
                    : new MarkerAreas(drawing)
                            .all(scale.showsCounts()).stream()
                                    .filter(pile -> near.contains(view.x(pile.x()), view.y(pile.y())))
                                    .toList();
        }
        return piles;
    }

    /** The category of a location, by its index. */
    public String category(int index) {
        return categories.get(index);
    }

    /** The x and y on the page of each. */
    public double[] greyDots() {
        return greyDots;
    }

    /** The shapes and the markers, and what is written or placed over the view later. */
    public Occupancy occupancy() {
        if (occupancy == null) {
            occupancy = new Occupancy(view, shapes, !style.isSeenThrough(), context.em);
            MarkerScale scale = markerScale();
            for (MarkerAreas.Pile pile : piles()) {
                occupancy.addMarker(
                        view.x(pile.x()),
                        view.y(pile.y()),
                        scale == null ? 0 : scale.radiusOf(pile.number(), context.em));
            }
            occupancy.addMarkers(locations, greyDots, markerReach());
            reserved.forEach(occupancy::take);
        }
        return occupancy;
    }

    /** Takes some room, without making the grid that most figures never need. */
    public void reserve(PageBox box) {
        reserved.add(box);
        if (occupancy != null) {
            occupancy.take(box);
        }
    }

    /** Symbols other than circles reach farther. */
    public double markerReach() {
        return (context.settings.looks.usesSymbols(categories.size()) ? 1.4 : 1) * style.markerReach();
    }

    /** Some marks in a group that is cut at the frame; nothing if there are none. */
    public List<Mark> clipped(String role, List<Mark> marks) {
        return marks.isEmpty() ? marks : List.of(new Mark.Group(role, view.frame(), marks));
    }

    @Override
    public Rectangle2D frame() {
        return view.frame().toRectangle();
    }

    @Override
    public Vector2D toPage(double x, double y) {
        Vector2D at = plane().toPlane(x, y);
        return Vector2D.of(view.x(at.getX()), view.y(at.getY()));
    }

    @Override
    public Vector2D toData(double x, double y) {
        Vector2D at = view.inPlane(x, y);
        return plane().toData(at.getX(), at.getY());
    }

    @Override
    public Drawing drawing() {
        return drawing;
    }

    @Override
    public boolean isInset() {
        return isInset;
    }

    @Override
    public int panel() {
        return context.panel;
    }

    @Override
    public boolean isFree(Rectangle2D box) {
        return occupancy().isFree(PageBox.of(box));
    }

    @Override
    public void take(Rectangle2D box) {
        reserve(PageBox.of(box));
    }

    @Override
    public Text text(String string, double x, double y, Text.Anchor anchor) {
        return context.lettering.literal(string, x, y, context.em, anchor);
    }
}
