package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.sites.Sites;

/**
 * Measures how much of the discs around other points a merge would newly cover. Dilating adds discs only around sites,
 * and the sources have those already. So all that is new lies in the hull, or in a rectangle beside a new edge. Lengths
 * here are in radii, from a site of the candidate.
 */
final class IntersectionDelay {
    /** The method counts a smaller area as none. */
    private static final double LEAST_AREA = 1e-9;

    private final Board board;
    private final Sites sites;
    private final Union union;
    private final double radius;
    private final double originX;
    private final double originY;
    private double area;

    private IntersectionDelay(Board board, Rules rules, Union union, int origin) {
        this.board = board;
        this.union = union;
        sites = board.sites;
        radius = rules.radius();
        originX = sites.xs[origin];
        originY = sites.ys[origin];
    }

    static double ofBank(Board board, Rules rules, Union union, Join join) {
        IntersectionDelay delay = new IntersectionDelay(board, rules, union, join.from());
        delay.addBesideEdge(join.from(), join.to(), 1);
        return delay.delay();
    }

    static double ofIsland(Board board, Rules rules, Union union, Hole hole) {
        int[] hull = union.hull();
        IntersectionDelay delay = new IntersectionDelay(board, rules, union, hull[0]);
        for (int i = 0; i < hull.length; i++) {
            int next = hull[(i + 1) % hull.length];
            Piece owner = board.owner(hull[i]);
            if (owner != board.owner(next) || !(owner.isIsland() || owner.size == 2)) {
                delay.addBesideEdge(hull[i], next, 0);
            }
        }
        if (hole.radius() > rules.radius() && hull.length > 2) {
            for (int[] cap : union.caps()) {
                delay.addInside(cap);
            }
        }
        return delay.delay();
    }

    private double delay() {
        return area < LEAST_AREA ? 0 : radius * Math.sqrt(area / Math.PI);
    }

    /** Adds the rectangle that reaches one radius to the right of an edge, and some way to its left. */
    private void addBesideEdge(int from, int to, double toTheLeft) {
        if (hasOtherSiteNear(new int[] {from, to}, 2 * radius)) {
            List<Strip> region = rectangle(from, to, toTheLeft);
            addCovered(withoutSources(without(without(region, disc(from)), disc(to)), from, to));
        }
    }

    private void addInside(int[] polygon) {
        if (hasOtherSiteNear(polygon, radius)) {
            List<Strip> region = polygon(polygon);
            for (Piece part : union.parts()) {
                if (part.isIsland()) {
                    region = without(region, polygon(part.hull));
                }
            }
            addCovered(withoutSources(region, KdTree.NONE, KdTree.NONE));
        }
    }

