package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.proximity.EmptyCircle;
import org.simplesets.geometry.proximity.MonotoneChain;
import org.simplesets.internal.sites.Sites;

/** The sites of some pieces that may merge. It marks those pieces, so only the latest union may be used. */
final class Union implements EmptyCircle.Neighbours {
    private final Board board;
    private final Sites sites;
    private final List<Piece> parts;
    private final long token;
    private final Piece largest;
    private final Piece emptiest;
    private final int size;
    private final int rows;
    private int[] hull = Piece.NO_SITES;

    Union(Board board, List<Piece> parts) {
        this.board = board;
        this.parts = parts;
        sites = board.sites;
        token = board.newToken();
        Piece mostSites = parts.get(0);
        Piece mostCover = mostSites;
        int siteCount = 0;
        int rowCount = 0;
        for (int i = 0; i < parts.size(); i++) {
            Piece part = parts.get(i);
            part.inUnion = token;
            mostSites = part.size > mostSites.size ? part : mostSites;
            mostCover = part.cover() > mostCover.cover() ? part : mostCover;
            siteCount += part.size;
            rowCount += part.rows;
        }
        largest = mostSites;
        emptiest = mostCover;
        size = siteCount;
        rows = rowCount;
    }

    Union with(List<Piece> more) {
        List<Piece> all = new ArrayList<>(parts);
        all.addAll(more);
        return new Union(board, all);
    }

    List<Piece> parts() {
        return parts;
    }

    Piece largest() {
        return largest;
    }

    int size() {
        return size;
    }

    int rows() {
        return rows;
    }

    /** The largest cover radius among the parts. */
    double sourceCover() {
        return emptiest.cover();
    }

    boolean holds(Piece piece) {
        return piece.inUnion == token;
    }

    boolean holds(int site) {
        return sites.categories[site] == largest.category && holds(board.owner(site));
    }

    @Override
    public int nearest(int origin, double dx, double dy) {
        if (size > Board.FEW_SITES) {
            return board.tree.nearest(
                    sites.xs[origin] + dx, sites.ys[origin] + dy, Double.POSITIVE_INFINITY, this::holds);
        }
        int nearest = origin;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < parts.size(); p++) {
            Piece part = parts.get(p);
            for (int i = 0; i < part.size; i++) {
                int site = part.sites[i];
                double x = sites.xs[site] - sites.xs[origin] - dx;
                double y = sites.ys[site] - sites.ys[origin] - dy;
                if (x * x + y * y < least) {
                    least = x * x + y * y;
                    nearest = site;
                }
            }
        }
        return nearest;
    }

    int[] hull() {
        if (hull.length == 0) {
            int count = 0;
            for (Piece part : parts) {
                count += part.hull.length;
            }
            int[] corners = new int[count];
            for (Piece part : parts) {
                count -= part.hull.length;
                System.arraycopy(part.hull, 0, corners, count, part.hull.length);
            }
            Arrays.sort(corners);
            hull = MonotoneChain.hull(sites.xs, sites.ys, corners);
        }
        return hull;
    }

    /**
     * Convex polygons in the hull that cover all of it that the largest part does not. What held for an island holds
     * for that much of its successor, so a growing island is examined only where it grows.
     */
    List<int[]> caps() {
        int[] corners = hull();
        IntList kept = new IntList();
        for (int i = 0; i < corners.length && largest.isIsland(); i++) {
            if (board.owner(corners[i]) == largest) {
                kept.add(i);
            }
        }
        if (kept.size() < 2) {
            return List.of(corners);
        }
        List<int[]> caps = new ArrayList<>(2);
        for (int k = 0; k < kept.size(); k++) {
            int from = kept.get(k);
            int to = k + 1 < kept.size() ? kept.get(k + 1) : kept.get(0) + corners.length;
            if (to - from > 1) {
                int[] cap = new int[to - from + 1];
                for (int i = 0; i < cap.length; i++) {
                    cap[i] = corners[(from + i) % corners.length];
                }
                caps.add(cap);
            }
        }
        return caps;
    }

    /**
     * Whether one of the {@link #caps} is all of the hull. Any other begins and ends at corners of the largest part.
     */
    boolean isWholeHull(int[] cap) {
        return !largest.isIsland() || board.owner(cap[0]) != largest || board.owner(cap[cap.length - 1]) != largest;
    }

    /** A lower bound on the island's cover radius, from the largest old hole and the middles of the new edges. */
    double leastCover() {
        EmptyCircle circle = new EmptyCircle(sites.xs, sites.ys, this, largest.lowest);
        probe(circle, emptiest);
        int[] corners = hull();
        for (int i = 0, before = corners.length - 1; i < corners.length; before = i++) {
            if (board.owner(corners[before]) != board.owner(corners[i])) {
                Hole middle = Hole.between(sites, corners[before], corners[i]);
                if (middle.radius() > circle.radius()) {
                    circle.probe(middle.site(), middle.dx(), middle.dy());
                }
            }
        }
        return circle.radius();
    }

    /** The emptiest place of the island. */
    Hole hole() {
        EmptyCircle circle = new EmptyCircle(sites.xs, sites.ys, this, largest.lowest);
        probe(circle, emptiest);
        if (largest != emptiest) {
            probe(circle, largest);
        }
        for (int[] cap : caps()) {
            circle.search(cap);
        }
        // No hole of the largest part has grown, so they matter only if nothing as large was found.
        if (largest.isIsland() && circle.radius() < largest.cover()) {
            circle.search(hull());
        }
        return new Hole(circle.origin(), circle.centreX(), circle.centreY(), circle.radius());
    }

    private static void probe(EmptyCircle circle, Piece part) {
        if (part.size > 1) {
            circle.probe(part.hole.site(), part.hole.dx(), part.hole.dy());
        }
    }
}
