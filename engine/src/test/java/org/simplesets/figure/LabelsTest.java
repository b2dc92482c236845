package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.text.TextMark;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.render.Colour;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class LabelsTest {
    /** Sixteen squares of points that nearly touch. */
    private static Drawing packed() {
        Points.Builder points = Points.builder();
        for (int i = 0; i < 16 * 4; i++) {
            int square = i / 4;
            int line = square / 4;
            points.add(
                    13 * (square % 4) + 10 * (i % 2),
                    13 * line + (i % 4 < 2 ? 0 : 10),
                    "Group " + (char) ('A' + square));
        }
        return Figures.draw(
                points.build(),
                IntStream.range(0, 16)
                        .mapToObj(square -> Pattern.island(4 * square, 4 * square + 1, 4 * square + 2, 4 * square + 3))
                        .toArray(Pattern[]::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {85, 180})
    void packedShapesHoldTheirOwnNames(int millimetres) {
        Drawing drawing = packed();
        Figure figure = Figure.builder(drawing)
                .labels(true)
                .legend(LegendPosition.NONE)
                .width(Length.mm(millimetres))
                .build();
        assertThat(figure.notices()).isEmpty();
        for (Shape shape : drawing.shapes()) {
            Bounds2D bounds = shape.outline().bounds().orElseThrow();
            Vector2D from = Figures.onPage(figure, bounds.getMin());
            Vector2D to = Figures.onPage(figure, bounds.getMax());
            PageBox own = new PageBox(from.getX(), to.getY(), to.getX(), from.getY());
            assertThat(Figures.marks(figure, "labels", TextMark.class))
                    .filteredOn(text -> text.string().equals(shape.category()))
                    .isNotEmpty()
                    .allMatch(text -> own.contains(Figures.boxOf(text.outline())));
        }
    }

    @Test
    void namesOfPointsNeverOverlapAndThoseLeftOutAreCounted() {
        Sample sample = Family.MAP.generate(300, 1);
        Points.Builder points = Points.builder();
        for (int row = 0; row < sample.size(); row++) {
            points.add(sample.xs()[row], sample.ys()[row], sample.categories()[row], "Station " + row);
        }
        FigureBuilder builder = Figure.builder(Figures.draw(points.build())).width(Length.mm(100));
        Figure figure = builder.build();
        List<PageBox> boxes =
                Figures.textBoxes(figure, "point-labels").stream().distinct().toList();
        assertThat(boxes).hasSizeGreaterThan(30);
        assertThat(figure.notices()).singleElement().extracting(Notice::count).isEqualTo(300L - boxes.size());
        for (PageBox box : boxes) {
            assertThat(boxes).filteredOn(box::overlaps).containsExactly(box);
            for (int row = 0; row < sample.size(); row++) {
                Vector2D at = Figures.onPage(figure, Vector2D.of(sample.xs()[row], sample.ys()[row]));
                assertThat(box.contains(at.getX(), at.getY())).isFalse();
            }
        }
        assertThat(Figures.texts(builder.pointLabels(false).build(), "point-labels"))
                .isEmpty();
    }

    @Test
    void aNameInsideAPaleShapeIsBlackOnADarkPageToo() {
        Drawing wide = Figures.draw("a 0 0; a 40 0; a 40 40; a 0 40", Pattern.island(0, 1, 2, 3));
        Figure figure =
                Figure.builder(wide).labels(true).background(Color.BLACK).build();

        assertThat(Figures.marks(figure, "labels", TextMark.class))
                .extracting(TextMark::colour)
                .containsExactly(Colour.BLACK);
    }

    @Test
    void aLeaderStartsInsideItsShapeAndMeetsNoOtherByItsName() {
        Drawing drawing = Figures.numbered(30);
        Figure figure = Figure.builder(drawing)
                .fontSize(Length.pt(12))
                .labels(true)
                .legend(LegendPosition.NONE)
                .extent(Figures.box(-12, -10, 48, 18))
                .build();
        double radius =
                figure.dataArea().getWidth() / figure.extent().getDiagonal().getX();
        List<Point2D> centres = IntStream.range(0, 30)
                .mapToObj(point -> Figures.onPage(
                        figure,
                        Vector2D.of(drawing.points().x(point), drawing.points().y(point))))
                .<Point2D>map(at -> new Point2D.Double(at.getX(), at.getY()))
                .toList();
        assertThat(Figures.marks(figure, "labels", Mark.Outline.class).stream()
                        .map(outline -> Figures.segments(outline.path()))
                        .filter(segments -> segments.size() == 1)
                        .map(segments -> segments.get(0)))
                .hasSizeGreaterThan(5)
                .allMatch(leader -> centres.stream().anyMatch(centre -> centre.distance(leader.getP1()) < 0.9 * radius))
                .allMatch(
                        leader -> centres.stream().allMatch(centre -> centre.distance(leader.getP2()) > 1.5 * radius));
    }
}
