package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.simplesets.figure.Figures.box;
import static org.simplesets.figure.Figures.boxOf;
import static org.simplesets.figure.Figures.draw;
import static org.simplesets.figure.Figures.frame;
import static org.simplesets.figure.Figures.marks;
import static org.simplesets.figure.Figures.named;
import static org.simplesets.figure.Figures.numbered;
import static org.simplesets.figure.Figures.textBoxes;
import static org.simplesets.figure.Figures.texts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.simplesets.compare.SpanningTrees;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Figures.Painting;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.text.TextMark;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.render.Colour;
import org.simplesets.testdata.Sample;

class PageLayoutTest {
    private final Drawing pair = draw("a 0 0; b 20 10");

    @Test
    void hasTheSizeAskedFor() {
        Figure figure = Figure.builder(pair)
                .width(Length.mm(85))
                .height(Length.parse("2in"))
                .title("Title")
                .build();
        assertThat(figure.width()).isCloseTo(240.945, within(0.001));
        assertThat(figure.height()).isEqualTo(144);
    }

    @Test
    void choosesTheNarrowestUsualWidthThatShowsTheShapes() {
        assertThat(Figure.of(draw("a 0 0")).width()).isEqualTo(Length.mm(85).points());
        assertThat(Figure.of(draw("a 0 0; a 45 0")).width())
                .isEqualTo(Length.mm(120).points());
        assertThat(Figure.of(draw("a 0 0; a 450 0")).width())
                .isEqualTo(Length.mm(180).points());
    }

    @Test
    void tallDataStillFitsAJournalsPageWithTheLegendBesideIt() {
        Figure figure = Figure.of(draw("a 0 0; b 0 500"));
        assertThat(figure.height()).isLessThanOrEqualTo(Length.mm(230).points() + 1e-9);
        assertThat(textBoxes(figure, "legend"))
                .hasSize(2)
                .allMatch(box -> box.left() > frame(figure).right());
    }

    @Test
    void aBareExtentIsExactlyThePage() {
        Figure figure = Figure.builder(pair)
                .extent(box(-10, -10, 30, 20))
                .width(Length.pt(400))
                .legend(LegendPosition.NONE)
                .build();
        assertThat(figure.dataArea()).isEqualTo(new Rectangle2D.Double(0, 0, 400, 300));
        assertThat(figure.height()).isEqualTo(300);
        assertThat(marks(figure, "points", MarkerRun.class))
                .extracting(
                        m -> List.of(Figures.first(m).getX(), Figures.first(m).getY()))
                .containsExactly(List.of(100.0, 200.0), List.of(300.0, 100.0));
        assertThat(figure.warnings()).isEmpty();
    }

