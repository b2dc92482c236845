package org.simplesets.internal.figure.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.bands.Band;
import org.simplesets.internal.figure.bands.Bands;
import org.simplesets.internal.figure.bands.Legend;
import org.simplesets.internal.figure.insets.InsetPlaces;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.LookSettings;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.survey.Targets;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.page.Page;
import org.simplesets.render.Colour;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** Turns some drawings and the settings of their page into a figure. */
public final class PageLayout {
    /** A journal's single column, column and a half, and full page. */
    private static final List<Double> USUAL_WIDTHS =
            Stream.of(85, 120, 180).map(mm -> mm * PageSettings.MILLIMETRE).toList();

    /** The dilation radius, in points, from which cut-outs show well. */
    private static final double COMFORTABLE_RADIUS = 6;

    /** In the last of these, all names become numbers. */
    private static final int KEYING_ROUNDS = 4;

    /** A page, where the data of its first panel lies on it, and what it could not show. */
    public record Result(Page page, Viewport view, List<Notice> notices) implements Serializable {}

    /** How panels stand. Null leaves the columns, or whether they share their scale, to the layout. */
    public record Grid(@Nullable Integer columns, @Nullable Boolean shared) {}

    private final PageSettings page;
    private final Lettering lettering;
    private final List<Scene> scenes = new ArrayList<>();
    private final Panels panels;
    private final PanelNotices notices;
    private final long points;
    private final @Nullable MarkerScale markerScale;

    private PageLayout(
            List<Panel> given,
            PageSettings page,
            @Nullable Grid grid,
            @Nullable MarkerScale markerScale,
            Set<String> keyed,
            boolean numbers) {
        this.markerScale = markerScale;
        this.page = page.copy();
        this.page.legendIsKey = numbers && !keyed.isEmpty();
        lettering = page.style.lettering();
        LookSettings looks = grid == null ? given.get(0).settings().looks.copy() : CommonLooks.of(given);
        looks.keyed = keyed;
        looks.numbersKeyed = numbers;
        for (Panel panel : given) {
            FigureSettings own = panel.settings().copy();
            own.looks = looks;
            own.markerScale = markerScale;
            scenes.add(new Scene(
                    new Panel(panel.drawing(), own, panel.title(), panel.description()), scenes.size(), lettering));
        }
        points = given.stream()
                .mapToLong(panel -> DataView.pointCount(panel.drawing()))
                .sum();
        notices = new PanelNotices(scenes.size());
        List<SharedView> views = SharedView.of(scenes, grid == null ? null : grid.shared, grid != null);
        if (grid != null
                && Boolean.TRUE.equals(grid.shared)
                && views.stream().distinct().count() > 1) {
            notices.ofPage(Notice.of(Notice.Kind.SETTING_IGNORED, "panels in different planes cannot share a scale"));
        }
        Integer columns = grid == null ? Integer.valueOf(1) : grid.columns;
        panels = new Panels(
                scenes, views, grid != null, columns == null ? null : Math.min(columns, scenes.size()), lettering);
    }

    /** A single figure. */
    public static Result of(Panel only, PageSettings page) {
        return laidOut(List.of(only), page, null);
    }

    /** A page of lettered panels. */
    public static Result of(List<Panel> panels, PageSettings page, Grid grid) {
        return laidOut(panels, page, grid);
    }

    /** Names without room get numbers and go to the legend. That takes room, so more may follow. */
    private static Result laidOut(List<Panel> panels, PageSettings page, @Nullable Grid grid) {
        MarkerScale markerScale = CommonScale.of(panels, page.style);
        Set<String> keyed = new TreeSet<>();
        for (int round = 1; ; round++) {
            PageLayout layout = new PageLayout(panels, page, grid, markerScale, Set.copyOf(keyed), true);
            PagePlan plan = layout.settledPlan();
            if (!keyed.isEmpty() && !plan.bands.legend().isWhole()) {
                layout = new PageLayout(
                        panels,
                        page,
                        grid,
                        markerScale,
                        Looks.shapedCategories(panels.get(0).drawing()),
                        false);
                return layout.result(layout.settledPlan());
            }
            Result result = layout.result(plan);
            Set<String> more = new TreeSet<>(layout.scenes.get(0).unlabelled());
            if (grid != null || !page.hasLegend() || keyed.containsAll(more) || round > KEYING_ROUNDS) {
                return result;
            }
            keyed.addAll(
                    round < KEYING_ROUNDS
                            ? more
                            : Looks.shapedCategories(panels.get(0).drawing()));
        }
    }

