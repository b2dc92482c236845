package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.style.Colours;
import org.simplesets.pattern.Points;
import org.simplesets.render.Canvas;
import org.simplesets.render.Colour;
import org.simplesets.render.Markers;
import org.simplesets.render.Path;
import org.simplesets.render.Pen;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;
import org.simplesets.view.View;

/** Colours, labels and markers by which a reader tells many categories. */
class TellingCategoriesTest {
    /** What a figure paints, by the role of the group around it. */
    private static final class Painted implements Canvas {
        final List<Text> labels = new ArrayList<>();
        final List<String> legend = new ArrayList<>();
        final List<Path> leaders = new ArrayList<>();
        final Map<String, Colour> fills = new TreeMap<>();
        final Map<String, Colour> dots = new TreeMap<>();
        final List<Double> radii = new ArrayList<>();
        private String role = "";

        Painted(Figure figure) {
            figure.paint(this);
        }

        @Override
        public void group(String own, Rectangle2D clip, Consumer<Canvas> content) {
            String outer = role;
            role = own;
            content.accept(this);
            role = outer;
        }

        @Override
        public void path(Path path, Style style, String category) {
            if (role.equals("labels")) {
                leaders.add(path);
            } else if (role.equals("shapes") && style.fill() != null) {
                fills.put(category, style.fill());
            }
        }

        @Override
        public void markers(Markers markers) {
            if (markers.category() != null) {
                dots.put(markers.category(), markers.style().fill());
                markers.forEach((x, y) -> radii.add(markers.circleRadius().orElse(0)));
            }
        }

        @Override
        public void halo(Text text, Style style) {}

        @Override
        public void text(Text text) {
            if (role.equals("labels")) {
                labels.add(text);
            } else if (role.matches("legend|size-key")) {
                legend.add(text.string());
            }
        }

        @Override
        public void picture(Picture picture) {}
    }

    private static Points.Builder clouds(int count, long seed) {
        Random random = new Random(seed);
        Points.Builder rows = Points.builder();
        for (int cloud = 0; cloud < count; cloud++) {
            double x = 100 * random.nextDouble();
            double y = 100 * random.nextDouble();
            for (int i = 0; i < 80; i++) {
                rows.add(
                        x + 3 * random.nextGaussian(),
                        y + 3 * random.nextGaussian(),
                        "k" + cloud + "x".repeat(3 + cloud % 9));
            }
        }
        return rows;
    }

    private static Plot plot(Points.Builder rows) {
        return Plot.builder(Dataset.of(rows.build(), Coordinates.plain()))
                .overview(true)
                .chooseInsets(false)
                .build();
    }

    private static double nearest(Collection<Colour> colours) {
        return colours.stream()
                .flatMapToDouble(a -> colours.stream().filter(b -> a != b).mapToDouble(b -> Colours.difference(a, b)))
                .min()
                .orElseThrow();
    }

    @Test
    void tenColoursDifferAndFollowTheNames() {
        Painted painted = new Painted(plot(clouds(10, 1)).figure());
        assertThat(painted.dots)
                .hasSize(10)
                .isEqualTo(new Painted(plot(clouds(10, 2)).figure()).dots);
        assertThat(nearest(painted.dots.values())).isGreaterThan(41);
        assertThat(nearest(painted.fills.values())).isGreaterThan(17);
        assertThat(painted.labels).isEmpty();
        assertThat(new Painted(plot(clouds(5, 1)).figure()).fills)
                .isEqualTo(new Painted(plot(clouds(5, 1))
                                .figureBuilder()
                                .palette(Palette.PAIRED)
                                .build())
                        .fills);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void labelsKeepApartAndLeadersEndOnTheirOwnShape(int seed) {
        Plot plot = plot(clouds(12 + 4 * seed, seed));
        List<View> views = new ArrayList<>();
        Painted painted = new Painted(plot.figureBuilder()
                .width(Length.mm(80 + 10 * seed))
                .layerBelow((view, canvas) -> views.add(view))
                .build());
        List<Rectangle2D> boxes = painted.labels.stream().map(NotesTest::box).toList();
        assertThat(boxes)
                .isNotEmpty()
                .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
        Map<String, String> names = new HashMap<>();
        painted.legend.forEach(entry -> names.put(entry.replaceFirst(": .*", ""), entry.replaceFirst(".*: ", "")));
        assertThat(plot.drawing().shapes())
                .allMatch(shape -> names.containsValue(shape.category())
                        || painted.labels.stream()
                                .anyMatch(label -> label.string().equals(shape.category())));
        List<Line2D> lines =
                painted.leaders.stream().map(TellingCategoriesTest::line).toList();
        for (Line2D leader : lines) {
            Text label = Collections.min(
                    painted.labels, Comparator.comparingDouble(text -> distance(NotesTest.box(text), leader.getP2())));
            Vector2D tip = views.get(views.size() - 1).toData(leader.getX1(), leader.getY1());
            assertThat(plot.drawing().shapes())
                    .filteredOn(shape -> shape.visible().contains(tip.getX(), tip.getY()))
                    .extracting(Shape::category)
                    .containsExactly(names.getOrDefault(label.string(), label.string()));
            assertThat(lines).filteredOn(leader::intersectsLine).hasSize(1);
        }
    }

    private static double distance(Rectangle2D box, Point2D to) {
        return to.distance(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), to.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), to.getY())));
    }

    private static Line2D line(Path path) {
        List<Point2D> ends = new ArrayList<>();
        path.trace(new Pen() {
            @Override
            public void move(double x, double y) {
                ends.add(new Point2D.Double(x, y));
            }

            @Override
            public void line(double x, double y) {
                move(x, y);
            }

            @Override
            public void curve(double x1, double y1, double x2, double y2, double x, double y) {}

            @Override
            public void close() {}
        });
        return new Line2D.Double(ends.get(0), ends.get(1));
    }

    @Test
    void aTailOfTinyCategoriesIsGreyUnlessThatIsTurnedOffOrAColourIsStated() {
        Points.Builder rows = clouds(11, 3);
        IntStream.range(0, 20).forEach(i -> rows.add(5 * i, 50, "tiny " + i));
        Plot plot = plot(rows);
        Figure figure =
                plot.figureBuilder().colour("tiny 7", Colour.ofRgb(0x123456)).build();
        Painted painted = new Painted(figure);
        assertThat(figure.warnings()).anyMatch(warning -> warning.startsWith("19 tiny categories"));
        assertThat(painted.legend).contains("other", "tiny 7").doesNotContain("tiny 1");
        assertThat(painted.dots)
                .containsEntry("tiny 7", Colour.ofRgb(0x123456))
                .containsEntry("tiny 1", painted.dots.get("tiny 2"));
        assertThat(new Painted(plot.figureBuilder().greyTail(false).build()).legend)
                .contains("tiny 1");
    }

    @Test
    void rowsAtOnePlaceShowByArea() {
        Points.Builder rows = Points.builder().add(9, 9, "b");
        IntStream.range(0, 25).forEach(i -> rows.add(0, 0, "a"));
        Plot plot = plot(rows);
        Painted painted = new Painted(plot.figure());
        assertThat(painted.radii.get(0) / painted.radii.get(1)).isCloseTo(5, within(1e-9));
        assertThat(painted.legend).containsSequence("Points at one place", "1", "5", "20");
        assertThat(Set.copyOf(
                        new Painted(plot.figureBuilder().markerCounts(false).build()).radii))
                .hasSize(1);
        assertThat(Set.copyOf(new Painted(
                                plot.figureBuilder().markerSize(Length.mm(1)).build())
                        .radii))
                .hasSize(1);
    }
}
