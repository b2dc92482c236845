package org.simplesets.internal.survey;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.simplesets.geometry.pointset.PointIndex;
import org.simplesets.internal.parallel.Tasks;

/**
 * Tells whether the categories run along lines, as tracks and transport networks do. On a line the nearest cells of a
 * category lie straight ahead and straight behind; in an area, even on a lattice, some lie to the side.
 */
public final class Tracks {
    private static final int NEAREST = 4;

    /** The cosine of 35 degrees. */
    private static final double STRAIGHT = 0.82;

    /** With fewer cells on lines, chance may have put them there. */
    private static final int FEWEST = 20;

    private static final int SAMPLES = 1000;

    private Tracks() {}

    /** In millimetres, the length that nearly no link along a line exceeds, if most cells are on lines. */
    public static OptionalDouble longLink(Survey survey) {
        DoubleStream.Builder links = DoubleStream.builder();
        int step = 1 + survey.cells() / SAMPLES;
        int tested = 0;
        for (int category = 0; category < survey.points().categories().size(); category++) {
            Tasks.stopIfInterrupted();
            int[] cells = survey.cellsOf(category);
            PointIndex index = survey.indexOf(cells);
            for (int i = 0; i < cells.length; i += step, tested++) {
                int[] nearest = IntStream.of(index.nearest(survey.x(cells[i]), survey.y(cells[i]), 1 + NEAREST))
                        .map(near -> cells[near])
                        .toArray();
                if (nearest.length > NEAREST && isOnLine(nearest, survey)) {
                    links.add(survey.distance(nearest[0], nearest[2]));
                }
            }
        }
        double[] lengths = links.build().sorted().toArray();
        return lengths.length >= Math.max(FEWEST, tested / 2.0)
                ? OptionalDouble.of(lengths[(int) (0.98 * (lengths.length - 1))])
                : OptionalDouble.empty();
    }

    private static boolean isOnLine(int[] nearest, Survey survey) {
        int at = nearest[0];
        return IntStream.of(nearest).skip(2).allMatch(other -> {
            double along = (survey.x(nearest[1]) - survey.x(at)) * (survey.x(other) - survey.x(at))
                    + (survey.y(nearest[1]) - survey.y(at)) * (survey.y(other) - survey.y(at));
            return Math.abs(along) > STRAIGHT * survey.distance(at, nearest[1]) * survey.distance(at, other);
        });
    }
}
