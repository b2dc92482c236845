package org.simplesets.internal.overview;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.survey.Survey;
import org.simplesets.pattern.Partition;
import org.simplesets.run.Execution;

/** Where each category of a survey prevails, and the patterns that follow from that. */
public final class Overview {
    private static final int NONE = -1;

    /** A point in the plane has so many neighbours on average. */
    private static final int ADJACENT = 6;

    private final Survey survey;
    private final List<Claim> claims;
    private final Execution execution;

    /** For each cell, the category with the most rows there of those that claim it. */
    private final int[] holders;

    public Overview(Survey survey, Execution execution) {
        this.survey = survey;
        this.execution = execution;
        Neighbours neighbours = new Neighbours(survey);
        claims = Tasks.map(
                execution,
                "surveying",
                survey.points().categories().size(),
                category -> new Prevalence(survey, neighbours, category).claim());
        holders = new int[survey.cells()];
        Arrays.fill(holders, NONE);
        for (Claim claim : claims) {
            for (int cell : claim.cells) {
                if (survey.count(cell, claim.category) > survey.count(cell, holders[cell])) {
                    holders[cell] = claim.category;
                }
            }
        }
    }

    /** How many categories prevail anywhere. */
    public int claimants() {
        return (int) claims.stream().filter(claim -> claim.cells.length > 0).count();
    }

    /** The share of the rows that lie where their category prevails. */
    public double claimedShare() {
        return survey.share(cell -> (double) survey.count(cell, holders[cell]) / survey.rows(cell));
    }

    /** About the share of the held cells that would give way, if rivals must keep some millimetres apart. */
    public double borderShare(double clearance) {
        return IntStream.range(0, holders.length)
                .filter(cell -> holders[cell] != NONE)
                .mapToDouble(cell -> IntStream.of(survey.nearest(cell))
                        .limit(ADJACENT + 1)
                        .filter(other -> holders[other] != NONE && holders[other] != holders[cell])
                        .mapToDouble(other -> Math.max(0, 1 - survey.distance(cell, other) / (2 * clearance)))
                        .findFirst()
                        .orElse(0))
                .average()
                .orElse(0);
    }

    /** The territories as patterns, for a radius in the plane. The other points are loose. */
    public Partition partition(double radius) {
        Ground ground = new Ground(survey, radius);
        return new Members(ground, new Territories(ground, claims, execution).settled()).partition(execution);
    }
}
