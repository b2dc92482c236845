package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.Series;
import org.simplesets.geo.Extent;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.notice.RefusedException;
import org.simplesets.render.Canvas;
import org.simplesets.render.Colour;
import org.simplesets.render.Markers;
import org.simplesets.render.Path;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

class PanelsTest {
    /** What a page shows. */
    private static final class Seen implements Canvas {
        final List<Text> texts = new ArrayList<>();
        final Map<String, Set<Colour>> colours = new TreeMap<>();
        final List<Vector2D> places = new ArrayList<>();
        int images;

        Seen(Figure figure) {
            figure.paint(this);
        }

        @Override
        public void group(String role, Rectangle2D clip, Consumer<Canvas> content) {
            content.accept(this);
        }

        @Override
        public void path(Path path, Style style, String category) {}

        @Override
        public void markers(Markers markers) {
            if (markers.category() != null) {
                colours.computeIfAbsent(markers.category(), key -> new HashSet<>())
                        .add(markers.style().fill());
                markers.forEach((x, y) -> places.add(Vector2D.of(x, y)));
            }
        }

        @Override
        public void text(Text text) {
            texts.add(text);
        }

        @Override
        public void rasterised(Picture image, Consumer<Canvas> content) {
            images++;
        }

        @Override
        public void picture(Picture picture) {}

        List<String> strings() {
            return texts.stream().map(Text::string).toList();
        }
    }

