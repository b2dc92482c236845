package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.compare.clusters.Clusters;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/** The present partition: which piece holds each site, and the merges that led here. */
final class Board {
    /** Up to this many sites, looking at each is quicker than asking the tree. */
    static final int FEW_SITES = 48;

    final Sites sites;
    final KdTree tree;

    // A merged piece takes over the slot of its largest source, so a site changes its slot at most log n times.
    private final int[] slots;
    private final KdTree.Clusters clusters;
    private final int[][] sitesOfCategory;
    private final Piece[] piecesBySlot;
    private final int[] piecesOfCategory;
    private final List<MergeForest.Merge> merges = new ArrayList<>();
    private double largestCover;
    private long tokens;

    Board(Sites sites) {
        this.sites = sites;
        tree = new KdTree(sites.xs, sites.ys, sites.categories);
        slots = new int[sites.count()];
        piecesBySlot = new Piece[sites.count()];
        clusters = tree.new Clusters(slots);
        piecesOfCategory = new int[sites.points.categories().size()];
        sitesOfCategory = Buckets.of(sites.categories, piecesOfCategory.length);
        for (int site = 0; site < slots.length; site++) {
            slots[site] = site;
            piecesBySlot[site] = new Piece(sites, site);
            piecesOfCategory[sites.categories[site]]++;
        }
    }

    Piece owner(int site) {
        return piecesBySlot[slots[site]];
    }

    int[] sitesOf(int category) {
        return sitesOfCategory[category];
    }

    /** Searches the tree from a place, and may pass over the sites of one piece. */
    boolean searchOutside(Piece piece, double x, double y, KdTree.Visitor visitor) {
        return piece.size > FEW_SITES
                ? clusters.searchOutside(slots[piece.lowest], x, y, visitor)
                : tree.search(x, y, visitor);
    }

    boolean isLastOfItsCategory(Piece piece) {
        return piecesOfCategory[piece.category] == 1;
    }

    /** No piece has a place farther than this from its sites. */
    double largestCover() {
        return largestCover;
    }

    /** A number for a query's notes on pieces, which no earlier query has used. */
    long newToken() {
        return ++tokens;
    }

    int mergeCount() {
        return merges.size();
    }

    MergeForest forest() {
        return new MergeForest(sites, merges);
    }

    /** From a site to the nearest site of a piece. Beyond the limit, the answer may be too large. */
    double distance(int site, Piece piece, double limit) {
        double x = sites.xs[site];
        double y = sites.ys[site];
        if (piece.size > FEW_SITES) {
            int slot = slots[piece.lowest];
            int nearest = tree.nearest(x, y, limit, other -> slots[other] == slot);
            return nearest == KdTree.NONE ? Double.POSITIVE_INFINITY : sites.distance(site, nearest);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < piece.size; i++) {
            double squared = sites.squaredDistance(piece.sites[i], x, y);
            least = squared < least ? squared : least;
        }
        return Math.sqrt(least);
    }

    /** The distance between the nearest sites of two pieces, which is known to be at most a limit. */
    double gap(Piece a, Piece b, double limit) {
        Piece smaller = a.size <= b.size ? a : b;
        Piece larger = a.size <= b.size ? b : a;
        double gap = limit;
        for (int i = 0; i < smaller.size; i++) {
            gap = Math.min(gap, distance(smaller.sites[i], larger, gap));
        }
        return gap;
    }

    Piece addBank(Join join, Union union, double stamp) {
        int id = sites.count() + merges.size();
        Piece bank = new Piece(sites, id, Pattern.Kind.BANK, union.hull(), join.hole(sites), join.course(sites));
        bank.sites = join.path();
        bank.size = bank.sites.length;
        merges.add(new MergeForest.Merge(stamp, bank.kind, bank.cover(), join.nodes()));
        replace(union, bank);
        return bank;
    }

    Piece addIsland(Union union, Hole hole, int[] strays, double ticks) {
        int id = sites.count() + merges.size();
        Piece island = new Piece(sites, id, Pattern.Kind.ISLAND, union.hull(), hole, Course.NONE);
        // The largest source hands over its array, so that a growing island is not copied at each step.
        Piece largest = union.largest();
        island.sites =
                largest.sites.length >= union.size() ? largest.sites : Arrays.copyOf(largest.sites, 2 * union.size());
        island.size = largest.size;
        island.stamp = ticks;
        int[] nodes = new int[union.parts().size()];
        for (int i = 0; i < nodes.length; i++) {
            Piece part = union.parts().get(i);
            nodes[i] = part.id;
            island.stamp = Math.max(island.stamp, part.stamp);
            if (part != largest) {
                System.arraycopy(part.sites, 0, island.sites, island.size, part.size);
                island.size += part.size;
            }
        }
        island.strays = strays;
        merges.add(new MergeForest.Merge(island.stamp, island.kind, island.cover(), nodes));
        replace(union, island);
        return island;
    }

    private void replace(Union union, Piece merged) {
        int slot = slots[union.largest().lowest];
        for (Piece part : union.parts()) {
            if (slots[part.lowest] != slot) {
                for (int i = 0; i < part.size; i++) {
                    slots[part.sites[i]] = slot;
                }
            }
            merged.rows += part.rows;
            merged.sharesLocation |= part.sharesLocation;
            merged.lastSearcher = Math.max(merged.lastSearcher, part.lastSearcher);
            part.isAlive = false;
            // Waiting candidates still refer to the piece, and must not keep its arrays.
            part.sites = Piece.NO_SITES;
            part.strays = Piece.NO_SITES;
        }
        piecesBySlot[slot] = merged;
        piecesOfCategory[merged.category] -= union.parts().size() - 1;
        largestCover = Math.max(largestCover, merged.cover());
    }
}
