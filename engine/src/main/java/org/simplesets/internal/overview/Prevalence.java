package org.simplesets.internal.overview;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.survey.Survey;

/**
 * Finds the cells where one category prevails. Each row in a cell is evidence for that or against it, in nats, and each
 * link across the border of the claimed cells has a cost. The claim is what has most evidence beyond its cost.
 *
 * <p>A taut border is calm, but cuts off what is thin or small. So the claim is made at falling tensions, and each adds
 * only the parts that are worth naming by themselves.
 */
final class Prevalence {
    /** A category leads plainly with this many times the rows of the next. */
    static final double PLAIN_LEAD = 1.5;

    /** With a smaller share it does not prevail, however many others split the rest. */
    static final double LEAST_SHARE = 0.44;

    /** A share that differs by less from a category's usual one is no news. */
    private static final double MARGIN = 0.1;

    /** In nats. Real categories clump a little by nature, so no row counts for more, however rare its own. */
    private static final double MOST_WEIGHT = 6;

    /**
     * One way to look.
     *
     * @param contrast the share that a category needs, from that of its strays to 1 for all; with 0 it only has to
     *     lead, and chance is a tie with its rival
     * @param tension the cost of a link across the border, in nats
     * @param price what a new part must be worth, in multiples of the nats that say where it is
     * @param doubt how much of the share that is measured around a cell is put down to chance; a pattern raises it too
     */
    private record Look(double contrast, double tension, double price, double doubt) {}

    /** From the broad and faint to the thin and pure. A slacker border has more ways to catch chance. */
    private static final List<Look> LOOKS = List.of(
            new Look(0, 0.8, 1, 1),
            new Look(0.25, 1.2, 0.5, 0.8),
            new Look(0.35, 0.6, 1, 0.9),
            new Look(0.45, 0.33, 2, 1));

    /** Whole numbers in a nat. */
    private static final double UNIT = 1 << 12;

    /** Each widens the area over which chance is measured, to about a hundred cells. */
    private static final int SPREADING_ROUNDS = 4;

    private static final int STEPS = 100;
    private static final double[][] WEIGHTS = IntStream.rangeClosed(0, STEPS / 2)
            .mapToObj(chance -> IntStream.rangeClosed(0, STEPS)
                    .mapToDouble(needed -> root((double) chance / STEPS, (double) needed / STEPS))
                    .toArray())
            .toArray(double[][]::new);

    private final Survey survey;
    private final boolean dominates;
    private final Neighbours neighbours;
    private final int category;

    /** The cells of the category, and those next to them. */
    private final int[] cells;

    private final int[] ends;
    private final double[] strengths;

    /** The strength of each cell's links to cells that take no part. */
    private final double[] outwards;

    Prevalence(Survey survey, Neighbours neighbours, int category) {
        this.survey = survey;
        this.neighbours = neighbours;
        this.category = category;
        dominates = neighbours.dominates(category);
        cells = neighbours.around(category);
        int[] places = new int[survey.cells()];
        Arrays.fill(places, -1);
        IntStream.range(0, cells.length).forEach(i -> places[cells[i]] = i);
        outwards = new double[cells.length];
        IntList inner = new IntList();
        for (int link = 0; link < neighbours.links(); link++) {
            int from = places[neighbours.from(link)];
            int to = places[neighbours.to(link)];
            if (from >= 0 && to >= 0) {
                inner.add(link);
            } else if (from >= 0 || to >= 0) {
                outwards[Math.max(from, to)] += neighbours.strength(link);
            }
        }
        ends = new int[2 * inner.size()];
        Arrays.setAll(
                ends, i -> places[i % 2 == 0 ? neighbours.from(inner.get(i / 2)) : neighbours.to(inner.get(i / 2))]);
        strengths =
                IntStream.of(inner.toArray()).mapToDouble(neighbours::strength).toArray();
    }

    Claim claim() {
        BitSet claimed = new BitSet();
        double[] best = new double[cells.length];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        Strays strays = strays();
        // A taut border would rather take in where a dominant category loses than end there.
        for (Look look : dominates ? LOOKS.subList(2, LOOKS.size()) : LOOKS) {
            double[] evidence = new double[cells.length];
            Arrays.setAll(evidence, i -> evidence(cells[i], look, strays));
            Arrays.setAll(best, i -> Math.max(best[i], evidence[i]));
            long[] gains = new long[cells.length];
            Arrays.setAll(gains, i -> Math.round(UNIT * (evidence[i] - look.tension * outwards[i])));
            long[] costs = Arrays.stream(strengths)
                    .mapToLong(strength -> Math.round(UNIT * look.tension * strength))
                    .toArray();
            BitSet more = MinCut.best(gains, ends, costs);
            more.andNot(claimed);
            claimed.or(worthNaming(more, claimed, gains, costs, look.price));
        }
        int[] places = claimed.stream().toArray();
        return new Claim(
                category,
                IntStream.of(places).map(i -> cells[i]).toArray(),
                IntStream.of(places).mapToDouble(i -> best[i]).toArray(),
                IntStream.of(places)
                        .mapToDouble(i -> surplus(cells[i], LEAST_SHARE))
                        .toArray());
    }

