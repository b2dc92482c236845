package org.simplesets.internal.compare.clusters;

import java.util.Optional;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;

/**
 * Finds the edges of the β-skeleton of all locations that join sites of one category. Each location looks outwards, and
 * passes over whole boxes in the shade of what it has seen, so the work is near linear unless the skeleton is not.
 */
final class BetaSkeleton {
    private final Sites sites;
    private final Lens lens;
    /** The first site at each location. */
    private final int[] firstSites;

    private final double[] xs;
    private final double[] ys;
    private final KdTree tree;

    BetaSkeleton(Sites sites, double beta) {
        this.sites = sites;
        lens = new Lens(beta);
        firstSites = sites.firstAtEachLocation();
        xs = sites.xsOf(firstSites);
        ys = sites.ysOf(firstSites);
        tree = new KdTree(xs, ys);
    }

    /** The graph, unless the squares of how many others each location sees add up to more than a limit. */
    Optional<SkeletonGraph> graph(double mostSquares) {
        IntList ends = new IntList();
        double squares = 0;
        for (int from = 0; from < xs.length; from++) {
            Tasks.stopIfInterrupted();
            UnshadedLocations unshaded =
                    new UnshadedLocations(xs[from], ys[from], Math.sqrt(Math.max(0, mostSquares - squares)));
            if (!tree.search(xs[from], ys[from], unshaded)) {
                return Optional.empty();
            }
            squares += (double) unshaded.seen.size() * unshaded.seen.size();
            for (int to : unshaded.seen.toArray()) {
                if (from < to) {
                    link(from, to, ends);
                }
            }
        }
        return Optional.of(new SkeletonGraph(sites, ends.toArray()));
    }

    /** Adds an edge for each category that both locations have, if the area between them is empty. */
    private void link(int from, int to, IntList ends) {
        int a = firstSites[from];
        int b = firstSites[to];
        boolean vacant = false;
        while (sites.isAt(a, firstSites[from]) && sites.isAt(b, firstSites[to])) {
            int order = Integer.compare(sites.categories[a], sites.categories[b]);
            if (order == 0) {
                vacant = vacant || isVacant(from, to);
                if (!vacant) {
                    return;
                }
                ends.add(a);
                ends.add(b);
            }
            a += order <= 0 ? 1 : 0;
            b += order >= 0 ? 1 : 0;
        }
    }

    private boolean isVacant(int from, int to) {
        return tree.search((xs[from] + xs[to]) / 2, (ys[from] + ys[to]) / 2, new EmptyLensCheck(from, to));
    }

    /** Collects the locations that none found earlier shades, which include all neighbours in the skeleton. */
    private final class UnshadedLocations implements KdTree.Visitor {
        private final IntList seen = new IntList();
        private final double x;
        private final double y;
        private final double most;

        UnshadedLocations(double x, double y, double most) {
            this.x = x;
            this.y = y;
            this.most = most;
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            for (int i = 0; i < seen.size(); i++) {
                int z = seen.get(i);
                if (shades(z, minX, minY) && shades(z, maxX, maxY) && shades(z, minX, maxY) && shades(z, maxX, minY)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean visit(int point, double pointX, double pointY) {
            boolean hidden = pointX == x && pointY == y;
            for (int i = 0; i < seen.size() && !hidden; i++) {
                hidden = shades(seen.get(i), pointX, pointY);
            }
            if (!hidden) {
                seen.add(point);
            }
            return seen.size() <= most;
        }

        private boolean shades(int z, double placeX, double placeY) {
            return lens.shades(xs[z] - x, ys[z] - y, placeX - x, placeY - y);
        }
    }

    /** Ends the search at the first location in the area around a segment. */
    private final class EmptyLensCheck implements KdTree.Visitor {
        private final int from;
        private final int to;
        private final double dx;
        private final double dy;

        EmptyLensCheck(int from, int to) {
            this.from = from;
            this.to = to;
            dx = xs[to] - xs[from];
            dy = ys[to] - ys[from];
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            double x = xs[from];
            double y = ys[from];
            return KdTree.squaredDistance(dx / 2, dy / 2, minX - x, minY - y, maxX - x, maxY - y)
                    <= lens.squaredReach(dx * dx + dy * dy);
        }

        @Override
        public boolean visit(int point, double x, double y) {
            return point == from || point == to || !lens.holds(dx, dy, x - xs[from], y - ys[from]);
        }
    }
}
