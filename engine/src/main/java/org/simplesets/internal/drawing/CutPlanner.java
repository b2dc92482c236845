package org.simplesets.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.internal.drawing.stacking.Sheet;

/** Decides what to cut from a sheet: single discs, hulls of neighbouring discs, and channels to the outline. */
final class CutPlanner {
    /** A smoothing disc must fit a small disc with room to spare, or rounding decides whether it fits at all. */
    private static final double JUST_UNDER = 0.9;
    /** Half a channel's width, in smoothing radii. Anything above 1 survives closing. */
    private static final double CHANNEL = 1.5;

    private final Sheet sheet;
    private final Sizes sizes;
    private final GrownDiscs discs;
    private final List<Cut> cuts = new ArrayList<>();

    private CutPlanner(Sheet sheet, List<Vector2D> beneath, Sizes sizes) {
        this.sheet = sheet;
        this.sizes = sizes;
        discs = new GrownDiscs(sheet.spots(), beneath, sizes);
    }

    /** The cuts that show the points beneath a sheet. */
    static List<Cut> plan(Sheet sheet, List<Vector2D> beneath, Sizes sizes) {
        CutPlanner planner = new CutPlanner(sheet, beneath, sizes);
        for (List<Disc> group : planner.groups()) {
            planner.cut(group);
        }
        return planner.cuts;
    }

    /** Discs that meet no arc of the outline are grouped where smoothing would leave no wall between them. */
    private List<List<Disc>> groups() {
        List<List<Disc>> groups = new ArrayList<>();
        List<Disc> candidates = new ArrayList<>();
        for (Disc disc : discs.exclusions()) {
            if (sheet.hasArcNear(disc.x(), disc.y(), disc.radius())) {
                groups.add(List.of(disc));
            } else {
                candidates.add(disc);
            }
        }
        double[] boxes = new double[4 * candidates.size()];
        for (int i = 0; i < candidates.size(); i++) {
            Disc disc = candidates.get(i);
            BoxTree.put(
                    boxes,
                    i,
                    disc.x() - reach(disc),
                    disc.y() - reach(disc),
                    disc.x() + reach(disc),
                    disc.y() + reach(disc));
        }
        DisjointSets sets = new DisjointSets(candidates.size());
        new BoxTree(boxes).forEachPair((i, j) -> {
            Disc other = candidates.get(j);
            if (candidates.get(i).distanceToCentre(other.x(), other.y()) < reach(candidates.get(i)) + reach(other)) {
                sets.join(i, j);
            }
        });
        groups.addAll(sets.split(candidates));
        return groups;
    }

    private double reach(Disc disc) {
        return disc.radius() + smoothingFor(disc.radius());
    }

    private double smoothingFor(double room) {
        return Math.min(sizes.smoothing(), JUST_UNDER * room);
    }

    private void cut(List<Disc> group) {
        if (group.size() > 1 && cutHull(group)) {
            openUp(group);
            return;
        }
        for (Disc disc : group) {
            cuts.add(new Cut(disc.region(), smoothingFor(roomAt(disc))));
            openUp(List.of(disc));
        }
    }

    /** The smaller of a disc's radius and its gap to the sheet's own points. */
    private double roomAt(Disc disc) {
        double room = disc.radius();
        for (int spot : sheet.spots().near(disc.x(), disc.y(), 2 * disc.radius())) {
            room = Math.min(room, sheet.spots().distance(spot, disc.x(), disc.y()) - disc.radius());
        }
        return room;
    }

    /** Cuts the group's hull less the inclusion discs, unless the hull strays too far from the group. */
    private boolean cutHull(List<Disc> group) {
        List<Region> regions = new ArrayList<>();
        List<Region> surroundings = new ArrayList<>();
        double room = sizes.radius();
        for (Disc disc : group) {
            regions.add(disc.region());
            surroundings.add(Region.disc(disc.x(), disc.y(), disc.radius() + sizes.groupSpread()));
            room = Math.min(room, disc.radius());
        }
        Region hull = Region.convexHullOf(regions);
        if (!hull.difference(Region.unionOf(surroundings)).isEmpty()) {
            return false;
        }
        List<Region> kept = new ArrayList<>();
        for (Disc inclusion : discs.inclusionsNear(hull.bounds().orElseThrow())) {
            double gap = hull.distanceTo(inclusion.x(), inclusion.y());
            room = Math.min(room, Math.max(gap, inclusion.radius()));
            if (gap < inclusion.radius()) {
                kept.add(inclusion.region());
            }
        }
        cuts.add(new Cut(hull.difference(Region.unionOf(kept)), smoothingFor(room)));
        return true;
    }

    /** Where no disc of a cut reaches the outline, adds the shortest channel that fits, if any does. */
    private void openUp(List<Disc> cut) {
        record Route(Disc disc, Vector2D mouth, double wall) {}
        List<Route> routes = new ArrayList<>();
        for (Disc disc : cut) {
            for (Edge edge : sheet.edgesNear(disc.x(), disc.y(), disc.radius() + sizes.radius())) {
                Vector2D mouth = edge.nearestTo(disc.x(), disc.y());
                routes.add(new Route(disc, mouth, disc.distanceToCentre(mouth.getX(), mouth.getY()) - disc.radius()));
            }
        }
        routes.sort((a, b) -> Double.compare(a.wall, b.wall));
        for (Route route : routes) {
            if (route.wall < 0 || cutChannel(route.disc, route.mouth)) {
                return;
            }
        }
    }

    /** A channel fits if it is wide enough to see, and leaves each own point the disc that must show around it. */
    private boolean cutChannel(Disc disc, Vector2D mouth) {
        Edge axis = new Edge(disc.x(), disc.y(), mouth.getX(), mouth.getY(), 0);
        double halfWidth = Math.min(CHANNEL * sizes.smoothing(), JUST_UNDER * disc.radius());
        if (halfWidth < sizes.narrowestChannel() / 2) {
            return false;
        }
        double room = halfWidth;
        for (Disc inclusion : discs.inclusionsNear(axis.bounds())) {
            double gap = axis.distanceTo(inclusion.x(), inclusion.y()) - halfWidth;
            if (gap < Math.min(inclusion.radius(), sizes.exclusion())) {
                return false;
            }
            room = Math.min(room, gap);
        }
        cuts.add(new Cut(Region.around(List.of(new Chain(List.of(axis))), halfWidth), smoothingFor(room)));
        return true;
    }
}