    private boolean hasOtherSiteNear(int[] polygon, double distance) {
        Footprint footprint = new Footprint(sites, polygon);
        return !board.searchOutside(union.largest(), footprint.centreX(), footprint.centreY(), new KdTree.Visitor() {
            @Override
            public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
                return footprint.isNear(distance, minX, minY, maxX, maxY);
            }

            @Override
            public boolean visit(int site, double x, double y) {
                return !footprint.isNear(distance, x, y, x, y) || union.holds(site);
            }
        });
    }

    /** Takes away all within one radius of the sources' outlines. The discs of two sites may be gone already. */
    private List<Strip> withoutSources(List<Strip> whole, int done, int alsoDone) {
        List<Strip> region = whole;
        for (Piece part : union.parts()) {
            int[] outline = part.outline();
            for (int i = 0; i < outline.length && !region.isEmpty(); i++) {
                int site = outline[i];
                int next = outline[(i + 1) % outline.length];
                if (i < part.edgeCount() && reaches(region, site, next)) {
                    region = without(region, rectangle(site, next, 1));
                }
                if (site != done && site != alsoDone && reaches(region, site, site)) {
                    region = without(region, disc(site));
                }
            }
        }
        return region;
    }

    /** Whether the box of an edge comes within one radius of a region. */
    private boolean reaches(List<Strip> region, int from, int to) {
        Box box = new Box(
                Math.min(x(from), x(to)), Math.min(y(from), y(to)), Math.max(x(from), x(to)), Math.max(y(from), y(to)));
        return reaches(region, box);
    }

    private static boolean reaches(List<Strip> region, Box box) {
        for (int i = 0; i < region.size(); i++) {
            Strip strip = region.get(i);
            if (box.squaredDistance(strip.left, strip.lowest, strip.right, strip.highest) < 1) {
                return true;
            }
        }
        return false;
    }

    /**
     * Adds the area of a region that lies in the discs of other sites. Each strip first loses the disc nearest to its
     * middle, so that a few discs do where thousands are in reach.
     */
    private void addCovered(List<Strip> region) {
        List<Strip> pending = new ArrayList<>(region);
        while (!pending.isEmpty()) {
            Strip strip = pending.remove(pending.size() - 1);
            double x = originX + radius * strip.innerX();
            double y = originY + radius * strip.innerY();
            int nearest = board.tree.nearest(x, y, radius, site -> !union.holds(site));
            if (nearest != KdTree.NONE && isWellWithin(strip, nearest)) {
                area += strip.subtract(Strip.unitDisc(x(nearest), y(nearest)), pending, true);
            } else {
                board.tree.search(x, y, new Discs(strip));
            }
        }
    }

    /** With this margin the disc takes a real bite, so the subtractions come to an end. */
    private boolean isWellWithin(Strip strip, int site) {
        double dx = x(site) - strip.innerX();
        double dy = y(site) - strip.innerY();
        return dx * dx + dy * dy < 0.99 && strip.highest - strip.lowest > 1e-6 && strip.right - strip.left > 1e-6;
    }

    /** Takes every disc in reach from one strip. */
    private final class Discs implements KdTree.Visitor {
        private List<Strip> rest;

        Discs(Strip strip) {
            rest = List.of(strip);
        }

        @Override
        public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
            return reaches(rest, new Box(localX(minX), localY(minY), localX(maxX), localY(maxY)));
        }

        @Override
        public boolean visit(int site, double x, double y) {
            if (enters(KdTree.NONE, x, y, x, y) && !union.holds(site)) {
                Strip disc = Strip.unitDisc(localX(x), localY(y));
                List<Strip> next = new ArrayList<>();
                for (Strip strip : rest) {
                    area += strip.subtract(disc, next, true);
                }
                rest = next;
            }
            return !rest.isEmpty();
        }
    }

    private static List<Strip> without(List<Strip> whole, List<Strip> removed) {
        List<Strip> region = whole;
        for (int i = 0; i < removed.size(); i++) {
            List<Strip> rest = new ArrayList<>();
            for (int k = 0; k < region.size(); k++) {
                region.get(k).subtract(removed.get(i), rest, false);
            }
            region = rest;
        }
        return region;
    }

    private List<Strip> disc(int site) {
        return List.of(Strip.unitDisc(x(site), y(site)));
    }

    private List<Strip> rectangle(int from, int to, double toTheLeft) {
        double length = sites.distance(from, to);
        double rightX = (sites.ys[to] - sites.ys[from]) / length;
        double rightY = (sites.xs[from] - sites.xs[to]) / length;
        return Strip.polygon(
                new double[] {x(from) + rightX, x(to) + rightX, x(to) - toTheLeft * rightX, x(from) - toTheLeft * rightX
                },
                new double[] {y(from) + rightY, y(to) + rightY, y(to) - toTheLeft * rightY, y(from) - toTheLeft * rightY
                });
    }

    private List<Strip> polygon(int[] corners) {
        double[] xs = new double[corners.length];
        double[] ys = new double[corners.length];
        for (int i = 0; i < corners.length; i++) {
            xs[i] = x(corners[i]);
            ys[i] = y(corners[i]);
        }
        return Strip.polygon(xs, ys);
    }

    private double x(int site) {
        return localX(sites.xs[site]);
    }

    private double y(int site) {
        return localY(sites.ys[site]);
    }

    private double localX(double x) {
        return (x - originX) / radius;
    }

    private double localY(double y) {
        return (y - originY) / radius;
    }
}
