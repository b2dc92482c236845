package org.simplesets.internal.partition;

import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/** A pattern during the run. Its geometry never changes: a merge ends its sources and makes a new piece. */
final class Piece {
    static final int[] NO_SITES = {};

    /** Its node in the merge forest. Later pieces have higher numbers. */
    final int id;

    final Pattern.Kind kind;
    final int category;
    /** The corners of its convex hull, counter-clockwise. */
    final int[] hull;

    final Box box;
    final Hole hole;
    /** How a bank turns. */
    final Course course;

    /** The first {@link #size} entries are its sites; a bank's are in order. */
    int[] sites;

    int size;
    int rows;
    /** Its lowest site, which names it wherever the coordinates break a tie. */
    final int lowest;

    /** When it appears, in ticks. Only a large island can be on the board before that. */
    double stamp;

    boolean isAlive = true;
    boolean sharesLocation;
    /** A site of each foreign pattern that it overlaps, and each foreign site that lacks clearance from it. */
    int[] strays = NO_SITES;
    /** The id of the latest piece in it, or of itself, that has looked for neighbours. */
    int lastSearcher;
    /** The id of the large island that last inherited a candidate with it. */
    int lastHeir = -1;

    Setback setback = Setback.NONE;

    // Notes that one query leaves on the pieces it meets. A note counts while it equals that query's token.
    long inUnion;
    long seen;
    long tested;
    double gap;

    /** The point pattern at a site. */
    Piece(Sites all, int site) {
        this(all, site, Pattern.Kind.POINT, new int[] {site}, Hole.NONE, Course.NONE);
        sites = hull;
        size = 1;
        rows = all.rowCount(site);
        sharesLocation = all.isShared(site);
    }

    /** A piece whose sites are still to be filled in. */
    Piece(Sites all, int id, Pattern.Kind kind, int[] hull, Hole hole, Course course) {
        this.id = id;
        this.kind = kind;
        this.hull = hull;
        this.hole = hole;
        this.course = course;
        lowest = hull[0];
        category = all.categories[lowest];
        box = Box.around(all, hull);
        sites = NO_SITES;
    }

    boolean isIsland() {
        return kind == Pattern.Kind.ISLAND;
    }

    double cover() {
        return hole.radius();
    }

    /** The corners of a bank in order, or those of the hull. */
    int[] outline() {
        return kind == Pattern.Kind.BANK ? sites : hull;
    }

    /** Edge i runs from corner i of the outline to the next, which may be the first. */
    int edgeCount() {
        return isIsland() && hull.length > 2 ? hull.length : outline().length - 1;
    }

    /** The one or two sites at which a point or bank can be joined. */
    int[] ends() {
        return size <= 2 ? sites : new int[] {sites[0], sites[size - 1]};
    }

    /** A site of a bank or point, counted from one end. */
    int siteFrom(boolean theLast, int steps) {
        return sites[theLast ? size - 1 - steps : steps];
    }
}