    private double usualWidth() {
        Drawing drawing = scenes.get(0).drawing();
        if (panels.isLettered()) {
            return USUAL_WIDTHS.get(scenes.size() == 1 ? 1 : 2);
        }
        if (drawing.overviewPage().isPresent()) {
            // A panel's cell may be too narrow to stand alone.
            double planned = drawing.overviewPage().get().getX() * PageSettings.MILLIMETRE;
            return Math.min(PageSettings.LONGEST_SIDE, Math.max(USUAL_WIDTHS.get(0), planned));
        }
        for (double width : USUAL_WIDTHS.subList(0, drawing.insets().isEmpty() ? 2 : 0)) {
            PagePlan plan = plan(width);
            Legend legend = plan.bands.legend();
            if (plan.hasRoom()
                    && drawing.radius() * plan.grid.viewport(0).scale() >= COMFORTABLE_RADIUS
                    && legend.isWhole()
                    && legend.height() < width / 2) {
                return width;
            }
        }
        return USUAL_WIDTHS.get(2);
    }

    /** Beside panels, a legend stands only on request. */
    private PagePlan plan(double width) {
        if (!page.legendMayStandBelow) {
            return plan(width, page.legendMayStandBeside ? Band.Side.RIGHT : null);
        }
        PagePlan below = plan(width, Band.Side.BOTTOM);
        PagePlan beside = page.legendMayStandBeside && !panels.isLettered() ? plan(width, Band.Side.RIGHT) : null;
        return beside != null && beside.beats(below) ? beside : below;
    }

    private PagePlan plan(double width, Band.@Nullable Side legendSide) {
        double underFrames = panels.underFrames(page.em(width));
        return new PagePlan(
                page,
                panels,
                width,
                new Bands(
                        page,
                        lettering,
                        width,
                        CommonLooks.listed(scenes, page),
                        markerScale,
                        legendSide,
                        underFrames));
    }

    private PagePlan roomyPlan(double width) {
        PagePlan plan = plan(width);
        if (plan.hasRoom()) {
            return plan;
        }
        String cause = plan.grid.hasRoom()
                ? "at this width the page would be over 200in high; set a height"
                : panels.isLettered()
                        ? "the page has no room for " + scenes.size() + (scenes.size() == 1 ? " panel" : " panels")
                                + "; enlarge it, or make the font smaller"
                        : "the text leaves no room for the data; enlarge the page, or make the font smaller";
        throw new RefusedException(Notice.of(Notice.Kind.NO_ROOM, cause));
    }

    /** Graticules and insets depend on the scale, and take room that changes it. */
    private PagePlan settledPlan() {
        double width = page.width != null ? page.width : usualWidth();
        PagePlan alone = roomyPlan(width);
        boolean isLost = false;
        for (int panel = 0; panel < scenes.size(); panel++) {
            isLost |= scenes.get(panel).addGraticuleIfLost(alone.grid.viewport(panel));
        }
        alone = isLost ? roomyPlan(width) : alone;
        List<Viewport> first =
                IntStream.range(0, scenes.size()).mapToObj(alone.grid::viewport).toList();
        PagePlan plan = alone;
        double[] scales = new double[scenes.size()];
        Arrays.fill(scales, Double.POSITIVE_INFINITY);
        // Captions do not shrink with the data, so the places are found again at the scale that the last ones led to.
        for (int round = 0; round < 4; round++) {
            boolean moved = false;
            for (int panel = 0; panel < scenes.size(); panel++) {
                SharedView view = panels.views().get(panel);
                double scale = plan.grid.viewport(panel).scale();
                if (panels.views().indexOf(view) == panel && view.hasInsets() && scale < 0.95 * scales[panel]) {
                    scales[panel] = scale;
                    double room = first.get(panel).frame().width()
                            * scale
                            / first.get(panel).scale();
                    view.placeInsets(new InsetPlaces.Room(scale, room, pageShape(), plan.em));
                    moved = true;
                }
            }
            plan = moved ? roomyPlan(width) : plan;
        }
        return plan;
    }