    private static FigureBuilder figure(String points) {
        return Figure.builder(Figures.draw(points));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 30})
    void allTextKeepsOnAPageOfExactSizeAndApart(int count) {
        Figure panel = figure("a 0 0; a 3 1; b 30 20")
                .axes(Axis.named("Mass"), Axis.named("Length"))
                .title("A long title ".repeat(9))
                .build();
        Figure page = Figure.panels(Collections.nCopies(count, panel))
                .width(Length.pt(500))
                .height(Length.pt(600))
                .title("Page")
                .build();
        assertThat(List.of(page.width(), page.height())).containsExactly(500.0, 600.0);
        Seen seen = new Seen(page);
        assertThat(seen.strings()).containsOnlyOnce("Page", "Mass", "Length", "a", "b", "(a)");
        assertThat(seen.strings().contains("(ad)")).isEqualTo(count == 30);
        assertTextKeepsOnThePageAndApart(page);
    }

    private static void assertTextKeepsOnThePageAndApart(Figure page) {
        List<PageBox> boxes = new ArrayList<>();
        for (Text text : new Seen(page).texts) {
            Text run = text.runs().get(0);
            double length = TrueType.builtIn().width(text.string(), text.size());
            double high = 0.8 * text.size();
            PageBox box = text.upwards()
                    ? PageBox.ofSize(run.x() - high, run.y() - length, high, length)
                    : PageBox.ofSize(run.x(), run.y() - high, length, high);
            assertThat(new PageBox(0, 0, page.width(), page.height()).contains(box))
                    .as(text.string())
                    .isTrue();
            assertThat(boxes).as(text.string()).noneMatch(box::overlaps);
            boxes.add(box);
        }
    }

    private static Figure row(Figure panel, int count, double width, boolean isShared) {
        return Figure.panels(Collections.nCopies(count, panel))
                .columns(count)
                .sharedScale(isShared)
                .width(Length.pt(width))
                .fontSize(Length.pt(8))
                .build();
    }

    private static FigureBuilder map(double west) {
        Dataset data =
                Dataset.of(List.of(0.0, 1.5, 3.0), Coordinates.lonLat(), at -> west + at, at -> 50 + at, at -> "a");
        return Plot.builder(data).build().figureBuilder();
    }

    @Test
    void aNarrowPanelHasItsTitleUnderItsLetter() {
        for (String title : List.of("AK", "Dream")) {
            Figure page = row(figure("a 0 0; a 9 9").title(title).build(), 4, 135, true);
            assertThat(new Seen(page).strings()).filteredOn(title::equals).hasSize(4);
            assertTextKeepsOnThePageAndApart(page);
        }
    }

    @Test
    void theScaleBarOfANarrowPanelKeepsOnThePageOrIsReported() {
        Figure panel = map(0).graticule(false).build();
        Set<Boolean> outcomes = new HashSet<>();
        for (int width = 100; width < 200; width += 5) {
            Figure page = row(panel, 4, width, false);
            assertTextKeepsOnThePageAndApart(page);
            boolean isReported = page.warnings().contains("there is no room for the scale bar");
            assertThat(new Seen(page).strings())
                    .filteredOn(text -> text.endsWith(" km"))
                    .hasSize(isReported ? 0 : 4);
            outcomes.add(isReported);
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void everyColumnOfASharedMapNamesTheSameMeridians() {
        for (double west = 100; west < 101; west += 0.25) {
            List<String> names = new Seen(row(map(west).graticule(true).build(), 3, 250, true))
                    .strings().stream().filter(text -> text.matches(".*°[EW]?")).toList();
            assertThat(names).isNotEmpty().allMatch(name -> Collections.frequency(names, name) == 3);
        }
    }

    @Test
    void aSharedViewHasOneScaleAndItsTicksLabelledOnce() {
        List<Figure> figures = Stream.of("a 0 0; a 10 0; a 0 10", "a 0 0; a 40 0; a 0 40")
                .map(points -> figure(points).axes(true).build())
                .toList();
        Seen shared = new Seen(Figure.panels(figures).columns(2).build());
        assertThat(span(shared, 3) / span(shared, 0)).isCloseTo(4, within(1e-9));
        assertThat(shared.texts)
                .filteredOn(text -> text.anchor() == Text.Anchor.END)
                .extracting(Text::string)
                .isNotEmpty()
                .doesNotHaveDuplicates();
        Seen free =
                new Seen(Figure.panels(figures).columns(2).sharedScale(false).build());
        assertThat(span(free, 3) / span(free, 0)).isLessThan(1.3);
    }

    private static double span(Seen seen, int from) {
        return Bounds2D.from(seen.places.subList(from, from + 3)).getDiagonal().getX();
    }

    @Test
    void aCategoryLooksTheSameInEveryPanelAndNestedPagesGiveTheirPanels() {
        Figure first = Figure.panels(List.of(
                        figure("b 0 0; c 9 9").build(), figure("a 0 0; c 9 9").build()))
                .build();
        Colour own = Colour.ofRgb(0x123456);
        Seen seen = new Seen(Figure.panels(
                        List.of(first, figure("c 0 0; d 9 9").colour("c", own).build()))
                .build());
        assertThat(seen.strings()).containsExactly("(a)", "(b)", "(c)", "a", "b", "c", "d");
        assertThat(seen.colours.values())
                .allMatch(colours -> colours.size() == 1)
                .doesNotHaveDuplicates();
        assertThat(seen.colours.get("c")).containsExactly(own);
    }

    @Test
    void aLaterChangeOfABuilderDoesNotReachItsFigure() {
        FigureBuilder builder = figure("a 0 0; a 9 9").title("Before").rasterMarkers(true);
        Figure figure = builder.build();
        builder.title("After").axes(true).rasterMarkers(false);
        Seen seen = new Seen(Figure.panels(List.of(figure, figure)).build());
        assertThat(seen.strings()).containsExactly("(a)", "Before", "(b)", "Before", "a");
        assertThat(seen.images).isEqualTo(2);
    }

    @Test
    void aNoticeNamesItsPanelAndACrampedPageIsRefused() {
        Figure cut = figure("a 0 0; a 30 30").extent(Figures.box(-2, -2, 9, 9)).build();
        assertThat(Figure.panels(List.of(figure("a 0 0").build(), cut)).build().warnings())
                .containsExactly("panel b: the extent leaves out 1 of 2 points");
        PanelsBuilder cramped = Figure.panels(Collections.nCopies(99, cut))
                .width(Length.mm(20))
                .height(Length.mm(20))
                .fontSize(Length.pt(8));
        assertThatThrownBy(cramped::build)
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("no room for 99 panels");
    }

    @Test
    void theMapsOfASeriesHaveOnePlaneAndOneRadius() {
        List<Dataset> members = Stream.of(0.0, 3.0)
                .map(shift -> Dataset.of(
                        List.of(0.0, 0.2, 0.5, 1 + shift),
                        Coordinates.lonLat(),
                        at -> at + shift,
                        at -> 50 + at * at,
                        at -> "a"))
                .toList();
        Series series = Series.of(members);
        List<Plot> plots = members.stream()
                .map(data ->
                        Plot.builder(data).series(series).chooseInsets(false).build())
                .toList();
        assertThat(plots.get(1).drawing().points().plane())
                .isEqualTo(plots.get(0).drawing().points().plane())
                .isNotEqualTo(Plot.builder(members.get(0)).points().plane());
        assertThat(plots.get(1).drawing().radius())
                .isEqualTo(plots.get(0).drawing().radius());
        assertThat(new Seen(Figure.panels(plots.stream().map(Plot::figure).toList())
                                .build())
                        .strings())
                .filteredOn(text -> text.endsWith(" km"))
                .hasSize(1);
    }

    @Test
    void aPageGrowsIfThatGivesItsMarkersTheirRims() {
        Figure panel = figure("a 0 0; a 45 65").build();
        List<Figure> nine = Collections.nCopies(9, panel);
        Figure small = figure("a 0 0; a 9 13").build();
        assertThat(Figure.panels(nine).build().height())
                .isEqualTo(Figure.panels(nine).columns(3).build().height());
        assertThat(Figure.panels(Collections.nCopies(9, small)).build().height())
                .isLessThan(Length.mm(180).points());
    }

    @Test
    void everyPanelHasTheTicksAtTheEndsOfItsExtent() {
        Figure panel = figure("a 9 9; a 30 30")
                .axes(true)
                .extent(Figures.box(0, 0, 60, 40))
                .build();
        for (int width = 170; width < 180; width++) {
            Figure page = Figure.panels(Collections.nCopies(3, panel))
                    .columns(3)
                    .width(Length.mm(width))
                    .build();
            assertThat(new Seen(page).strings())
                    .filteredOn(text -> text.matches("6?0"))
                    .hasSize(7);
        }
    }

    @Test
    void theScaleBarOfAnInsetKeepsToTheLeastFontSize() {
        Dataset data =
                Dataset.of(List.of(0.0, 0.01, 0.02, 1.0), Coordinates.lonLat(), at -> at, at -> 50 + at, at -> "a");
        Plot plot =
                Plot.builder(data).inset(Extent.parse("-0.05,49.95,0.05,50.05")).build();
        Figure figure = plot.figureBuilder().minFontSize(Length.pt(7)).build();
        assertThat(new Seen(figure).texts)
                .filteredOn(text -> text.string().matches("\\d+ k?m"))
                .hasSize(2)
                .allMatch(text -> text.size() >= 7);
    }
}
