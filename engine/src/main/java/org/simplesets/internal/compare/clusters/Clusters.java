package org.simplesets.internal.compare.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.internal.compare.graphs.SiteGraph;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** A β-skeleton that is sparse enough to work on, and the clusters in it. */
public final class Clusters {
    /** From here on no edges cross, so a larger β is no help. */
    private static final double PLANAR_BETA = 1;
    /** The paper's β, and then those that are tried in turn where its skeleton is too dense. */
    private static final List<Double> USUAL_BETAS = List.of(0.534, 0.7, 0.85, PLANAR_BETA);

    private static final long MOST_CROSSINGS = 10_000_000;
    private static final double MOST_SQUARES = 2e8;
    private static final double SQUARES_PER_SITE = 1000;

    private final double beta;
    private final SkeletonGraph graph;
    private final int[][] crossings;

    private Clusters(double beta, SkeletonGraph graph, int[][] crossings) {
        this.beta = beta;
        this.graph = graph;
        this.crossings = crossings;
    }

    /** The clusters for a stated β. Throws a {@link RefusedException} if its skeleton is too dense. */
    public static Clusters of(Points points, double beta) {
        Sites sites = new Sites(points);
        return attempt(sites, beta).orElseThrow(() -> refusal(sites, beta));
    }

    /** The clusters for the paper's β, or for the first larger one that is within the limits. */
    public static Clusters of(Points points) {
        Sites sites = new Sites(points);
        for (double beta : USUAL_BETAS) {
            Optional<Clusters> clusters = attempt(sites, beta);
            if (clusters.isPresent()) {
                return clusters.get();
            }
        }
        throw refusal(sites, PLANAR_BETA);
    }

    private static Optional<Clusters> attempt(Sites sites, double beta) {
        return new BetaSkeleton(sites, beta)
                .graph(MOST_SQUARES + SQUARES_PER_SITE * sites.count())
                .flatMap(graph -> graph.crossings(MOST_CROSSINGS).map(found -> new Clusters(beta, graph, found)));
    }

    /** Tries just one other β, since each attempt that fails takes as long as the limits allow. */
    private static RefusedException refusal(Sites sites, double beta) {
        String cause = "the skeleton for beta " + beta + " is too dense (the limits are " + MOST_CROSSINGS
                + " crossings, and about 1e8 pairs of edges with a common end); ";
        return new RefusedException(
                beta < PLANAR_BETA && attempt(sites, PLANAR_BETA).isPresent()
                        ? Notice.of(Notice.Kind.TOO_CROWDED, cause, "a beta of 1 works")
                                .advising(Choice.of(Setting.BETA, PLANAR_BETA))
                        : Notice.of(Notice.Kind.TOO_CROWDED, cause, "use another method"));
    }

    public double beta() {
        return beta;
    }

    /** One pattern for each cluster. */
    public Partition partition(Execution execution) {
        GreedyForest forest = new GreedyForest(graph, crossings);
        FaceFilling filling = new FaceFilling(graph, crossings, forest);
        int[] labels = forest.clusters.labels();
        List<SiteGraph> clusters = new ArrayList<>();
        for (int[] members : Buckets.of(labels, forest.clusters.count())) {
            clusters.add(new SiteGraph(graph.sites, members));
        }
        filling.shown.stream()
                .forEach(edge -> clusters.get(labels[graph.from(edge)]).addEdge(graph.from(edge), graph.to(edge)));
        filling.rings.forEach(ring -> clusters.get(labels[ring[0]]).addFace(ring));
        return Partition.of(
                graph.sites.points,
                Tasks.map(
                        execution,
                        "clustering",
                        clusters.size(),
                        i -> clusters.get(i).toPattern()));
    }
}
