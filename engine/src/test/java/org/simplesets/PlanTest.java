package org.simplesets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.simplesets.internal.drawing.Drawings.checked;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.compare.ConvexHulls;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Length;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.figure.views.MarkerPlaces;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.run.Execution;
import org.simplesets.testdata.Family;

/** The level of detail, and the plan that records it. */
class PlanTest {
    private static final Dataset MIXED = new Planted(1)
            .cloud(1000, 30, 40, 9, "a")
            .cloud(1000, 60, 45, 9, "b")
            .data();

    private static Dataset of(Family family, int count) {
        return Dataset.of(Drawings.points(family.generate(count, 1)), Coordinates.plain());
    }

    @Test
    void whatStaysReadableHasFullDetail() {
        Plot plot = Plot.of(of(Family.MAP, 90));
        assertThat(plot.plan().isOverview()).isFalse();
        assertThat(plot.drawing().points().background()).isEmpty();
        assertThat(Plot.of(MIXED).plan().isOverview()).isTrue();
        assertThat(SimpleSets.defaults().draw(MIXED.rows()).points()).isEqualTo(MIXED.rows());
    }

    @Test
    void tracksHaveFullDetail() {
        Planted planted = new Planted(2);
        Random random = new Random(2);
        for (int track = 0; track < 8; track++) {
            double x = 100 * random.nextDouble();
            double y = 100 * random.nextDouble();
            double heading = 6.28 * random.nextDouble();
            for (int step = 0; step < 150; step++) {
                heading += 0.1 * random.nextGaussian();
                x += Math.cos(heading);
                y += Math.sin(heading);
                planted.add(x, y, "track " + track);
            }
        }
        assertThat(Plot.of(planted.data()).plan().isOverview()).isFalse();
    }

    static Stream<UnaryOperator<PlotBuilder>> fullDetail() {
        return Stream.of(
                plot -> plot.overview(false),
                plot -> plot.method(SimpleSets.builder().radius(0.5).build()),
                plot -> plot.method(SimpleSets.builder().time(3).build()),
                plot -> plot.method(SimpleSets.builder().fuse(false).build()),
                plot -> plot.method(ConvexHulls.defaults()),
                plot -> plot.series(Series.of(List.of(MIXED))));
    }

    @ParameterizedTest
    @MethodSource
    void fullDetail(UnaryOperator<PlotBuilder> stating) {
        assertThat(stating.apply(Plot.builder(MIXED)).build().drawing().looseCount())
                .isZero();
    }

    static Stream<UnaryOperator<PlotBuilder>> besideAnOverviewTheSamePointsAreLoose() {
        return Stream.of(
                plot -> plot.method(SimpleSets.builder().radius(0.4).build()),
                plot -> plot.method(SimpleSets.builder().time(2).build()),
                plot -> plot.method(ConvexHulls.defaults()),
                plot -> plot.method(points -> SimpleSets.defaults().draw(points)));
    }

    @ParameterizedTest
    @MethodSource
    void besideAnOverviewTheSamePointsAreLoose(UnaryOperator<PlotBuilder> stating) {
        assertThat(stating.apply(Plot.builder(MIXED).overview(true))
                        .build()
                        .drawing()
                        .points())
                .isEqualTo(Plot.of(MIXED).drawing().points());
    }

    @Test
    void aTimeBesideAnOverviewIsThatOfThePartition() {
        Drawing drawing = checked(Plot.builder(MIXED)
                .overview(true)
                .method(SimpleSets.builder().time(1).build())
                .build()
                .drawing());
        assertThat(drawing.partition().time()).hasValue(1);
        assertThat(drawing.partition().patterns()).hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void smallShapesAreLeftLoose(boolean overview) {
        Plot plot = Plot.builder(of(Family.MAP, 600))
                .overview(overview)
                .minPoints(12)
                .build();
        Drawing drawing = checked(plot.drawing());
        assertThat(drawing.shapes()).isNotEmpty().allMatch(shape -> MarkerPlaces.sizeOf(shape, drawing) >= 12);
        assertThat(drawing.points().size() + drawing.looseCount()).isEqualTo(600);
        assertThat(plot.notices()).extracting(Notice::kind).containsExactly(Notice.Kind.LOOSE_POINTS);
        assertThat(Plot.builder(of(Family.MAP, 60))
                        .overview(overview)
                        .minPoints(61)
                        .build()
                        .notices())
                .extracting(Notice::kind)
                .containsExactly(Notice.Kind.NO_SHAPES);
    }

    static Stream<PlotBuilder> aStoredPlanGivesTheSameDrawing() {
        Dataset chart = Dataset.of(MIXED.rows(), Coordinates.xy("Mass (g)", "Length (mm)"));
        return Stream.of(
                Plot.builder(chart),
                Plot.builder(chart).width(Length.mm(60)).minPoints(5),
                Plot.builder(chart).panelOf(4, 2),
                Plot.builder(chart).overview(false),
                Plot.builder(chart)
                        .method(SimpleSets.builder().radius(1).time(3).build()));
    }

    @ParameterizedTest
    @MethodSource
    void aStoredPlanGivesTheSameDrawing(PlotBuilder builder) {
        Dataset chart = Dataset.of(MIXED.rows(), Coordinates.xy("Mass (g)", "Length (mm)"));
        Plot first = builder.build();
        Plan stored = Plan.parse(first.plan().toString());
        assertThat(stored).isEqualTo(first.plan());
        assertThat(Plot.builder(chart).plan(stored).build().drawing()).isEqualTo(first.drawing());
        assertThat(builder.plan(Plan.of(first.choices())).build().drawing()).isEqualTo(first.drawing());
    }

    @Test
    void aPlanCanBeEdited() {
        Plan plan = Plot.of(MIXED).plan().with(Choice.of(Setting.RADIUS, 0.25));
        assertThat(plan.number(Setting.RADIUS)).hasValue(0.25);
        assertThat(Plot.builder(MIXED).plan(plan).build().drawing().radius()).isEqualTo(0.25);
        Plan full = plan.with(Choice.of(Setting.NO_OVERVIEW)).without(Setting.RADIUS);
        assertThat(Plot.builder(MIXED).plan(full).build().drawing().looseCount())
                .isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plan.parse("girth 3"))
                .withMessageContaining("girth");
    }

    @Test
    void aSeriesSharesItsLevelAndRadius() {
        List<Dataset> members = List.of(MIXED, Planted.some(MIXED, row -> row % 40 == 0));
        Series series = Series.of(members);
        List<Drawing> drawings = members.stream()
                .map(member -> Plot.builder(member)
                        .series(series)
                        .panelOf(2, 0)
                        .build()
                        .drawing())
                .toList();
        assertThat(drawings).allMatch(drawing -> drawing.overviewPage().isPresent());
        assertThat(drawings.get(1).radius()).isEqualTo(drawings.get(0).radius());
    }

    @Test
    void allWorkRunsWhereTheCallerSays() {
        Set<String> stages = new ConcurrentSkipListSet<>();
        Execution heard = Execution.sequential().reportingTo((stage, share) -> stages.add(stage));
        Plot.builder(MIXED).method(SimpleSets.defaults().withExecution(heard)).build();
        assertThat(stages).contains("surveying", "fencing");
    }

    @Test
    void settingsAreValues() {
        assertThat(SimpleSets.builder().radius(2).build())
                .isEqualTo(SimpleSets.defaults().withRadius(2).withExecution(Execution.sequential()))
                .hasSameHashCodeAs(SimpleSets.defaults().withRadius(2))
                .isNotEqualTo(SimpleSets.defaults());
    }
}
