package org.simplesets.internal.figure.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.guides.Guides;
import org.simplesets.internal.figure.guides.Occupancy;
import org.simplesets.internal.figure.guides.ScaleBar;
import org.simplesets.internal.figure.guides.ShapeLabels;
import org.simplesets.internal.figure.layers.MarkerLayer;
import org.simplesets.internal.figure.layers.MarkerPlaces;
import org.simplesets.internal.figure.layers.MarkerPlaces.Location;
import org.simplesets.internal.figure.layers.ShapeLayer;
import org.simplesets.internal.figure.layout.Framing.Plan;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.names.Characters;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.page.Page;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** Turns a drawing and the settings into a figure: it plans the page, and gathers the layers. */
public final class Layout {
    /** A journal's single column, column and a half, and full page. */
    private static final List<Double> USUAL_WIDTHS =
            Stream.of(85, 120, 180).map(mm -> mm * Framing.MILLIMETRE).toList();
    /** The dilation radius, in points, from which cut-outs show well. */
    private static final double COMFORTABLE_RADIUS = 6;

    /** A page, where the data lies on it, and what it could not show. */
    public record Result(Page page, Viewport view, List<Notice> notices) implements Serializable {}

    private final Drawing drawing;
    private final FigureSettings settings;
    private final Lettering lettering;
    private final Looks looks;
    private final Guides guides;
    private final List<Look> listed;
    private final List<Notice> notices = new ArrayList<>();

    private Layout(Drawing drawing, FigureSettings settings) {
        this.drawing = drawing;
        this.settings = settings;
        lettering = new Lettering(settings.typeface, settings.textAsOutlines, new Paper(settings.background));
        looks = new Looks(drawing.points().categories(), settings.looks);
        guides = Guides.of(settings.guides, drawing.points(), settings.extent, notices::add);
        listed = listed();
    }

    /** The legend leaves out what an extent does not show, and a lone category without a name. */
    private List<Look> listed() {
        List<Look> all = looks.inOrder();
        Bounds2D extent = settings.extent;
        if (all.size() == 1 && all.get(0).category().isBlank()) {
            return List.of();
        }
        if (extent == null) {
            return all;
        }
        Set<String> shown = new HashSet<>();
        for (Shape shape : drawing.shapes()) {
            if (shape.outline().bounds().filter(extent::intersects).isPresent()) {
                shown.add(shape.category());
            }
        }
        return all.stream().filter(look -> shown.contains(look.category())).toList();
    }

    public static Result of(Drawing drawing, FigureSettings settings) {
        return new Layout(drawing, settings).result();
    }

