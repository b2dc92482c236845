package org.simplesets.internal.drawing.cutout;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.internal.drawing.dilation.DilatedPattern;
import org.simplesets.internal.drawing.dilation.DrawingRadii;
import org.simplesets.internal.drawing.smoothing.Smoothing;

/** Decides what to cut from a shape: single discs, hulls of neighbouring discs, and channels to the outline. */
final class CutPlanner {
    /** Half a channel's width, in smoothing radii. Anything above 1 survives closing. */
    private static final double CHANNEL = 1.5;
    /** In dilation radii. The strokes along a narrower channel would run together into one dark line. */
    private static final double NARROWEST_CHANNEL = 0.25;
    /** How far the hull of a group may stray from its discs, in dilation radii. */
    private static final double HULL_SPREAD = 0.5;

    private final DilatedPattern shape;
    private final DrawingRadii radii;
    private final Smoothing smoothing;
    private final DiscGrowth discs;
    private final List<Cut> cuts = new ArrayList<>();

    private CutPlanner(DilatedPattern shape, List<Vector2D> beneath, DrawingRadii radii, Smoothing smoothing) {
        this.shape = shape;
        this.radii = radii;
        this.smoothing = smoothing;
        discs = new DiscGrowth(shape.points(), beneath, radii);
    }

    /** The cuts that show the points beneath a shape. */
    static List<Cut> plan(DilatedPattern shape, List<Vector2D> beneath, DrawingRadii radii, Smoothing smoothing) {
        CutPlanner planner = new CutPlanner(shape, beneath, radii, smoothing);
        for (List<GrownDisc> group : planner.groups()) {
            planner.cut(group);
        }
        return planner.cuts;
    }

    /** Discs that meet no arc of the outline are grouped where smoothing would leave no wall between them. */
    private List<List<GrownDisc>> groups() {
        List<List<GrownDisc>> groups = new ArrayList<>();
        List<GrownDisc> candidates = new ArrayList<>();
        for (GrownDisc disc : discs.exclusions()) {
            if (shape.hasArcNear(disc.x(), disc.y(), disc.radius())) {
                groups.add(List.of(disc));
            } else {
                candidates.add(disc);
            }
        }
        double[] boxes = new double[4 * candidates.size()];
        for (int i = 0; i < candidates.size(); i++) {
            GrownDisc disc = candidates.get(i);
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
            GrownDisc other = candidates.get(j);
            if (candidates.get(i).distanceToCentre(other.x(), other.y()) < reach(candidates.get(i)) + reach(other)) {
                sets.join(i, j);
            }
        });
        groups.addAll(sets.split(candidates));
        return groups;
    }

    private double reach(GrownDisc disc) {
        return disc.radius() + smoothing.radiusFor(disc.radius());
    }

    private void cut(List<GrownDisc> group) {
        if (group.size() > 1 && cutHull(group)) {
            openUp(group);
            return;
        }
        for (GrownDisc disc : group) {
            cuts.add(new Cut(disc.region(), smoothing.radiusFor(roomAt(disc))));
            openUp(List.of(disc));
        }
    }

    /** The smaller of a disc's radius and its gap to the shape's own points. */
    private double roomAt(GrownDisc disc) {
        double room = disc.radius();
        for (int point : shape.points().near(disc.x(), disc.y(), 2 * disc.radius())) {
            room = Math.min(room, shape.points().distance(point, disc.x(), disc.y()) - disc.radius());
        }
        return room;
    }

    /** Cuts the group's hull less the inclusion discs, unless the hull strays too far from the group. */
    private boolean cutHull(List<GrownDisc> group) {
        List<Region> regions = new ArrayList<>();
        List<Region> surroundings = new ArrayList<>();
        double room = radii.dilation();
        for (GrownDisc disc : group) {
            regions.add(disc.region());
            surroundings.add(Region.disc(disc.x(), disc.y(), disc.radius() + HULL_SPREAD * radii.dilation()));
            room = Math.min(room, disc.radius());
        }
        Region hull = Region.convexHullOf(regions);
        if (!hull.difference(Region.unionOf(surroundings)).isEmpty()) {
            return false;
        }
        List<Region> kept = new ArrayList<>();
        for (GrownDisc inclusion : discs.inclusionsNear(hull.bounds().orElseThrow())) {
            double gap = hull.distanceTo(inclusion.x(), inclusion.y());
            room = Math.min(room, Math.max(gap, inclusion.radius()));
            if (gap < inclusion.radius()) {
                kept.add(inclusion.region());
            }
        }
        cuts.add(new Cut(hull.difference(Region.unionOf(kept)), smoothing.radiusFor(room)));
        return true;
    }

    /** Where no disc of a cut reaches the outline, adds the shortest channel that fits, if any does. */
    private void openUp(List<GrownDisc> cut) {
        record Route(GrownDisc disc, Vector2D mouth, double wall) {}
        List<Route> routes = new ArrayList<>();
        for (GrownDisc disc : cut) {
            for (Edge edge : shape.edgesNear(disc.x(), disc.y(), disc.radius() + radii.dilation())) {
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
    private boolean cutChannel(GrownDisc disc, Vector2D mouth) {
        Edge axis = new Edge(disc.x(), disc.y(), mouth.getX(), mouth.getY(), 0);
        double halfWidth = Math.min(CHANNEL * radii.smoothing(), Smoothing.JUST_UNDER * disc.radius());
        if (halfWidth < NARROWEST_CHANNEL * radii.dilation() / 2) {
            return false;
        }
        double room = halfWidth;
        for (GrownDisc inclusion : discs.inclusionsNear(axis.bounds())) {
            double gap = axis.distanceTo(inclusion.x(), inclusion.y()) - halfWidth;
            if (gap < Math.min(inclusion.radius(), radii.exclusion())) {
                return false;
            }
            room = Math.min(room, gap);
        }
        cuts.add(new Cut(Region.around(List.of(new Chain(List.of(axis))), halfWidth), smoothing.radiusFor(room)));
        return true;
    }
}
