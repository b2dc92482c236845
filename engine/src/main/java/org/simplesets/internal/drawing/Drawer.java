package org.simplesets.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.Region;
import org.simplesets.internal.drawing.stacking.Sheet;
import org.simplesets.internal.drawing.stacking.Stack;
import org.simplesets.internal.drawing.stacking.Visibility;
import org.simplesets.internal.parallel.Neighbourhoods;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.pattern.Partition;
import org.simplesets.run.Execution;

/** Runs the drawing stage. Groups of bodies that are apart are independent, and so are the cuts in each body. */
public final class Drawer {
    private final Sizes sizes;
    private final Execution execution;

    /** Bodies that may overlap, with their stacking if they do. */
    private record Group(
            List<Body> bodies, List<Sheet> sheets, @Nullable Stack stack) {}

    private Drawer(Sizes sizes, Execution execution) {
        this.sizes = sizes;
        this.execution = execution;
    }

    /**
     * Draws a partition.
     *
     * @param fuse whether dilated patterns of one category that overlap become one shape
     * @throws IllegalArgumentException if the radius is too small for the coordinates, or piles up too many shapes
     */
    public static Drawing draw(Partition partition, double radius, boolean fuse, Execution execution) {
        Precision.check(partition.points(), radius);
        Crowding.check(partition, radius);
        Sizes sizes = new Sizes(radius);
        List<Body> bodies =
                Tasks.map(execution, "dilating", partition.patterns().size(), new Dilation(partition, radius)::of);
        bodies.sort(Body::compare);
        List<Body> fused = fuse ? new Fusion(sizes, execution).of(bodies) : bodies;
        return Drawing.of(
                partition, radius, new Drawer(sizes, execution).shapes(Neighbourhoods.of(fused, Body::region)));
    }

    private List<Shape> shapes(List<List<Body>> bodies) {
        List<Group> groups = Tasks.map(execution, "stacking", bodies.size(), group -> stack(bodies.get(group)));
        List<List<Region>> outlines = carve(groups);
        List<Shape> shapes = new ArrayList<>();
        Tasks.map(execution, "finishing", groups.size(), group -> finish(groups.get(group), outlines.get(group)))
                .forEach(shapes::addAll);
        return shapes;
    }

    private Group stack(List<Body> bodies) {
        if (bodies.size() > 1) {
            List<Sheet> sheets = new ArrayList<>();
            for (Body body : bodies) {
                sheets.add(body.toSheet());
            }
            Stack stack = new Stack(sheets, sizes.exclusion());
            if (stack.isOverlapping()) {
                return new Group(bodies, sheets, stack);
            }
        }
        return new Group(bodies, List.of(), null);
    }

    private List<List<Region>> carve(List<Group> groups) {
        record Carving(List<Region> outlines, int index, Sheet sheet, List<Vector2D> beneath) {}
        List<List<Region>> outlines = new ArrayList<>();
        List<Carving> carvings = new ArrayList<>();
        for (Group group : groups) {
            List<Region> regions = new ArrayList<>(group.bodies.size());
            for (int body = 0; body < group.bodies.size(); body++) {
                regions.add(group.bodies.get(body).region());
                if (group.stack != null && !group.stack.pointsBeneath(body).isEmpty()) {
                    carvings.add(new Carving(regions, body, group.sheets.get(body), group.stack.pointsBeneath(body)));
                }
            }
            outlines.add(regions);
        }
        List<Region> carved = Tasks.map(
                execution,
                "cutting",
                carvings.size(),
                i -> new Carver(carvings.get(i).sheet, sizes).carve(carvings.get(i).beneath));
        for (int i = 0; i < carvings.size(); i++) {
            carvings.get(i).outlines.set(carvings.get(i).index, carved.get(i));
        }
        return outlines;
    }

    private static List<Shape> finish(Group group, List<Region> outlines) {
        List<Shape> whole = new ArrayList<>(outlines.size());
        for (int i = 0; i < outlines.size(); i++) {
            whole.add(
                    Shape.of(group.bodies.get(i).category(), group.bodies.get(i).patterns(), outlines.get(i)));
        }
        if (group.stack == null) {
            return whole;
        }
        Visibility visibility = new Visibility(group.stack, outlines);
        List<Shape> stacked = new ArrayList<>(outlines.size());
        for (int[] layer : group.stack.layers()) {
            for (int i : layer) {
                Shape shape = whole.get(i);
                stacked.add(
                        visibility.isCovered(i)
                                ? shape.stacked(visibility.region(i), visibility.outline(i), layer.length > 1)
                                : shape.stacked(shape.visible(), shape.visibleOutline(), layer.length > 1));
            }
        }
        return stacked;
    }
}
