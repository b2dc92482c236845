package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.index.BoxTree;
import org.simplesets.internal.sites.LocationIndex;

/** A dilated pattern and its points, indexed for the local questions that stacking and cutting ask. */
public final class Sheet {
    private final Region region;
    private final Bounds2D bounds;
    private final LocationIndex spots;
    private final boolean convex;
    private final List<Edge> edges = new ArrayList<>();
    private final BoxTree edgeTree;

    /** Makes a sheet. {@code convex} may be false for a convex region, at some cost in speed. */
    public Sheet(Region region, LocationIndex spots, boolean convex) {
        this.region = region;
        bounds = region.bounds().orElseThrow();
        this.spots = spots;
        this.convex = convex;
        for (Contour contour : region.contours()) {
            edges.addAll(contour.edges());
        }
        double[] boxes = new double[4 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            BoxTree.put(boxes, i, edges.get(i).bounds());
        }
        edgeTree = new BoxTree(boxes);
    }

    public Region region() {
        return region;
    }

    Bounds2D bounds() {
        return bounds;
    }

    public LocationIndex spots() {
        return spots;
    }

    public boolean isConvex() {
        return convex;
    }

    /** The edges of the outline that come nearer to a point than some distance. */
    public List<Edge> edgesNear(double x, double y, double reach) {
        List<Edge> near = new ArrayList<>();
        edgeTree.forEachMeeting(x - reach, y - reach, x + reach, y + reach, edge -> {
            if (edges.get(edge).distanceTo(x, y) < reach) {
                near.add(edges.get(edge));
            }
        });
        return near;
    }

    /** Whether a disc meets an arc of the outline. */
    public boolean hasArcNear(double x, double y, double reach) {
        for (Edge edge : edgesNear(x, y, reach)) {
            if (!edge.isStraight()) {
                return true;
            }
        }
        return false;
    }
}
