package org.simplesets.internal.partition;

import java.util.Arrays;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.sites.Sites;

/**
 * The directions in which a piece can no longer merge with anything beyond a horizon. Every candidate contains a
 * segment from a viewpoint of the piece to a site of the other, and a piece that obstructs this segment goes on
 * obstructing it. Without this, a late time would make a candidate of every pair.
 */
final class Sight {
    private static final int SECTORS = 512;

    /** Obstacles are narrowed and boxes widened by this share of a sector, which is far more than rounding. */
    private static final double MARGIN = 1e-3;

    private final Board board;
    private final Sites sites;
    private final Rules rules;
    private final Piece piece;
    private final View[] views;

    Sight(Board board, Rules rules, Piece piece) {
        this.board = board;
        this.rules = rules;
        this.piece = piece;
        sites = board.sites;
        int[] viewpoints = piece.isIsland() ? new int[] {piece.lowest} : piece.ends();
        views = new View[viewpoints.length];
        for (int i = 0; i < views.length; i++) {
            views[i] = new View(viewpoints[i]);
        }
    }

    /** Closes what is behind the pieces of some sites. */
    void close(IntList obstacles, double horizon) {
        long token = board.newToken();
        for (View view : views) {
            view.startCount();
        }
        for (int i = 0; i < obstacles.size() && !isClosed(); i++) {
            Piece obstacle = board.owner(obstacles.get(i));
            if (obstacle.seen != token) {
                obstacle.seen = token;
                for (View view : views) {
                    view.closeBehind(obstacle, obstacles.get(i), horizon);
                }
            }
        }
    }

    boolean isClosed() {
        return views[0].openCount == 0 && views[views.length - 1].openCount == 0;
    }

    boolean hides(double minX, double minY, double maxX, double maxY) {
        for (View view : views) {
            if (!view.hides(minX, minY, maxX, maxY)) {
                return false;
            }
        }
        return true;
    }

    /** A stand-in for the angle that needs no trigonometry: it rises from 0 to {@link #SECTORS} in one turn. */
    private static double bearing(double dx, double dy) {
        double share = dx / (Math.abs(dx) + Math.abs(dy));
        return (dy >= 0 ? 1 - share : 3 + share) * SECTORS / 4;
    }

    private final class View {
        private final int viewpoint;
        private final double x;
        private final double y;
        private final long[] closed = new long[SECTORS / Long.SIZE];
        private int openCount = SECTORS;
        /** Foreign rows in each sector, where an island of twice the piece's size could still take them as strays. */
        private int[] strayRows = Piece.NO_SITES;

        private int[] lastObstacles = Piece.NO_SITES;

        View(int viewpoint) {
            this.viewpoint = viewpoint;
            x = sites.xs[viewpoint];
            y = sites.ys[viewpoint];
        }

        void startCount() {
            if (rules.tolerates(1, 2L * piece.rows)) {
                strayRows = new int[SECTORS];
                lastObstacles = new int[SECTORS];
                Arrays.fill(lastObstacles, -1);
            }
        }

        void closeBehind(Piece obstacle, int someSite, double horizon) {
            int[] outline = obstacle.outline();
            boolean isForeign = obstacle.category != piece.category;
            // A piece that reaches past the horizon may itself be the other source.
            for (int i = 0; i < outline.length && !isForeign && !rules.isLarge(obstacle); i++) {
                if (sites.distance(outline[i], viewpoint) >= horizon) {
                    return;
                }
            }
            // An edge may be crossed at a shared location.
            for (int i = 0; i < obstacle.edgeCount() && !obstacle.sharesLocation; i++) {
                closeBehindEdge(obstacle, outline[i], outline[(i + 1) % outline.length], horizon);
            }
            if (isForeign || !rules.absorb()) {
                closeBehindSite(obstacle, someSite, horizon);
            }
        }

