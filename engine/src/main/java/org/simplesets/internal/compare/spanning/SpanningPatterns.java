package org.simplesets.internal.compare.spanning;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.internal.compare.graphs.SiteGraph;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** One pattern for each category. */
public final class SpanningPatterns {
    /** The search for short paths tries this many swaps for each place, as far as the total allows. */
    private static final int SWAPS_PER_PLACE = 50;

    private static final int MOST_SWAPS = 100_000;

    private final Sites sites;
    private final Execution execution;

    public SpanningPatterns(Points points, Execution execution) {
        sites = new Sites(points);
        this.execution = execution;
    }

    /** The Euclidean minimum spanning tree of each category. */
    public Partition trees() {
        return perCategory(members -> pattern(
                members,
                IntStream.range(0, members.length).toArray(),
                delaunay(members).tree()));
    }

    /** A short path through each category, with the pattern's points in its order. */
    public Partition paths() {
        double swapsPerPlace = Math.min(SWAPS_PER_PLACE, (double) MOST_SWAPS / sites.count());
        return perCategory(members -> {
            DelaunayGraph delaunay = delaunay(members);
            Tour tour = new Tour(delaunay, delaunay.aroundTree());
            new LocalSearch(tour, delaunay.neighbours()).run((int) (swapsPerPlace * members.length));
            new Untangler(delaunay, tour).run();
            return pattern(members, tour.path(), tour.ends());
        });
    }

    private Partition perCategory(Function<int[], Pattern> span) {
        int[][] members = Buckets.of(sites.categories, sites.points.categories().size());
        return Partition.of(
                sites.points, Tasks.map(execution, "connecting", members.length, i -> span.apply(members[i])));
    }

    private DelaunayGraph delaunay(int[] members) {
        return new DelaunayGraph(sites.xsOf(members), sites.ysOf(members));
    }

    private Pattern pattern(int[] members, int[] order, int[] ends) {
        SiteGraph graph = new SiteGraph(
                sites, Arrays.stream(order).map(place -> members[place]).toArray());
        for (int i = 0; i < ends.length; i += 2) {
            graph.addEdge(members[ends[i]], members[ends[i + 1]]);
        }
        return graph.toPattern();
    }
}
