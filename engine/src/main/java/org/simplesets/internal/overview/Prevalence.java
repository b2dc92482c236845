package org.simplesets.internal.overview;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
    private static final double LEAST_SHARE = 0.44;

    /** In nats. Real categories clump a little by nature, so no row counts for more, however rare its own. */
    private static final double MOST_WEIGHT = 6;

    /**
     * One way to look.
     *
     * @param contrast the share that a category needs, from 0 for its share of all rows to 1 for all
     * @param tension the cost of a link across the border, in nats
     * @param price what a new part must be worth, in multiples of the nats that say where it is
     */
    private record Look(double contrast, double tension, double price) {}

    /** From the broad and faint to the thin and pure. A slacker border has more ways to catch chance. */
    private static final List<Look> LOOKS =
            List.of(new Look(0.25, 1.2, 0.5), new Look(0.35, 0.6, 1), new Look(0.45, 0.33, 2));

    /** Whole numbers in a nat. */
    private static final double UNIT = 1 << 12;

    private final Survey survey;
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

    /** The claim, weighed first against the category's share of all rows, and then against that of its strays. */
    Claim claim() {
        // One that dominates is enclosed where it is dense, which no chance explains.
        double usual = neighbours.dominates(category) ? 0.25 : neighbours.share(category);
        BitSet first = claimed(usual, usual);
        double own = neighbours.share(category) * survey.rows();
        double all = survey.rows();
        for (int i : first.stream().toArray()) {
            own -= survey.count(cells[i], category);
            all -= survey.rows(cells[i]);
        }
        double chance = Math.min(usual, (own + 1) / (all + 2));
        int[] claimed =
                (first.isEmpty() ? first : claimed(usual, chance)).stream().toArray();
        double[] evidence = evidence(LOOKS.get(0), usual, chance);
        return new Claim(
                category,
                IntStream.of(claimed).map(i -> cells[i]).toArray(),
                IntStream.of(claimed).mapToDouble(i -> evidence[i]).toArray(),
                weight(chance, least(LOOKS.get(0), usual)));
    }

    private static double least(Look look, double usual) {
        return Math.max(LEAST_SHARE, usual + look.contrast * (1 - usual));
    }

    /** For each cell, from its rows of the category beyond the share that it needs there. */
    private double[] evidence(Look look, double usual, double chance) {
        double least = least(look, usual);
        double weight = weight(chance, least);
        double lead = neighbours.dominates(category) ? 1 : PLAIN_LEAD;
        double[] evidence = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            double odds = lead * neighbours.rivalShare(cells[i], category);
            double needed = Math.max(least, odds / (1 + odds));
            int rows = survey.rows(cells[i]);
            evidence[i] =
                    weight * neighbours.say(cells[i]) * ((double) survey.count(cells[i], category) / rows - needed);
        }
        return evidence;
    }

    /**
     * The weight at which a row's surplus is a log-likelihood ratio against chance: the positive root of Lundberg's
     * equation. Chance then gathers evidence of some size with a probability that falls exponentially in it.
     */
    private static double weight(double chance, double needed) {
        double weight = MOST_WEIGHT;
        for (int step = 0; step < 100; step++) {
            weight = Math.min(MOST_WEIGHT, StrictMath.log1p(StrictMath.expm1(weight * needed) / chance));
        }
        return weight;
    }

    private BitSet claimed(double usual, double chance) {
        BitSet claimed = new BitSet();
        for (Look look : LOOKS) {
            double[] evidence = evidence(look, usual, chance);
            long[] gains = new long[cells.length];
            Arrays.setAll(gains, i -> Math.round(UNIT * (evidence[i] - look.tension * outwards[i])));
            long[] costs = Arrays.stream(strengths)
                    .mapToLong(strength -> Math.round(UNIT * look.tension * strength))
                    .toArray();
            BitSet more = MinCut.best(gains, ends, costs);
            more.andNot(claimed);
            claimed.or(worthNaming(more, claimed, gains, costs, look.price));
        }
        return claimed;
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
        double price = UNIT * times * StrictMath.log(1 + neighbours.share(category) * survey.cells());
        BitSet named = new BitSet();
        more.stream().filter(i -> worth[parts.find(i)] > price).forEach(named::set);
        return named;
    }
}
