package org.simplesets.internal.compare.spanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class UntanglerTest {
    /** Random orders on lattices cross, touch, overlap and double back in every way. */
    @ParameterizedTest
    @CsvSource({"1, 3", "1, 9", "9, 1", "2, 2", "2, 7", "3, 3", "5, 6"})
    void anyPathOnALatticeBecomesSimple(int columns, int rows) {
        int[] all = IntStream.range(0, columns * rows).toArray();
        DelaunayGraph places = new DelaunayGraph(
                IntStream.of(all).map(i -> i / rows).asDoubleStream().toArray(),
                IntStream.of(all).map(i -> i % rows).asDoubleStream().toArray());
        List<Integer> order = new ArrayList<>(IntStream.of(all).boxed().toList());
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            Collections.shuffle(order, random);
            Tour tour = new Tour(places, order.stream().mapToInt(i -> i).toArray());
            new Untangler(places, tour).run();
            Coordinate[] line = IntStream.of(tour.path())
                    .mapToObj(i -> new Coordinate(places.xs[i], places.ys[i]))
                    .toArray(Coordinate[]::new);
            assertThat(tour.path()).containsExactlyInAnyOrder(all);
            assertThat(new GeometryFactory().createLineString(line).isSimple())
                    .as("%s", order)
                    .isTrue();
        }
    }
}
