package org.simplesets.internal.compare.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.simplesets.internal.drawing.Drawings.points;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.simplesets.compare.ClusterSets;
import org.simplesets.internal.sites.Sites;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class ClustersTest {
    private final GeometryFactory factory = new GeometryFactory();

    private static SkeletonGraph skeleton(Sites sites, double beta) {
        return new BetaSkeleton(sites, beta).graph(Double.POSITIVE_INFINITY).orElseThrow();
    }

    private static Coordinate at(Sites sites, int site) {
        return new Coordinate(sites.xs[site], sites.ys[site]);
    }

    @ParameterizedTest
    @CsvSource({
        "MAP, 0.534",
        "UNIFORM, 0.1",
        "CLUSTERS, 0.534",
        "CLUSTERS, 1",
        "GRID, 0.534",
        "ROUNDED, 0.534",
        "MAP, 1.7"
    })
    void theSkeletonIsThatOfTheDefinition(Family family, double beta) {
        Sites sites = new Sites(points(family.generate(150, 4)));
        List<List<Integer>> expected = new ArrayList<>();
        for (int a = 0; a < sites.count(); a++) {
            for (int b = a + 1; b < sites.count(); b++) {
                if (sites.categories[a] == sites.categories[b] && isVacant(sites, at(sites, a), at(sites, b), beta)) {
                    expected.add(List.of(a, b));
                }
            }
        }
        SkeletonGraph graph = skeleton(sites, beta);
        assertThat(IntStream.range(0, graph.edgeCount()).mapToObj(edge -> List.of(graph.from(edge), graph.to(edge))))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aDenseSkeletonOnACircleIsRefusedWithABetaThatWorks() {
        Points.Builder circle = Points.builder();
        IntStream.range(0, 1000)
                .forEach(i -> circle.add(Math.cos(Math.PI * i / 500), Math.sin(Math.PI * i / 500), "a"));
        Notice notice = catchThrowableOfType(RefusedException.class, () -> Clusters.of(circle.build(), 0.534))
                .notice();
        assertThat(notice.kind()).isEqualTo(Notice.Kind.TOO_CROWDED);
        assertThat(Clusters.of(circle.build(), notice.advised(Setting.BETA).orElseThrow())
                        .beta())
                .isEqualTo(1);
    }

    @Test
    void thousandsOfCategoriesAtTwoPlacesAreRefusedWithoutAdvice() {
        Points.Builder points = Points.builder();
        IntStream.range(0, 4500).forEach(i -> points.add(0, 0, "c" + i).add(1, 0, "c" + i));
        Notice notice = catchThrowableOfType(RefusedException.class, () -> Clusters.of(points.build(), 0.9))
                .notice();
        assertThat(notice.kind()).isEqualTo(Notice.Kind.TOO_CROWDED);
        assertThat(notice.advice()).isEmpty();
    }

    /** Whether no other location is in both of the two discs. */
    private static boolean isVacant(Sites sites, Coordinate p, Coordinate q, double beta) {
        double radius = p.distance(q) / 2 * (beta > 1 ? beta : 1 / beta);
        double along = beta > 1 ? (beta - 1) / 2 : 0;
        double across = beta > 1 ? 0 : Math.sqrt(1 / (beta * beta) - 1) / 2;
        double dx = along * (q.x - p.x) - across * (q.y - p.y);
        double dy = along * (q.y - p.y) + across * (q.x - p.x);
        Coordinate first = new Coordinate((p.x + q.x) / 2 + dx, (p.y + q.y) / 2 + dy);
        Coordinate second = new Coordinate((p.x + q.x) / 2 - dx, (p.y + q.y) / 2 - dy);
        return IntStream.range(0, sites.count())
                .mapToObj(site -> at(sites, site))
                .noneMatch(
                        z -> !z.equals(p) && !z.equals(q) && z.distance(first) < radius && z.distance(second) < radius);
    }

    @ParameterizedTest
    @EnumSource(
            value = Family.class,
            names = {"MAP", "UNIFORM", "CLUSTERS", "GRID"})
    void clustersKeepApartAndTheirEmptyFacesAreFilled(Family family) {
        Sites sites = new Sites(points(family.generate(150, 9)));
        SkeletonGraph graph = skeleton(sites, 0.534);
        int[][] crossings = graph.crossings(Integer.MAX_VALUE).orElseThrow();
        GreedyForest selection = new GreedyForest(graph, crossings);
        FaceFilling filling = new FaceFilling(graph, crossings, selection);
        int[] labels = selection.clusters.labels();
        List<Geometry> clusters = new ArrayList<>();
        List<Coordinate> locations = IntStream.range(0, sites.count())
                .mapToObj(site -> at(sites, site))
                .toList();
        for (int label = 0; label < selection.clusters.count(); label++) {
            int own = label;
            Geometry edges = union(selection.kept.stream()
                    .filter(edge -> labels[graph.from(edge)] == own)
                    .<Geometry>mapToObj(edge -> factory.createLineString(
                            new Coordinate[] {at(sites, graph.from(edge)), at(sites, graph.to(edge))}))
                    .toList());
            Geometry foreign = factory.createMultiPointFromCoords(IntStream.range(0, sites.count())
                    .filter(site -> labels[site] != own)
                    .mapToObj(site -> at(sites, site))
                    .toArray(Coordinate[]::new));
            Geometry fill = union(filling.rings.stream()
                    .filter(ring -> labels[ring[0]] == own)
                    .map(ring -> polygon(sites, ring))
                    .toList());
            assertThat(fill.intersects(foreign)).isFalse();
            assertThat(clusters).noneMatch(edges::intersects);
            clusters.add(edges);
            List<Geometry> faces = emptyFaces(edges, foreign);
            assertThat(fill.getArea())
                    .isLessThanOrEqualTo(
                            faces.stream().mapToDouble(Geometry::getArea).sum() + 1e-6);
            // A grid has faces, such as the halves of a bow tie, that no simple ring of points can enclose.
            assertThat(faces)
                    .filteredOn(face -> family != Family.GRID || locations.containsAll(List.of(face.getCoordinates())))
                    .allMatch(face -> fill.intersects(face.getInteriorPoint()));
        }
    }

    private Geometry union(List<Geometry> parts) {
        return OverlayNGRobust.union(parts, factory);
    }

    private Geometry polygon(Sites sites, int[] ring) {
        return factory.createPolygon(IntStream.rangeClosed(0, ring.length)
                        .mapToObj(i -> at(sites, ring[i % ring.length]))
                        .toArray(Coordinate[]::new))
                .buffer(0);
    }

    private static List<Geometry> emptyFaces(Geometry edges, Geometry foreign) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(edges);
        Geometry faces = polygonizer.getGeometry();
        return IntStream.range(0, faces.getNumGeometries())
                .mapToObj(faces::getGeometryN)
                .filter(face -> !face.intersects(foreign))
                .toList();
    }

    @Test
    void aFaceIsFilledUnlessItHoldsAForeignPoint() {
        String triangle = "a 0 0; a 10 0; a 5 9";
        assertThat(patterns(triangle).get(0).faces()).hasSize(1);
        assertThat(patterns(triangle + "; b 5 3").get(0).faces()).isEmpty();
        assertThat(patterns(triangle + "; b 5 3").get(0).edges()).hasSize(3);
    }

    @Test
    void ofTwoEdgesThatCrossTheShorterStays() {
        assertThat(patterns("a -5 0; a 5 0; b 0 -4; b 0 4"))
                .extracting(Pattern::toString)
                .containsExactlyInAnyOrder("point [0]", "point [1]", "graph [2, 3]");
    }

    private static List<Pattern> patterns(String rows) {
        return ClusterSets.defaults().partition(points(Sample.parse(rows))).patterns();
    }
}
