package org.simplesets.internal.partition;

import org.simplesets.geometry.exact.Orientation;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/**
 * Decides exactly whether a candidate overlaps a piece. Touching counts, except at a location where both have a site.
 */
final class Contact {
    private final Board board;
    private final Sites sites;
    private final Union union;
    private final Piece piece;

    private Contact(Board board, Union union, Piece piece) {
        this.board = board;
        this.union = union;
        this.piece = piece;
        sites = board.sites;
    }

    /** Whether a piece overlaps a convex part of the pattern on a union's sites. */
    static boolean overlaps(Board board, Union union, Footprint part, Piece piece) {
        if (!part.box.meets(piece.box)) {
            return false;
        }
        Contact contact = new Contact(board, union, piece);
        if (piece.kind != Pattern.Kind.BANK) {
            return contact.overlap(part.corners, piece.hull);
        }
        for (int i = 1; i < piece.size; i++) {
            int[] edge = {piece.sites[i - 1], piece.sites[i]};
            if (part.box.meets(Box.around(board.sites, edge)) && contact.overlap(part.corners, edge)) {
                return true;
            }
        }
        return false;
    }

    /** Each corner of what two convex sets share is a corner of one of them, or a crossing of two edges. */
    private boolean overlap(int[] a, int[] b) {
        int touched = -1;
        for (int i = 0; i < a.length + b.length; i++) {
            int corner = i < b.length ? b[i] : a[i - b.length];
            if (contains(i < b.length ? a : b, corner)) {
                if (!isCommon(corner) || (touched >= 0 && touched != sites.locations[corner])) {
                    return true;
                }
                touched = sites.locations[corner];
            }
        }
        return edgesCross(a, b) && !(a.length == 2 && b.length == 2 && crossAtCommonLocation(a, b));
    }

    private boolean contains(int[] polygon, int site) {
        if (polygon.length <= 2) {
            // Along a line, sites lie in the order of their numbers.
            int first = polygon[0];
            int last = polygon[polygon.length - 1];
            int location = sites.locations[site];
            return Integer.signum(location - sites.locations[first]) * Integer.signum(location - sites.locations[last])
                            <= 0
                    && side(first, last, site) == 0;
        }
        for (int i = 0, before = polygon.length - 1; i < polygon.length; before = i++) {
            if (side(polygon[before], polygon[i], site) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean edgesCross(int[] a, int[] b) {
        if (b.length == 1) {
            return false;
        }
        for (int i = 0; i < (a.length == 2 ? 1 : a.length); i++) {
            int from = a[i];
            int to = a[(i + 1) % a.length];
            int before = b[b.length - 1];
            int sideBefore = side(from, to, before);
            for (int corner : b) {
                int side = side(from, to, corner);
                if (side * sideBefore < 0 && side(before, corner, from) * side(before, corner, to) < 0) {
                    return true;
                }
                before = corner;
                sideBefore = side;
            }
        }
        return false;
    }

    /** Flat islands have sites inside their one edge, so two of them can cross at a common location. */
    private boolean crossAtCommonLocation(int[] a, int[] b) {
        for (int i = 0; i < piece.size && piece.sharesLocation; i++) {
            int site = piece.sites[i];
            if (isCommon(site) && contains(a, site) && contains(b, site)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCommon(int site) {
        boolean inUnion = false;
        boolean inPiece = false;
        int location = sites.locations[site];
        for (int other = location; other < sites.count() && sites.locations[other] == location; other++) {
            inUnion |= union.holds(other);
            inPiece |= board.owner(other) == piece;
        }
        return inUnion && inPiece;
    }

    private int side(int a, int b, int c) {
        return Orientation.of(sites.xs[a], sites.ys[a], sites.xs[b], sites.ys[b], sites.xs[c], sites.ys[c]);
    }
}