        private void closeBehindEdge(Piece obstacle, int a, int b, double horizon) {
            if (sites.distance(a, viewpoint) < horizon && sites.distance(b, viewpoint) < horizon) {
                double first = bearing(sites.xs[a] - x, sites.ys[a] - y);
                double second = bearing(sites.xs[b] - x, sites.ys[b] - y);
                double sweep = (second - first + SECTORS) % SECTORS;
                if (sweep < SECTORS / 2.0 - MARGIN) {
                    closeBetween(obstacle, first, first + sweep);
                } else if (sweep > SECTORS / 2.0 + MARGIN) {
                    closeBetween(obstacle, second, second + SECTORS - sweep);
                }
            }
        }

        /**
         * No segment may pass a site within the clearance, if that is nearer than all sites of the piece's category.
         */
        private void closeBehindSite(Piece obstacle, int site, double horizon) {
            double distance = sites.distance(site, viewpoint);
            if (distance == 0 || distance >= horizon) {
                return;
            }
            double reach = Math.min(rules.clearance() * rules.radius(), distance);
            double from = tangent(site, distance, -reach);
            if (isClosed(from, after(from, tangent(site, distance, reach)))) {
                return;
            }
            int nearest = board.tree.nearest(
                    sites.xs[site],
                    sites.ys[site],
                    reach,
                    other -> sites.categories[other] == piece.category && board.owner(other) != obstacle);
            reach = (1 - 1e-9) * (nearest == KdTree.NONE ? reach : Math.min(reach, sites.distance(site, nearest)));
            if (reach * SECTORS > distance) {
                from = tangent(site, distance, -reach);
                closeBetween(obstacle, from, after(from, tangent(site, distance, reach)));
            }
        }

        /** The bearing of the ray that passes a site at some distance, counter-clockwise of it if that is positive. */
        private double tangent(int site, double distance, double offset) {
            double sine = offset / distance;
            double cosine = Math.sqrt(1 - sine * sine);
            double dx = sites.xs[site] - x;
            double dy = sites.ys[site] - y;
            return bearing(dx * cosine - dy * sine, dx * sine + dy * cosine);
        }

        private static double after(double from, double to) {
            return to < from ? to + SECTORS : to;
        }

        private void closeBetween(Piece obstacle, double from, double to) {
            for (int i = (int) Math.ceil(from + MARGIN); i + 1 < to - MARGIN; i++) {
                int sector = i % SECTORS;
                if (!isClosed(sector) && !isPassable(obstacle, sector)) {
                    closed[sector / Long.SIZE] |= 1L << sector;
                    openCount--;
                }
            }
        }

        private boolean isPassable(Piece obstacle, int sector) {
            if (strayRows.length == 0 || obstacle.category == piece.category) {
                return false;
            }
            strayRows[sector] += lastObstacles[sector] == obstacle.id ? 0 : obstacle.rows;
            lastObstacles[sector] = obstacle.id;
            return rules.tolerates(strayRows[sector], 2L * piece.rows);
        }

        private boolean isClosed(int sector) {
            return (closed[sector / Long.SIZE] & 1L << sector) != 0;
        }

        private boolean isClosed(double from, double to) {
            for (int i = (int) (from + SECTORS - MARGIN); i <= to + SECTORS + MARGIN; i++) {
                if (!isClosed(i % SECTORS)) {
                    return false;
                }
            }
            return true;
        }

        boolean hides(double minX, double minY, double maxX, double maxY) {
            if (x >= minX && x <= maxX && y >= minY && y <= maxY) {
                return false;
            }
            // The corners at which the box begins and ends, going counter-clockwise.
            double firstX = y < minY || (y <= maxY && x > maxX) ? maxX : minX;
            double firstY = x > maxX || (x >= minX && y > maxY) ? maxY : minY;
            double lastX = y > maxY || (y >= minY && x > maxX) ? maxX : minX;
            double lastY = x < minX || (x <= maxX && y > maxY) ? maxY : minY;
            double from = bearing(firstX - x, firstY - y);
            return isClosed(from, after(from, bearing(lastX - x, lastY - y)));
        }
    }
}