    private double pageShape() {
        return page.width != null && page.height != null && !panels.isLettered()
                ? page.width / page.height
                : Targets.USUAL.width() / Targets.USUAL.height();
    }

    private Result result(PagePlan plan) {
        List<Viewport> viewports = new ArrayList<>();
        for (int panel = 0; panel < scenes.size(); panel++) {
            Scene scene = scenes.get(panel);
            Viewport view = plan.grid.viewport(panel);
            viewports.add(scene.settings().extent == null ? view : view.showing(scene.main()));
            scene.open(viewports.get(panel), plan.em);
        }
        // One legend serves all panels, so if any has dots, all have.
        if (markerScale != null
                || scenes.stream().anyMatch(scene -> !scene.style().outlinesMarkers())) {
            scenes.forEach(Scene::useDots);
        }
        List<Mark> marks = marks(plan, viewports);
        scenes.forEach(scene -> scene.notices(plan.bands.legend()).forEach(notices.ofPanel(scenes.indexOf(scene))));
        if (plan.grid.dropsTitles()) {
            notices.ofPage(Notice.of(Notice.Kind.NO_ROOM, "the panels are too narrow for their titles"));
        }
        lettering.report(notices::ofPage);
        Page laidOut = new Page(
                plan.width,
                plan.height(),
                decimals(),
                page.title.isBlank()
                        ? lettering.plain(lettering.language().word("figure"))
                        : lettering.plain(page.title),
                page.description.isBlank() ? description() : lettering.plain(page.description),
                page.style.background != null,
                marks);
        return new Result(laidOut, viewports.get(0), notices.all());
    }

    private List<Mark> marks(PagePlan plan, List<Viewport> viewports) {
        List<Mark> marks = new ArrayList<>();
        Colour background = page.style.background;
        if (background != null) {
            Path sheet = new PageBox(0, 0, plan.width, plan.height()).path();
            marks.add(new Mark.Group("background", List.of(new Mark.Outline(sheet, Style.filled(background)))));
        }
        DataStyle style = scenes.stream()
                .map(Scene::style)
                .filter(own -> own.ink().markers())
                .findFirst()
                .orElse(scenes.get(0).style());
        marks.addAll(plan.marks(Band.Side.TOP, style));
        for (int panel = 0; panel < scenes.size(); panel++) {
            List<Mark> own = new ArrayList<>(scenes.get(panel).marks(page.rasterises(points)));
            own.addAll(new FrameMarks(plan.grid, panel, plan.width).of(viewports.get(panel), notices.ofPanel(panel)));
            marks.addAll(panels.isLettered() ? List.of(new Mark.Group("panel", own)) : own);
        }
        marks.addAll(plan.grid.axisNames());
        marks.addAll(plan.marks(Band.Side.RIGHT, style));
        marks.addAll(plan.marks(Band.Side.BOTTOM, style));
        return marks;
    }

    /** Enough to hold a five-hundredth of the least radius. Beside markers in pixels, more only swell the file. */
    private int decimals() {
        double radius = scenes.stream()
                .mapToDouble(scene -> scene.style().radius())
                .min()
                .orElseThrow();
        int decimals = 2;
        for (double step = 0.01; step > radius / 500 && decimals < 4 && !page.rasterises(points); step /= 10) {
            decimals++;
        }
        return decimals;
    }

    private String description() {
        if (!panels.isLettered()) {
            return scenes.get(0).description();
        }
        StringJoiner text =
                new StringJoiner(" ").add(lettering.plain(lettering.language().counted("panels", scenes.size())));
        for (int panel = 0; panel < scenes.size(); panel++) {
            String title = scenes.get(panel).title();
            text.add("(" + Panel.letter(panel) + ")"
                    + (title.isBlank() ? "" : " " + lettering.plain(title.strip()) + ":"));
            text.add(scenes.get(panel).description());
        }
        return text.toString();
    }
}
