package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.geo.Extent;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.pattern.Points;
import org.simplesets.render.Canvas;
import org.simplesets.render.Path;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;
import org.simplesets.view.View;

/** Notes, rules and a host's layer in the views of a figure. */
class NotesTest {
    private static Plot plot() {
        Random random = new Random(1);
        Points.Builder rows = Points.builder();
        for (int i = 0; i < 60; i++) {
            rows.add(30 * (i % 3) + 10 * random.nextDouble(), 1000 * random.nextDouble(), "kind " + i % 3);
        }
        return Plot.builder(Dataset.of(rows.build(), Coordinates.xy("x (m)", "y (kg)")))
                .inset(new Extent(30, 400, 40, 550))
                .build();
    }

    private static List<Text> texts(Figure figure) {
        List<Text> texts = new ArrayList<>();
        figure.paint(new Canvas() {
            @Override
            public void group(String role, Rectangle2D clip, Consumer<Canvas> content) {
                content.accept(this);
            }

            @Override
            public void path(Path path, Style style, String category) {}

            @Override
            public void picture(Picture picture) {}

            @Override
            public void text(Text text) {
                texts.add(text);
            }
        });
        return texts;
    }

    static Rectangle2D box(Text text) {
        double width = TrueType.builtIn().width(text.string(), text.size());
        return new Rectangle2D.Double(text.x() - width / 2, text.y() - 0.7 * text.size(), width, 0.9 * text.size());
    }

    @Test
    void notesKeepClearOfEachOtherAndOfLabels() {
        FigureBuilder builder =
                plot().figureBuilder().width(Length.mm(140)).labels(true).legend(LegendPosition.NONE);
        IntStream.range(0, 6)
                .forEach(i -> builder.note(
                        i % 2 == 0 ? Note.at(5, 500 + i, "note " + i) : Note.arrow(5, 500 + i, "note " + i)));
        Figure figure = builder.note(Note.yRule(520, "note on the rule")).build();
        List<Rectangle2D> boxes = texts(figure).stream()
                .filter(text -> text.string().matches("(note|kind) .*"))
                .map(NotesTest::box)
                .toList();
        assertThat(boxes)
                .hasSize(10)
                .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
    }

    @Test
    void aNoteFollowsItsPlaceIntoAnInset() {
        List<View> views = new ArrayList<>();
        Figure figure = plot().figureBuilder()
                .note(Note.at(35, 480, "here"))
                .layerBelow((view, canvas) -> views.add(view))
                .build();
        View inset = views.stream()
                .filter(View::isInset)
                .reduce((first, last) -> last)
                .orElseThrow();
        assertThat(texts(figure))
                .filteredOn(text -> text.string().equals("here"))
                .singleElement()
                .matches(text -> inset.frame().contains(box(text)));
        for (View view : views) {
            Vector2D at = view.toPage(35, 480);
            assertThat(view.toData(at.getX(), at.getY()).distance(Vector2D.of(35, 480)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aNoteInAFarInsetLeavesTheMainViewAlone() {
        Points.Builder rows = Points.builder().add(-157.8, 21.3, "far");
        IntStream.range(0, 200).forEach(i -> rows.add(-100 + i % 20 / 2.0, 35 + i / 20, "near"));
        Plot plot = Plot.of(Dataset.of(rows.build(), Coordinates.lonLat()));
        Figure noted = plot.figureBuilder()
                .note(Note.at(-157.8, 21.3, "Honolulu on Oahu"))
                .build();
        assertThat(noted.extent()).isEqualTo(plot.figure().extent());
        assertThat(noted.warnings()).isEmpty();
    }

    @Test
    void theTextOfAnArrowStandsWhereItIsStated() {
        List<View> views = new ArrayList<>();
        Figure figure = plot().figureBuilder()
                .note(Note.arrow(5, 500, "there").withTextAt(20, 900))
                .layerBelow((view, canvas) -> views.add(view))
                .build();
        Vector2D at = views.get(0).toPage(20, 900);
        assertThat(texts(figure))
                .filteredOn(text -> text.string().equals("there"))
                .singleElement()
                .matches(text -> box(text).contains(at.getX(), at.getY()));
    }

    @Test
    void insetsCanBeResizedAndSnapIntoLine() {
        Plot plot = Plot.builder(Dataset.of(
                        Points.builder()
                                .add(0, 0, "a")
                                .add(100, 0, "b")
                                .add(0, 100, "b")
                                .build(),
                        Coordinates.plain()))
                .inset(new Extent(-4, -4, 4, 4))
                .inset(new Extent(96, -4, 104, 4))
                .build();
        List<View> views = new ArrayList<>();
        plot.figureBuilder()
                .width(Length.mm(120))
                .layerBelow((view, canvas) -> views.add(view))
                .insetStyle(InsetStyle.showing(Vector2D.ZERO)
                        .withCentre(Vector2D.of(30, 50))
                        .withSize(0.5))
                .insetStyle(InsetStyle.showing(Vector2D.of(100, 0))
                        .withCentre(Vector2D.of(80, 51))
                        .withSize(0.5))
                .build();
        assertThat(views.get(1).frame().getY()).isCloseTo(views.get(2).frame().getY(), within(1e-6));
        assertThat(unit(views.get(1)) / unit(views.get(0)))
                .isCloseTo(plot.drawing().insets().get(0).magnification() / 2, within(1e-6));
    }

    private static double unit(View view) {
        return view.toPage(1, 0).distance(view.toPage(0, 0));
    }

    @Test
    void theViewGrowsForANoteThatIsNearAndTellsOfOneThatIsFar() {
        Figure figure = plot().figureBuilder()
                .note(Note.at(-15, 0, "near"))
                .note(Note.at(900, 0, "far"))
                .note(Note.xRule(-900, ""))
                .build();
        assertThat(texts(figure)).extracting(Text::string).contains("near").doesNotContain("far");
        assertThat(figure.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("the note 'far' is not shown"),
                        warning -> assertThat(warning).startsWith("the rule at -900 is not shown"));
    }

    @Test
    void aNamedAxisShowsTheDataWhateverTheAspect() {
        assertThat(texts(plot().figureBuilder()
                        .axes(Axis.named("a"), Axis.named("b"))
                        .build()))
                .extracting(Text::string)
                .contains("800");
    }
}
