package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.KdTree;

/**
 * The pieces in the way of a candidate. Only its new parts are searched: whatever was in the way of an old part either
 * stopped that part, or is on record as a stray.
 */
final class Obstacles {
    private final Board board;
    private final Rules rules;
    private final Union union;
    private final boolean isIsland;
    private final int category;
    private final long token;
    private final List<Piece> absorbed = new ArrayList<>(0);
    private final List<Piece> overlapped = new ArrayList<>(0);
    private final IntList straySites = new IntList();
    private long strayRows;
    private boolean blocks;

    private Obstacles(Board board, Rules rules, Union union, boolean isIsland) {
        this.board = board;
        this.rules = rules;
        this.union = union;
        this.isIsland = isIsland;
        category = union.largest().category;
        token = board.newToken();
    }

    static Obstacles ofBank(Board board, Rules rules, Union union, Join join) {
        Obstacles obstacles = new Obstacles(board, rules, union, false);
        obstacles.blocks = join.head().strays.length > 0 || join.tail().strays.length > 0;
        obstacles.search(new int[] {join.from(), join.to()}, 2);
        return obstacles;
    }

    static Obstacles ofIsland(Board board, Rules rules, Union union) {
        Obstacles obstacles = new Obstacles(board, rules, union, true);
        for (int[] cap : union.caps()) {
            obstacles.search(cap, union.isWholeHull(cap) ? cap.length : cap.length - 1);
        }
        if (union.largest().strays.length > 0 && !obstacles.blocks) {
            obstacles.recount(union.largest().strays);
        }
        return obstacles;
    }

    boolean blocks() {
        return blocks;
    }

    /** The pieces of the island's own category that it overlaps. */
    List<Piece> absorbed() {
        return absorbed;
    }

    /** Tells the overlapped strays of the island that has formed over them, and answers what it must keep on record. */
    int[] recordStrays() {
        for (Piece stray : overlapped) {
            if (!knowsOfUnion(stray)) {
                stray.strays = Arrays.copyOf(stray.strays, stray.strays.length + 1);
                stray.strays[stray.strays.length - 1] = union.largest().lowest;
            }
        }
        return straySites.isEmpty()
                ? Piece.NO_SITES
                : Arrays.stream(straySites.toArray()).distinct().toArray();
    }

    private boolean knowsOfUnion(Piece stray) {
        for (int site : stray.strays) {
            if (union.holds(site)) {
                return true;
            }
        }
        return false;
    }

    private void search(int[] polygon, int edgeCount) {
        if (!blocks) {
            Scan scan = new Scan(polygon, edgeCount);
            board.searchOutside(union.largest(), scan.footprint.centreX(), scan.footprint.centreY(), scan);
        }
    }

    private void recount(int[] oldStrays) {
        Scan scan = new Scan(union.hull(), union.hull().length);
        for (int i = 0; i < oldStrays.length && !blocks; i++) {
            int site = oldStrays[i];
            scan.testOverlap(board.owner(site), site);
            scan.testClearance(board.owner(site), site);
        }
    }

    private void addObstacle(Piece piece, int site) {
        boolean isNew = piece.seen != token;
        piece.seen = token;
        if (isIsland && piece.category != category) {
            straySites.add(site);
            strayRows += isNew ? piece.rows : 0;
            blocks |= !rules.tolerates(strayRows, union.rows());
        } else if (isIsland && rules.absorb()) {
            absorbed.add(piece);
        } else {
            blocks = true;
        }
    }

    /** The search around one convex part. A piece that overlaps it has a site within its own cover radius of it. */
    private final class Scan implements KdTree.Visitor {
        private final Footprint footprint;
        private final long scanToken = board.newToken();
        private final double clearance = Math.min(rules.clearance() * rules.radius(), Double.MAX_VALUE);

        /** The first so many edges are those of the candidate; the last edge of a cap runs through the hull. */
        private final int edgeCount;

        Scan(int[] polygon, int edgeCount) {
            footprint = new Footprint(board.sites, polygon);
            this.edgeCount = edgeCount;
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            if (footprint.isNear(board.largestCover(), minX, minY, maxX, maxY)) {
                return true;
            }
            if (clearance <= board.largestCover()
                    || !needsClearance(group)
                    || !footprint.isNear(clearance, minX, minY, maxX, maxY)) {
                return false;
            }
            for (int edge = 0; edge < edgeCount; edge++) {
                if (footprint.faces(edge, clearance, minX, minY, maxX, maxY)) {
                    return true;
                }
            }
            return false;
        }

        private boolean needsClearance(int otherCategory) {
            return otherCategory != category || !rules.absorb();
        }

        @Override
        public boolean visit(int site, double x, double y) {
            double reach = Math.max(needsClearance(board.sites.categories[site]) ? clearance : 0, board.largestCover());
            if (!footprint.isNear(reach, x, y, x, y)) {
                return true;
            }
            Piece piece = board.owner(site);
            if (!union.holds(piece)) {
                if (footprint.isNear(piece.cover(), x, y, x, y)) {
                    testOverlap(piece, site);
                }
                testClearance(piece, site);
            }
            return !blocks;
        }

        void testOverlap(Piece piece, int site) {
            if (piece.tested == scanToken || piece.tested == token) {
                return;
            }
            piece.tested = scanToken;
            if (Contact.overlaps(board, union, footprint, piece)) {
                piece.tested = token;
                addObstacle(piece, site);
                if (piece.category != category && !blocks) {
                    overlapped.add(piece);
                }
            }
        }

        void testClearance(Piece piece, int site) {
            if (blocks || piece.tested == token || !needsClearance(piece.category)) {
                return;
            }
            double x = board.sites.xs[site];
            double y = board.sites.ys[site];
            int[] corners = footprint.corners;
            for (int edge = 0; edge < edgeCount; edge++) {
                if (footprint.faces(edge, clearance, x, y, x, y)
                        && isTooNear(corners[edge], corners[(edge + 1) % corners.length], site)) {
                    addObstacle(piece, site);
                    return;
                }
            }
        }

        private boolean isTooNear(int from, int to, int site) {
            Clearance test = new Clearance(board.sites, from, to, site);
            if (!test.isBeside() || !test.isNearerThan(clearance)) {
                return false;
            }
            // Outside a hull, only a site right at the foot can be as near as the edge; and that is quicker to find.
            boolean isOutsideHull = isIsland && !board.sites.isShared(site);
            return test.isNearerThanSite(isOutsideHull ? test.nearestToFoot(union) : union.nearest(site, 0, 0));
        }
    }
}