    @Test
    void anExtentCutsShapesOffAndSaysWhatItLeavesOut() {
        Figure figure = Figure.builder(draw("a 0 0; b 50 0"))
                .extent(box(-2, -0.5, 2, 2))
                .legend(LegendPosition.BOTTOM)
                .build();
        assertThat(marks(figure, "shapes", Mark.Outline.class)).hasSize(1);
        assertThat(Painting.of(figure, 1).at(0, -0.54)).isEqualTo(Colour.WHITE.rgb());
        assertThat(texts(figure, "legend")).containsExactly("a");
        assertThat(figure.warnings()).containsExactly("the extent leaves out 1 of 2 points");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BOTTOM", "RIGHT"})
    void theLegendWrapsSixtyCategories(LegendPosition position) {
        Figure figure = Figure.builder(numbered(60))
                .labels(false)
                .width(Length.mm(85))
                .legend(position)
                .build();
        assertThat(texts(figure, "legend")).hasSize(60).startsWith("category 0", "category 1", "category 2");
        assertThat(figure.warnings()).isEmpty();
        assertTidy(figure);
    }

    @Test
    void theLegendCountsWhatItHasNoRoomFor() {
        Figure figure = Figure.of(numbered(500));
        assertThat(texts(figure, "legend")).hasSize(37).endsWith("and 464 more");
        assertThat(figure.notices())
                .anyMatch(notice ->
                        notice.count() == 464 && notice.advised(Setting.TOP).isPresent());
    }

    @Test
    void longTextWrapsWithoutLosingAWord() {
        String words =
                "a rather long name that no single line could hold, ".repeat(2).strip();
        Figure figure =
                Figure.builder(named(List.of(words))).title(words + "\nsecond").build();
        assertThat(String.join(" ", texts(figure, "legend"))).isEqualTo(words);
        assertThat(texts(figure, "title")).hasSizeGreaterThan(2).endsWith("second");
        assertTidy(figure);
    }

    @Test
    void endlessTextIsCutShortWithAWarning() {
        Figure figure = Figure.builder(named(List.of("x".repeat(100_000))))
                .title("word\n".repeat(100))
                .build();
        assertThat(texts(figure, "title")).hasSize(6).last().asString().endsWith("...");
        assertThat(texts(figure, "legend")).hasSize(8).last().asString().endsWith("...");
        assertThat(figure.warnings()).singleElement().asString().startsWith("text is cut short");
        assertTidy(figure);
    }

    @Test
    void ticksStandAtTheirValuesInTheDatasOwnUnits() {
        Figure figure = Figure.builder(pair)
                .axes(Axis.named("mm"), Axis.named("g").showing(100, 3000))
                .build();
        MarkerRun marker = marks(figure, "points", MarkerRun.class).get(1);
        assertThat(marks(figure, "axes", TextMark.class))
                .anyMatch(text -> text.string().equals("20")
                        && Math.abs(text.x() - Figures.first(marker).getX()) < 1e-9)
                .anyMatch(text -> text.string().equals("4000")
                        && Math.abs(text.y()
                                        - Lettering.baseline(
                                                Figures.first(marker).getY(), text.size()))
                                < 1e-9);
    }

    @Test
    void theScaleBarIsAsLongAsItSays() {
        Figure figure = Figure.builder(pair)
                .extent(box(0, 0, 40, 20))
                .width(Length.pt(400))
                .scaleBar(250)
                .build();
        assertThat(texts(figure, "scale-bar")).containsExactly("2 km");
        assertThat(boxOf(marks(figure, "scale-bar", Mark.Outline.class).get(0).path())
                        .width())
                .isCloseTo(80, within(1e-9));
    }

    @Test
    void everyCategoryIsLabelledBesideItsLargestShape() {
        Drawing drawing =
                draw("a 0 0; a 30 20; a 33 20; b 0 20; b 3 20; b 30 0", Pattern.bank(1, 2), Pattern.bank(3, 4));
        Figure figure = Figure.builder(drawing).labels(true).build();
        PageBox frame = frame(figure);
        assertThat(marks(figure, "labels", TextMark.class))
                .hasSize(2)
                .allMatch(text -> text.y() < frame.centreY()
                        && (text.x() > frame.centreX()) == text.string().equals("a"));
    }

    @Test
    void randomSettingsGiveATidyPage() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            Points.Builder points = Points.builder();
            double wide = Math.pow(10, 3 * random.nextDouble());
            double high = Math.pow(10, 3 * random.nextDouble());
            double offset = random.nextBoolean() ? 0 : 1e7;
            for (int i = random.nextInt(12); i >= 0; i--) {
                points.add(
                        offset + wide * random.nextDouble(),
                        high * random.nextDouble(),
                        "name ".repeat(random.nextInt(4)) + i);
            }
            assertTidy(randomly(Figure.builder(draw(points.build())), random).build());
        }
    }

    private static FigureBuilder randomly(FigureBuilder builder, Random random) {
        builder.width(Length.mm(20 + random.nextInt(200)))
                .legend(LegendPosition.values()[random.nextInt(4)])
                .title("A title ".repeat(random.nextInt(8)))
                .palette(Palette.values()[random.nextInt(3)])
                .labels(random.nextBoolean());
        if (random.nextBoolean()) {
            builder.height(Length.mm(20 + random.nextInt(200)));
        }
        return switch (random.nextInt(3)) {
            case 0 ->
                builder.axes(
                        Axis.named("Flipper length (mm)"),
                        Axis.named("Body mass (g)").showing(1000, 0));
            case 1 -> builder.scaleBar(1000 * random.nextDouble());
            default -> builder;
        };
    }

    /** All ink is on the page and printable, text touches no other text and no marker, and the legend no data. */
    private static void assertTidy(Figure figure) {
        PageBox page = new PageBox(0, 0, figure.width(), figure.height());
        List<PageBox> texts = textBoxes(figure, "");
        assertThat(texts).allMatch(page::contains);
        for (int i = 0; i < texts.size(); i++) {
            assertThat(texts.subList(0, i))
                    .as("text over %s", texts(figure, "").get(i))
                    .noneMatch(texts.get(i)::overlaps);
        }
        assertThat(textBoxes(figure, "legend")).noneMatch(frame(figure)::overlaps);
        for (Mark.Outline outline : marks(figure, "", Mark.Outline.class)) {
            assertThat(page.contains(boxOf(outline.path()))).isTrue();
            assertThat(outline.style().stroke() == null || outline.style().width() >= 0.25)
                    .isTrue();
        }
        for (MarkerRun markers : marks(figure, "points", MarkerRun.class)) {
            PageBox marker = PageBox.ofSize(
                            Figures.first(markers).getX(),
                            Figures.first(markers).getY(),
                            0,
                            0)
                    .grown(markers.circleRadius().orElse(boxOf(markers.symbol()).width() / 2));
            assertThat(page.contains(marker)).isTrue();
            assertThat(texts).noneMatch(marker::overlaps);
            assertThat(markers.style().stroke() == null || markers.style().width() >= 0.25)
                    .isTrue();
        }
    }

    @Test
    void aLinkToAFarPointIsShortenedOutOfSight() {
        Drawing far = SpanningTrees.defaults()
                .withRadius(1)
                .draw(Drawings.points(Sample.parse("a 0 0; a 1e7 0; b 5 -4; b 5 4")));
        Figure figure = Figure.builder(far).extent(box(-5, -5, 15, 5)).build();
        List<PageBox> links = marks(figure, "shapes", Mark.Outline.class).stream()
                .map(mark -> boxOf(mark.path()))
                .toList();
        assertThat(links).hasSize(2).allMatch(link -> link.width() < 2 * figure.width());
        assertThat(links).anyMatch(link -> link.right() > frame(figure).right());
    }

    @Test
    void refusesWhatCannotBeLaidOut() {
        assertRefused(builder -> builder.width(Length.mm(2)), "the width must be from 5mm to 200in, but is 2mm");
        assertRefused(builder -> builder.opacity(Double.NaN), "NaN");
        assertRefused(builder -> builder.extent(box(0, 0, 0, 1)), "needs a width and a height");
        assertRefused(builder -> builder.extent(box(0, 0, 1e-9, 1e-9)), "the extent is too small");
        assertRefused(builder -> builder.extent(box(0, 0, 1, 1e6)), "set a height");
        assertRefused(
                builder -> builder.height(Length.mm(10)).fontSize(Length.pt(40)).title("T"), "no room for the data");
        assertRefused(builder -> builder.font(new byte[] {'O', 'T', 'T', 'O'}), "the font is damaged");
    }

    private void assertRefused(UnaryOperator<FigureBuilder> setting, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> setting.apply(Figure.builder(pair)).build())
                .withMessageContaining(message);
    }

    @Test
    void warnsOfMissingCharactersAndUnknownCategories() {
        Figure figure = Figure.builder(named(List.of("Ελλάδα", "Москва", "東 😀")))
                .colour("Rome", Color.RED)
                .build();
        assertThat(figure.warnings())
                .containsExactly(
                        "a colour is set for 'Rome', but no point has that category",
                        "the font Liberation Sans lacks '東' (U+6771), '😀' (U+1F600); choose another font");
    }
}
