package org.simplesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.compare.LineSets;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.figure.Figures;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class PlotTest {
    private record Place(double east, double north, String kind) {}

    /** A square of 10 km in Berlin. */
    private static final List<Place> BERLIN = List.of(
            new Place(13.3, 52.475, "a"),
            new Place(13.4473, 52.475, "a"),
            new Place(13.3, 52.5649, "b"),
            new Place(13.4473, 52.5649, "b"));

    private static Dataset data(List<Place> places, Coordinates coordinates) {
        return Dataset.of(places, coordinates, Place::east, Place::north, Place::kind);
    }

    private static Points points(Sample sample) {
        return Points.of(sample.xs(), sample.ys(), sample.categories());
    }

    @Test
    void aSquareOnTheGroundIsSquareAndHasATrueScaleBar() {
        Plot plot = Plot.of(data(BERLIN, Coordinates.lonLat()));
        Vector2D size = plot.drawing().points().bounds().getDiagonal();
        assertThat(size.getX()).isCloseTo(10_000, within(20.0));
        assertThat(size.getY()).isCloseTo(10_000, within(20.0));
        assertThat(Figures.texts(plot.figure(), "scale-bar")).containsExactly("2 km");
        assertThat(Figures.texts(plot.figure(), "axes")).isEmpty();
    }

    @Test
    void unlikeUnitsAreStretchedUnlessTheRadiusIsStated() {
        Dataset data = data(
                List.of(new Place(0, 0, "a"), new Place(4000, 30, "a")), Coordinates.xy("Mass (g)", "Length (mm)"));
        Plot chosen = Plot.of(data);
        assertThat(chosen.choices()).contains(Choice.of(Setting.ASPECT, 100));
        assertThat(Figures.texts(chosen.figure(), "axes")).contains("Mass (g)", "Length (mm)", "4000", "20");
        assertThat(Plot.builder(data)
                        .method(LineSets.defaults().withRadius(5))
                        .points()
                        .y(1))
                .isEqualTo(30);
    }

    @Test
    void itsChoicesGiveThePlotAgain() {
        Dataset data = Dataset.of(points(Family.CLUSTERS.generate(2000, 1)), Coordinates.plain());
        Plot plot = Plot.of(data);
        TunableMethod stated = SimpleSets.defaults();
        for (Choice choice : plot.choices()) {
            stated = stated.with(choice);
        }
        Plot again = Plot.builder(data).method(stated).build();
        assertThat(again.drawing()).isEqualTo(plot.drawing()).hasSameHashCodeAs(plot.drawing());
        assertThat(again.choices()).isEmpty();
    }

    @Test
    void plotsOverTimeAreThoseOfEachTime() {
        Dataset data = Dataset.of(points(Family.MAP.generate(100, 1)), Coordinates.plain());
        Plot early = Plot.builder(data)
                .method(SimpleSets.builder().time(6).build())
                .buildOverTime()
                .apply(3);
        Plot direct =
                Plot.builder(data).method(SimpleSets.builder().time(3).build()).build();
        assertThat(early.drawing()).isEqualTo(direct.drawing());
        assertThat(early.choices()).isEqualTo(direct.choices());
    }

    @Test
    void anExtentTurnsTheMapAndFramesTheFigure() {
        Dataset world = data(
                List.of(new Place(-100, 10, "a"), new Place(0, 20, "a"), new Place(120, 0, "b")), Coordinates.lonLat());
        Extent pacific = new Extent(100, -30, -80, 30);
        assertThat(Plot.builder(world).extent(pacific).build().figure().notices())
                .singleElement()
                .matches(notice -> notice.kind() == Notice.Kind.POINTS_OUTSIDE && notice.count() == 1);
        assertThatThrownBy(() -> Plot.of(world).figureBuilder().extent(pacific))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("draw the points again with this extent");
    }

    @Test
    void aRefusalHasARadiusThatWorks() {
        Points crowd = points(Family.UNIFORM.generate(600, 1));
        SimpleSets unmerged = SimpleSets.builder().time(0).build();
        Notice notice = catchThrowableOfType(
                        RefusedException.class, () -> unmerged.withRadius(500).draw(crowd))
                .notice();
        assertThat(notice.kind()).isEqualTo(Notice.Kind.TOO_CROWDED);
        double working = notice.advised(Setting.RADIUS).orElseThrow();
        assertThat(notice.message()).contains(String.valueOf(working));
        assertThat(Crowding.isCrowded(unmerged.withRadius(working).partition(crowd), working))
                .isFalse();
    }

    @Test
    void aPartitionIsDrawnAtItsOwnRadiusUnlessAnotherIsStated() {
        Partition partition = SimpleSets.defaults().withRadius(0.123).partition(points(Family.MAP.generate(50, 1)));
        assertThat(SimpleSets.defaults().draw(partition).radius()).isEqualTo(0.123);
        assertThat(SimpleSets.defaults().withRadius(0.5).draw(partition).radius())
                .isEqualTo(0.5);
    }

    @Test
    void objectsAreReadAsRowsOfAFileAre() {
        Dataset data = data(
                List.of(new Place(0, 0, " cafe\u0301"), new Place(1, 1, null), new Place(2, 0, "café")),
                Coordinates.plain());
        assertThat(data.rows().categories()).containsExactly("(none)", "café");
        assertThat(Plot.of(data).notices())
                .satisfiesExactly(
                        missing -> assertThat(missing.lines()).containsExactly(2L),
                        hint -> assertThat(hint.kind()).isEqualTo(Notice.Kind.DOUBTFUL_CATEGORY));
    }

    @ParameterizedTest
    @CsvSource({"52.5, 113.4", "NaN, 0", "361, 0"})
    void anObjectThatIsNotOnEarthIsRefusedByItsPlace(double east, double north) {
        List<Place> places = List.of(BERLIN.get(0), new Place(east, north, "a"));
        assertThat(catchThrowableOfType(RefusedException.class, () -> data(places, Coordinates.lonLat()))
                        .notice()
                        .line())
                .hasValue(2);
    }

    @Test
    void valuesDifferInAnythingThatShows() {
        Points points = points(Sample.parse("a 0 0; b 1 2"));
        assertThat(points)
                .isEqualTo(points(Sample.parse("a -0 0; b 1 2")))
                .isNotEqualTo(points(Sample.parse("b 0 0; a 1 2")))
                .isNotEqualTo(points(Sample.parse("a 0 0; b 1 3")))
                .isNotEqualTo(points.withPlane(ChartPlane.of("x", "y", 1)));
        assertThat(SimpleSets.defaults().withRadius(1).draw(points))
                .isNotEqualTo(SimpleSets.defaults().withRadius(2).draw(points));
    }

    @Test
    void aNoticeSpeaksInTheCallersTerms() {
        Notice notice = Notice.of(Notice.Kind.OUTLIERS, "'[x]' is far; set ", Choice.of(Setting.VERTEX_RADIUS, 2e23));
        assertThat(notice.message()).isEqualTo("'[x]' is far; set [vertex radius 2e23]");
        assertThat(notice.message(choice -> choice.setting().name())).isEqualTo("'[x]' is far; set VERTEX_RADIUS");
    }

    @Test
    void theRowsWithoutACategoryTakeNoPlaceAmongTheLargest() {
        List<String> kinds = List.of("", "", "", "a", "a", "b");
        Dataset data = Dataset.of(List.of(0, 1, 2, 3, 4, 5), Coordinates.plain(), i -> i, i -> 0, kinds::get);

        assertThat(data.withShapesForTop(1).rows().categories()).containsExactly("a");
    }
}