    private Result result() {
        Bounds2D content = settings.extent != null ? settings.extent : contentBounds();
        double width = settings.width != null ? settings.width : usualWidth(content);
        Plan plan = plan(content, width);
        if (!Framing.hasRoom(plan)) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.NO_ROOM,
                    plan.view().scale() > 0
                            ? "at this width the page would be over 200in high; set a height"
                            : "the text leaves no room for the data; enlarge the page, or make the font smaller"));
        }
        PageBox frame = plan.view().frame();
        double spacing =
                Math.sqrt(frame.width() * frame.height() / drawing.points().size());
        DataStyle dataStyle =
                new DataStyle(drawing.radius() * plan.view().scale(), settings.opacity, spacing, lettering.paper());
        List<Mark> marks = marks(plan, dataStyle);
        Remarks remarks = new Remarks(drawing, settings, looks);
        if (settings.extent == null) {
            Outliers.notice(drawing, dataStyle.radius()).ifPresent(notices::add);
        }
        remarks.report(plan.legend(), dataStyle, notices::add);
        lettering.report(notices::add);
        Page page = new Page(
                plan.page().width(),
                plan.page().height(),
                decimals(dataStyle.radius()),
                settings.title.isBlank() ? "SimpleSets figure" : Characters.printable(settings.title),
                Characters.printable(settings.description.isBlank() ? remarks.description() : settings.description),
                settings.background != null,
                marks);
        return new Result(page, plan.view(), List.copyOf(notices));
    }

    private Bounds2D contentBounds() {
        Bounds2D points = drawing.points().bounds();
        Vector2D reach = Vector2D.of(drawing.radius(), drawing.radius());
        Bounds2D.Builder bounds = Bounds2D.builder()
                .add(points.getMin().subtract(reach))
                .add(points.getMax().add(reach));
        for (Shape shape : drawing.shapes()) {
            shape.outline().bounds().ifPresent(bounds::add);
        }
        return bounds.build();
    }

    private double usualWidth(Bounds2D content) {
        for (double width : USUAL_WIDTHS.subList(0, USUAL_WIDTHS.size() - 1)) {
            Plan plan = plan(content, width);
            boolean legendIsModest = plan.legend().height() < plan.page().width() / 2;
            if (drawing.radius() * plan.view().scale() >= COMFORTABLE_RADIUS && legendIsModest) {
                return width;
            }
        }
        return USUAL_WIDTHS.get(USUAL_WIDTHS.size() - 1);
    }

    private Plan plan(Bounds2D content, double width) {
        return new Framing(settings, guides, lettering, content, drawing.radius(), width).plan(listed);
    }

    /** Enough to hold a five-hundredth of the radius. */
    private static int decimals(double radius) {
        int decimals = 2;
        for (double step = 0.01; step > radius / 500 && decimals < 4; step /= 10) {
            decimals++;
        }
        return decimals;
    }

    private List<Mark> marks(Plan plan, DataStyle dataStyle) {
        Viewport view = plan.view();
        double em = plan.em();
        List<Shape> shapes = shownShapes(view, dataStyle);
        List<Location> locations = settings.markers ? shownLocations(view, dataStyle) : List.of();
        List<Mark> marks = new ArrayList<>();
        if (settings.background != null) {
            Mark paper = new Mark.Outline(plan.page().path(), Style.filled(settings.background));
            marks.add(new Mark.Group("background", List.of(paper)));
        }
        if (!plan.title().isEmpty()) {
            double middle = plan.page().centreX();
            marks.add(new Mark.Group(
                    "title",
                    lettering.set(plan.title(), middle, Framing.MARGIN * em, Framing.TITLE * em, Text.Anchor.MIDDLE)));
        }
        addData(view, dataStyle, shapes, locations, marks);
        if (settings.labels) {
            ShapeLabels labels =
                    new ShapeLabels(view, new Occupancy(view, dataStyle, shapes, locations, em), lettering, em);
            marks.add(labels.place(drawing, shapes, looks, notices::add));
        }
        addGuides(plan, marks);
        if (!plan.legend().isEmpty()) {
            PageBox box = plan.legendBox();
            marks.add(plan.legend().at(box.left(), box.top(), lettering, dataStyle, settings.markers));
        }
        return marks;
    }

    private void addData(
            Viewport view, DataStyle dataStyle, List<Shape> shapes, List<Location> locations, List<Mark> marks) {
        List<Mark> backdrop = new ArrayList<>();
        for (int i = 0; i < settings.underlays.size(); i++) {
            backdrop.addAll(settings.underlays.get(i).marks(drawing.points().plane(), view, dataStyle.paper(), i == 0));
        }
        if (!backdrop.isEmpty()) {
            marks.add(new Mark.Group("underlay", view.frame(), backdrop));
            if (settings.extent == null && guides.axes() == null) {
                marks.add(
                        new Mark.Outline(view.frame().path(), dataStyle.paper().mapLine()));
            }
        } else if (!settings.underlays.isEmpty()) {
            notices.add(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    "no underlay reaches into the figure; its coordinates must be those of the points"));
        }
        List<Mark> data = new ArrayList<>();
        data.add(ShapeLayer.of(shapes, view, looks, dataStyle));
        if (settings.markers) {
            data.add(MarkerLayer.of(locations, view, looks, dataStyle));
        }
        marks.addAll(settings.extent == null ? data : List.of(new Mark.Group("data", view.frame(), data)));
    }

    private void addGuides(Plan plan, List<Mark> marks) {
        PageBox frame = plan.view().frame();
        double em = plan.em();
        double margin = Framing.MARGIN * em;
        double top = frame.bottom();
        if (guides.axes() != null) {
            marks.add(guides.axes().marks(plan.view(), plan.page().grown(-margin), lettering, em));
            top += guides.axes().roomBelow(em);
        }
        if (guides.metresPerUnit() != null) {
            PageBox room = PageBox.ofSize(Math.max(frame.left(), margin), top, frame.width(), ScaleBar.ROOM * em);
            marks.add(ScaleBar.at(room, plan.view().scale() / guides.metresPerUnit(), lettering, em));
        }
    }

    private List<Shape> shownShapes(Viewport view, DataStyle dataStyle) {
        if (settings.extent == null) {
            return drawing.shapes();
        }
        List<Shape> shown = new ArrayList<>();
        for (Shape shape : drawing.shapes()) {
            Optional<PageBox> box = shape.outline().bounds().map(view::box);
            if (box.isPresent() && box.get().grown(dataStyle.radius() / 20).overlaps(view.frame())) {
                if (!view.frame().grown(Viewport.FARTHEST).contains(box.get())) {
                    throw new RefusedException(Notice.of(
                                    Notice.Kind.PAST_LIMIT,
                                    "the extent is too small: a shape would be hundreds of metres long on the page")
                            .advising(Choice.of(Setting.EXTENT)));
                }
                shown.add(shape);
            }
        }
        return shown;
    }

    private List<Location> shownLocations(Viewport view, DataStyle dataStyle) {
        List<Location> locations = MarkerPlaces.of(drawing, dataStyle.sharingDistance());
        if (settings.extent != null) {
            PageBox near = view.frame().grown(dataStyle.markerReach());
            locations.removeIf(location -> !near.contains(view.x(location.x), view.y(location.y)));
        }
        return locations;
    }
}