    /**
     * A category's share among the neighbours of other categories' rows. In a shuffled mix that is its share of the
     * mix, and beside a clean border little.
     *
     * @param around for each cell, over a wide area
     */
    private record Strays(double whole, IntToDoubleFunction around) {}

    private Strays strays() {
        double[] others = new double[survey.cells()];
        double[] met = new double[survey.cells()];
        Arrays.setAll(others, survey::rows);
        for (int cell : cells) {
            others[cell] -= survey.count(cell, category);
            met[cell] = others[cell] * neighbours.shareAround(cell, category);
        }
        double whole = Arrays.stream(met).sum() / (1 + Arrays.stream(others).sum());
        for (int round = 0; round < SPREADING_ROUNDS; round++) {
            others = spread(others);
            met = spread(met);
        }
        double[] shares = met;
        for (int cell : cells) {
            // Where there are hardly any other rows, the whole decides.
            shares[cell] /= 0.05 + others[cell];
        }
        return new Strays(Math.min(0.5, whole), cell -> shares[cell]);
    }

    private double[] spread(double[] values) {
        double[] spread = values.clone();
        for (int cell : cells) {
            double sum = 0;
            for (int other : survey.nearest(cell)) {
                sum += values[other];
            }
            spread[cell] = sum / survey.nearest(cell).length;
        }
        return spread;
    }

    private double evidence(int cell, Look look, Strays strays) {
        double rival = neighbours.rivalShare(cell, category);
        double tie = rival / (1 + rival);
        if (dominates) {
            // It is enclosed where it is dense, which no chance explains.
            double needed = Math.max(tie, Math.min(LEAST_SHARE, neighbours.share(category) - MARGIN));
            // The fewer rows it has, the more it must show that a place is its own.
            double chance = Math.max(needed / 2, Math.min(needed - MARGIN, 1 - neighbours.share(category)));
            return weight(chance, needed) * surplus(cell, needed);
        }
        double plain = Math.max(LEAST_SHARE, PLAIN_LEAD * rival / (1 + PLAIN_LEAD * rival));
        if (look.contrast == 0) {
            double needed = Math.max(plain, strays.whole + MARGIN);
            return weight(Math.max(Math.max(LEAST_SHARE / PLAIN_LEAD, tie), strays.whole), needed)
                    * surplus(cell, needed);
        }
        // Beyond its share of the whole, chance gives no more than a tie.
        double chance = Math.max(strays.whole, Math.min(tie, look.doubt * strays.around.applyAsDouble(cell)));
        double least = Math.max(LEAST_SHARE, chance + look.contrast * (1 - chance));
        return weight(chance, least) * surplus(cell, Math.max(least, plain));
    }

    /** A cell's rows of the category beyond some share. */
    private double surplus(int cell, double needed) {
        return neighbours.say(cell) * ((double) survey.count(cell, category) / survey.rows(cell) - needed);
    }

    /** From a table, for shares in steps that round towards less weight. */
    private static double weight(double chance, double needed) {
        return WEIGHTS[(int) Math.ceil(STEPS * chance)][(int) (STEPS * needed)];
    }

    /**
     * The weight at which a row's surplus is a log-likelihood ratio against chance: the positive root of Lundberg's
     * equation. Chance then gathers evidence of some size with a probability that falls exponentially in it.
     */
    private static double root(double chance, double needed) {
        double low = 0;
        double high = MOST_WEIGHT;
        for (int step = 0; step < 12; step++) {
            double weight = (low + high) / 2;
            if (chance * StrictMath.expm1(weight) < StrictMath.expm1(weight * needed)) {
                low = weight;
            } else {
                high = weight;
            }
        }
        return low;
    }

    /** The connected parts of some new cells whose gain pays for their border, and for saying where they are. */
    private BitSet worthNaming(BitSet more, BitSet claimed, long[] gains, long[] costs, double times) {
        DisjointSets parts = new DisjointSets(cells.length);
        for (int link = 0; link < costs.length; link++) {
            if (more.get(ends[2 * link]) && more.get(ends[2 * link + 1])) {
                parts.join(ends[2 * link], ends[2 * link + 1]);
            }
        }
        long[] worth = new long[cells.length];
        more.stream().forEach(i -> worth[parts.find(i)] += gains[i]);
        for (int end = 0; end < ends.length; end++) {
            int other = ends[end ^ 1];
            if (more.get(ends[end]) && !more.get(other)) {
                worth[parts.find(ends[end])] += claimed.get(other) ? costs[end / 2] : -costs[end / 2];
            }
        }
        double price = UNIT
                * times
                * StrictMath.log(1
                        + IntStream.of(cells)
                                .mapToDouble(cell -> (double) survey.count(cell, category) / survey.rows(cell))
                                .sum());
        BitSet named = new BitSet();
        more.stream().filter(i -> worth[parts.find(i)] > price).forEach(named::set);
        return named;
    }
}
