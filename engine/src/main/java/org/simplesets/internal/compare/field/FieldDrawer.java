package org.simplesets.internal.compare.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.pointset.PointIndex;
import org.simplesets.internal.drawing.stacking.VisibleParts;
import org.simplesets.internal.parallel.Neighbourhoods;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** Draws the regions of all categories. */
public final class FieldDrawer {
    private static final long MOST_WORK = 1_000_000;
    private static final long WORK_PER_SITE = 100;
    /** A site whose nearest few are all of its own category has little contour near it, and counts for less. */
    private static final int NEAREST = 6;

    private static final double INLAND_SHARE = 0.1;

    private final Sites sites;
    private final PointIndex index;

    public FieldDrawer(Points points) {
        sites = new Sites(points);
        index = PointIndex.of(sites.xs, sites.ys);
    }

    /** The limit on the work: the sum over all sites of the others within the influence radius. */
    public long mostWork() {
        return Math.max(MOST_WORK, WORK_PER_SITE * sites.count());
    }

    /** Whether an influence radius keeps to {@link #mostWork()}. */
    public boolean allows(double influence) {
        double work = 0;
        for (int site = 0; site < sites.count() && work <= mostWork(); site++) {
            Tasks.stopIfInterrupted();
            work += (near(site, influence).length - 1) * (isInland(site) ? INLAND_SHARE : 1);
        }
        return work <= mostWork();
    }

    private boolean isInland(int site) {
        return Arrays.stream(index.nearest(sites.xs[site], sites.ys[site], NEAREST + 1))
                .allMatch(other -> sites.categories[other] == sites.categories[site]);
    }

    private int[] near(int site, double distance) {
        return index.within(sites.xs[site], sites.ys[site], distance);
    }

    /** The drawing, whose radius only sets the size of markers and strokes. */
    public Drawing draw(Radii radii, double radius, Execution execution) {
        int[][] patches = patches(radii.influence());
        List<FieldRegion> parts = new ArrayList<>();
        Tasks.map(execution, "contouring", patches.length, i -> new Patch(sites, index, patches[i], radii).regions())
                .forEach(parts::addAll);
        parts.addAll(specks(parts, radii.tolerance(radii.vertex())));
        List<Shape> whole = IntStream.range(0, parts.size())
                .mapToObj(i -> Shape.of(
                        sites.points.category(parts.get(i).pattern().pointAt(0)),
                        List.of(i),
                        parts.get(i).region()))
                .toList();
        // True regions are apart, but specks and fitted outlines can overlap a little.
        List<List<Shape>> groups = Neighbourhoods.of(whole, Shape::outline);
        List<Shape> shapes = new ArrayList<>();
        Tasks.map(execution, "finishing", groups.size(), i -> VisibleParts.inOrder(groups.get(i)))
                .forEach(shapes::addAll);
        return Drawing.of(
                Partition.of(
                        sites.points, parts.stream().map(FieldRegion::pattern).toList()),
                radius,
                shapes);
    }

    /** The sites of each category, split into sets whose regions cannot touch. */
    private int[][] patches(double influence) {
        DisjointSets patches = new DisjointSets(sites.count());
        for (int site = 0; site < sites.count(); site++) {
            for (int other : near(site, 2 * influence)) {
                if (sites.categories[other] == sites.categories[site]) {
                    patches.join(site, other);
                }
            }
        }
        return Buckets.of(patches.labels(), patches.count());
    }

    /** A tiny disc for each site that no region holds, so that every point is in a shape. */
    private List<FieldRegion> specks(List<FieldRegion> parts, double size) {
        BitSet held = new BitSet();
        parts.forEach(part -> Arrays.stream(part.pattern().points()).forEach(held::set));
        return IntStream.range(0, sites.count())
                .filter(site -> !held.get(sites.firstRow(site)))
                .mapToObj(site ->
                        FieldRegion.of(sites, new int[] {site}, Region.disc(sites.xs[site], sites.ys[site], size)))
                .toList();
    }
}
