package org.simplesets.internal.overview;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.simplesets.geometry.pointset.Delaunay;
import org.simplesets.internal.survey.Quantiles;
import org.simplesets.internal.survey.Survey;

/** What all claims start from: the links between a survey's cells, and the categories that lead around each. */
final class Neighbours {
    private static final double USUAL_SAY = 2;
    private static final double MOST_SAY = 16;

    private final Survey survey;
    private final double usualRows;
    private final double[] says;
    private final int[] ends;
    private final double[] strengths;
    private final double[] shares;
    private final Standing whole;
    private final Standing[] standings;

    /** The rows in some cells, and those of the two largest categories there. */
    private record Standing(int rows, int leader, int first, int second) {
        /** The largest other category's share of the rows that a category, with so many, lacks. */
        double rivalShare(int category, int own) {
            return own == rows ? 1 : Math.min(1, (double) (category == leader ? second : first) / (rows - own));
        }
    }

    Neighbours(Survey survey) {
        this.survey = survey;
        int cells = survey.cells();
        usualRows = Quantiles.of(0.5, cells, survey::rows, cell -> 1);
        ends = Delaunay.of(
                        IntStream.range(0, cells).mapToDouble(survey::x).toArray(),
                        IntStream.range(0, cells).mapToDouble(survey::y).toArray())
                .edges();
        says = IntStream.range(0, cells).mapToDouble(this::measureSay).toArray();
        strengths = IntStream.range(0, links()).mapToDouble(this::measure).toArray();
        shares = IntStream.range(0, survey.points().categories().size())
                .mapToDouble(survey::share)
                .toArray();
        int[] counts = new int[shares.length];
        whole = standing(IntStream.range(0, cells).toArray(), counts);
        standings = IntStream.range(0, cells)
                .mapToObj(cell -> standing(survey.nearest(cell), counts))
                .toArray(Standing[]::new);
    }

    /** A link that is long beside the usual ones at either end crosses a gap, where a border costs little. */
    private double measure(int link) {
        double usual = Math.min(reach(from(link)), reach(to(link)));
        double length = survey.distance(from(link), to(link));
        return length <= usual ? 1 : usual * usual / (length * length);
    }

    private double reach(int cell) {
        int[] nearest = survey.nearest(cell);
        return survey.distance(cell, nearest[nearest.length / 2]);
    }

    /** The counts are scratch space, and are zero before and after. */
    private Standing standing(int[] cells, int[] counts) {
        int rows = 0;
        for (int cell : cells) {
            rows += survey.rows(cell);
            for (int tally = survey.firstTally(cell); tally < survey.firstTally(cell + 1); tally++) {
                counts[survey.category(tally)] += survey.size(tally);
            }
        }
        int leader = -1;
        int first = 0;
        int second = 0;
        for (int cell : cells) {
            for (int tally = survey.firstTally(cell); tally < survey.firstTally(cell + 1); tally++) {
                int count = counts[survey.category(tally)];
                second = Math.max(second, Math.min(first, count));
                leader = count > first ? survey.category(tally) : leader;
                first = Math.max(first, count);
                counts[survey.category(tally)] = 0;
            }
        }
        return new Standing(rows, leader, first, second);
    }

    int links() {
        return ends.length / 2;
    }

    int from(int link) {
        return ends[2 * link];
    }

    int to(int link) {
        return ends[2 * link + 1];
    }

    /** From 0 to 1. */
    double strength(int link) {
        return strengths[link];
    }

    /**
     * How many rows a cell counts for. All count where cells lie apart. In a dense figure that would let a border
     * follow detail that no eye can see, so a usual cell counts for a few only, and a fuller one in proportion.
     */
    double say(int cell) {
        return says[cell];
    }

    private double measureSay(int cell) {
        return Math.min(
                Math.min(survey.rows(cell), MOST_SAY),
                Math.max(USUAL_SAY * survey.rows(cell) / usualRows, reach(cell) * reach(cell)));
    }

    /** The cells that have a category, and their nearest, in rising order. */
    int[] around(int category) {
        BitSet around = new BitSet();
        for (int cell : survey.cellsOf(category)) {
            for (int other : survey.nearest(cell)) {
                around.set(other);
            }
        }
        return around.stream().toArray();
    }

    /** A category's share of all rows. */
    double share(int category) {
        return shares[category];
    }

    /** Whether a category has many rows, and leads plainly in the whole. Of shared rows, several may. */
    boolean dominates(int category) {
        double share = shares[category];
        double rival = (1 - share) * whole.rivalShare(category, (int) Math.round(share * whole.rows));
        return share >= Prevalence.LEAST_SHARE && share >= Prevalence.PLAIN_LEAD * rival;
    }

    /** A category's share of the rows that are nearest to one of another category in a cell. */
    double shareAround(int cell, int category) {
        int[] nearest = survey.nearest(cell);
        int own = 0;
        int all = -1;
        for (int i = 0; i < nearest.length && all < nearest.length / 2; i++) {
            own += survey.count(nearest[i], category);
            all += survey.rows(nearest[i]);
        }
        return Math.min(1, (double) own / Math.max(1, all));
    }

    /** Of the rows around a cell that lack a category, the share of the largest other. */
    double rivalShare(int cell, int category) {
        Standing standing = standings[cell];
        int own = category == standing.leader ? standing.first : 0;
        for (int i = 0; category != standing.leader && i < survey.nearest(cell).length; i++) {
            own += survey.count(survey.nearest(cell)[i], category);
        }
        return standing.rivalShare(category, own);
    }
}
