package org.simplesets.internal.figure.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.ScaleBar;
import org.simplesets.internal.figure.layout.Framing.Plan;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.names.Characters;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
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

    private final Scene scene;
    private final Drawing drawing;
    private final FigureSettings settings;
    private final Lettering lettering;
    private final List<Look> listed;

    private Layout(Drawing given, FigureSettings settings) {
        this.settings = settings;
        lettering = new Lettering(settings.typeface, settings.textAsOutlines, settings.paper());
        scene = new Scene(given, settings, lettering);
        drawing = scene.drawing();
        listed = scene.listed();
    }

    public static Result of(Drawing drawing, FigureSettings settings) {
        return new Layout(drawing, settings).result();
    }

    private Result result() {
        Bounds2D main = scene.main();
        double width = settings.width != null ? settings.width : usualWidth(main);
        Plan plan = roomyPlan(main, width);
        if (scene.addGraticuleIfLost(plan.view())) {
            plan = roomyPlan(main, width);
        }
        if (scene.hasInsets()) {
            plan = withInsets(plan, main, width);
        }
        Viewport view =
                settings.extent != null && scene.hasInsets() ? plan.view().showing(main) : plan.view();
        scene.open(view);
        List<Mark> marks = marks(plan, view);
        List<Notice> notices = scene.notices(plan.legend());
        lettering.report(notices::add);
        Page page = page(
                settings,
                plan.page().width(),
                plan.page().height(),
                scene.style().radius(),
                Scene.pointCount(drawing),
                scene.description(),
                marks);
        return new Result(page, view, List.copyOf(notices));
    }

    /** A page whose smallest shapes have some radius. A stated description takes the place of the given one. */
    public static Page page(
            FigureSettings settings,
            double width,
            double height,
            double radius,
            long points,
            String description,
            List<Mark> marks) {
        return new Page(
                width,
                height,
                // Beside markers in pixels, finer shapes would only swell the file.
                settings.rasterises(points) ? 2 : decimals(radius),
                settings.title.isBlank() ? "SimpleSets figure" : Characters.printable(settings.title),
                Characters.printable(settings.description.isBlank() ? description : settings.description),
                settings.background != null,
                marks);
    }

    private double usualWidth(Bounds2D content) {
        if (drawing.overviewPage().isPresent()) {
            // A panel's cell may be too narrow to stand alone.
            double planned = drawing.overviewPage().get().getX() * Framing.MILLIMETRE;
            return Math.min(FigureSettings.LONGEST_SIDE, Math.max(USUAL_WIDTHS.get(0), planned));
        }
        for (double width : USUAL_WIDTHS.subList(0, drawing.insets().isEmpty() ? USUAL_WIDTHS.size() - 1 : 0)) {
            Plan plan = plan(content, width);
            boolean legendIsModest = plan.legend().isWhole()
                    && plan.legend().height() < plan.page().width() / 2;
            if (drawing.radius() * plan.view().scale() >= COMFORTABLE_RADIUS && legendIsModest) {
                return width;
            }
        }
        return USUAL_WIDTHS.get(USUAL_WIDTHS.size() - 1);
    }

    private Plan plan(Bounds2D content, double width) {
        boolean isFramed = !drawing.insets().isEmpty()
                || (settings.showsBasemap() && drawing.points().plane() instanceof MapPlane);
        return new Framing(settings, scene.guides(), lettering, content, drawing.radius(), isFramed, width)
                .plan(listed);
    }

    private Plan roomyPlan(Bounds2D content, double width) {
        Plan plan = plan(content, width);
        if (!Framing.hasRoom(plan)) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.NO_ROOM,
                    plan.view().scale() > 0
                            ? "at this width the page would be over 200in high; set a height"
                            : "the text leaves no room for the data; enlarge the page, or make the font smaller"));
        }
        return plan;
    }

    /** Captions do not shrink with the data, so the places are found again at the scale that the last ones led to. */
    private Plan withInsets(Plan alone, Bounds2D main, double width) {
        Plan plan = alone;
        double scale = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 4 && plan.view().scale() < 0.95 * scale; round++) {
            scale = plan.view().scale();
            double room = alone.view().frame().width() * scale / alone.view().scale();
            plan = roomyPlan(scene.placeInsets(main, scale, room, alone.em(), List.of()), width);
        }
        return plan;
    }

    /** Enough to hold a five-hundredth of the radius. */
    private static int decimals(double radius) {
        int decimals = 2;
        for (double step = 0.01; step > radius / 500 && decimals < 4; step /= 10) {
            decimals++;
        }
        return decimals;
    }

    /** The lowest marks of a page, in a list that takes more. */
    public static List<Mark> backgroundAndTitle(
            FigureSettings settings, PageBox page, List<String> title, Lettering lettering, double em) {
        List<Mark> marks = new ArrayList<>();
        if (settings.background != null) {
            marks.add(new Mark.Group(
                    "background", List.of(new Mark.Outline(page.path(), Style.filled(settings.background)))));
        }
        if (!title.isEmpty()) {
            marks.add(new Mark.Group(
                    "title",
                    lettering.set(title, page.centreX(), Framing.MARGIN * em, Framing.TITLE * em, Text.Anchor.MIDDLE)));
        }
        return marks;
    }

    private List<Mark> marks(Plan plan, Viewport view) {
        List<Mark> marks = backgroundAndTitle(settings, plan.page(), plan.title(), lettering, plan.em());
        marks.addAll(scene.marks(plan.em()));
        addGuides(plan, view, marks);
        if (!plan.legend().isEmpty()) {
            PageBox box = plan.legendBox();
            marks.add(plan.legend().at(box.left(), box.top(), lettering, scene.style(), settings.markers));
        }
        return marks;
    }

    private void addGuides(Plan plan, Viewport view, List<Mark> marks) {
        PageBox frame = view.frame();
        double em = plan.em();
        double margin = Framing.MARGIN * em;
        double top = frame.bottom();
        FrameGuide guide = scene.guides().frame();
        if (guide != null) {
            PageBox within = plan.page().grown(-margin);
            marks.add(scene.ticked(guide).marks(view, within, within, lettering, em));
            top += guide.roomBelow(em);
        }
        Double metresPerUnit = scene.guides().metresPerUnit();
        if (metresPerUnit != null) {
            PageBox room = PageBox.ofSize(Math.max(frame.left(), margin), top, frame.width(), ScaleBar.ROOM * em);
            marks.add(ScaleBar.at(room, view.scale() / metresPerUnit, lettering, em));
        }
    }
}
