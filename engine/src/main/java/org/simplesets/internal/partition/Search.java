package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.sites.Sites;

/**
 * A piece's search for the older pieces of its category, in widening rings. After each ring it waits in the queue for
 * the earliest time that a candidate from farther away could have. Newer pieces find this one by their own searches.
 */
final class Search extends Event {
    /** A ring with fewer sites than this was not worth its visit, so the next one is much wider. */
    private static final int SPARSE_RING = 12;

    /** With this many possible obstacles around, it pays to work out which directions they close. */
    private static final int CROWD = 64;

    /** Where islands absorb, a piece looks no farther once it sees this many of its category, older or not. */
    private static final int ENOUGH = 48;

    final Piece piece;

    /** The largest cover radius that a source of its candidates can have, where that makes them earlier. */
    private final double sourceCover;
    /** All pieces up to this gap have been found. */
    private double horizon;

    private double nextHorizon;
    private long visitedCount;
    private @Nullable Sight sight;

    Search(Board board, Piece piece, double sourceCover) {
        this.piece = piece;
        this.sourceCover = sourceCover;
        nextHorizon =
                Math.max(2.5 * (piece.size > 1 ? piece.cover() : spacing(board, piece.lowest)), Double.MIN_NORMAL);
    }

    private static double spacing(Board board, int site) {
        Sites sites = board.sites;
        int nearest = board.tree.nearest(
                sites.xs[site],
                sites.ys[site],
                Double.POSITIVE_INFINITY,
                other -> sites.locations[other] != sites.locations[site]);
        return nearest == KdTree.NONE ? 0 : sites.distance(site, nearest);
    }

    /**
     * Hands over the pairs in the next ring, and answers whether there may be more. The rings are the same for every
     * last time, so that it cannot change the earlier merges; only the last ring is cut short.
     */
    boolean widen(Board board, Rules rules, double lastTime, Consumer<Candidate> found) {
        if (board.isLastOfItsCategory(piece)) {
            return false;
        }
        piece.lastSearcher = piece.id;
        double limit = Math.min(2 * lastTime * (1 + 1e-12), board.sites.diameter);
        Ring ring = nextRing(board, rules, limit);
        for (Piece other : ring.neighbours) {
            if (other.gap > horizon && other.id < piece.id) {
                // A hidden site may be nearer than those in sight.
                double exactGap = sight == null ? other.gap : board.gap(piece, other, other.gap);
                found.accept(new Candidate(board.sites, piece, other, exactGap));
            }
        }
        horizon = nextHorizon;
        nextHorizon *= ring.siteCount < SPARSE_RING ? 2 : 1.4;
        gap = horizon;
        ticks = rules.ticks(rules.earliest(horizon, sourceCover));
        boolean hasEnough = rules.absorb() && ring.neighbours.size() >= ENOUGH;
        return horizon < limit && !hasEnough && !isWalledIn(board, rules, ring.obstacles);
    }

    private Ring nextRing(Board board, Rules rules, double limit) {
        Sites sites = board.sites;
        int[] ofCategory = board.sitesOf(piece.category);
        // A rare category is quicker to list than to find among the others.
        boolean listsAll = visitedCount > 4L * ofCategory.length;
        nextHorizon = listsAll ? Double.POSITIVE_INFINITY : nextHorizon;
        // With some sites hidden, a far one may be all that shows of a near piece; so such a ring is never cut short.
        double radius = Math.min(nextHorizon, sight == null ? limit : sites.diameter);
        Ring ring = new Ring(board, rules, radius, nextHorizon >= limit);
        if (listsAll) {
            for (int site : ofCategory) {
                ring.visit(site, sites.xs[site], sites.ys[site]);
            }
        } else {
            board.searchOutside(piece, sites.xs[piece.lowest], sites.ys[piece.lowest], ring);
        }
        visitedCount += ring.siteCount;
        return ring;
    }

    private boolean isWalledIn(Board board, Rules rules, IntList obstacles) {
        if (sight == null && obstacles.size() < CROWD) {
            return false;
        }
        sight = sight == null ? new Sight(board, rules, piece) : sight;
        sight.close(obstacles, horizon);
        return sight.isClosed();
    }

    private final class Ring implements KdTree.Visitor {
        private final Board board;
        private final Rules rules;
        private final boolean ownCategoryObstructs;
        /** The last ring need not size up its surroundings for the next. */
        private final boolean isLast;

        private final double radius;
        private final double squaredRadius;
        private final long token;
        private final List<Piece> neighbours = new ArrayList<>();
        private final IntList obstacles = new IntList();
        /** Only for a piece so large that its hull is a cheaper test than its sites. */
        private final @Nullable Footprint footprint;

        private int siteCount;

        Ring(Board board, Rules rules, double radius, boolean isLast) {
            this.isLast = isLast;
            this.board = board;
            this.rules = rules;
            this.radius = radius;
            squaredRadius = Math.nextUp(Math.nextUp(radius) * Math.nextUp(radius));
            ownCategoryObstructs = !rules.absorb() || !rules.islands();
            token = board.newToken();
            footprint = piece.size > Board.FEW_SITES ? new Footprint(board.sites, piece.hull) : null;
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            return (!isLast || group == KdTree.NONE || group == piece.category)
                    && piece.box.squaredDistance(minX, minY, maxX, maxY) <= squaredRadius
                    && (sight == null || !sight.hides(minX, minY, maxX, maxY));
        }

        @Override
        public boolean visit(int site, double x, double y) {
            if (!enters(KdTree.NONE, x, y, x, y)) {
                return true;
            }
            if (isLast) {
                // A piece is never older than one of its sites.
                if (site < piece.id
                        && board.sites.categories[site] == piece.category
                        && board.owner(site).id < piece.id) {
                    meet(board.owner(site), site);
                }
                return true;
            }
            if (board.sites.categories[site] != piece.category) {
                siteCount++;
                obstacles.add(site);
                return true;
            }
            Piece other = board.owner(site);
            if (other == piece) {
                return true;
            }
            siteCount++;
            if (ownCategoryObstructs || rules.isLarge(other)) {
                obstacles.add(site);
            }
            meet(other, site);
            return true;
        }

        private void meet(Piece other, int site) {
            boolean isKnown = other.seen == token;
            if (isKnown && (other.gap <= horizon || other.id > piece.id)) {
                return;
            }
            double limit = isKnown ? other.gap : radius;
            double x = board.sites.xs[site];
            double y = board.sites.ys[site];
            if (footprint != null && !footprint.isNear(limit, x, y, x, y)) {
                return;
            }
            double distance = board.distance(site, piece, limit);
            if (isKnown) {
                other.gap = Math.min(other.gap, distance);
            } else if (distance <= radius) {
                other.seen = token;
                other.gap = distance;
                neighbours.add(other);
            }
        }
    }
}
