package org.simplesets.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.drawing.stacking.Sheet;

/**
 * Takes cuts out of a sheet and smooths them. A dilated pattern is a union of large discs, so opening changes it near
 * the cuts only. Cuts go in rounds of falling smoothing radius, and a later round leaves the earlier, gentler curves as
 * they are; that makes the radius local.
 */
record Carver(Sheet sheet, Sizes sizes) {
    /** The sine of the least turn that the eye could take for a corner: half a degree. */
    private static final double CORNER = 0.009;

    /** The finished outline. It lies within the sheet. */
    Region carve(List<Vector2D> beneath) {
        List<Cut> cuts = CutPlanner.plan(sheet, beneath, sizes);
        cuts.sort((a, b) -> Double.compare(b.smoothing(), a.smoothing()));
        Region shape = sheet.region();
        int from = 0;
        for (int to = 1; to <= cuts.size(); to++) {
            if (to == cuts.size() || cuts.get(to).smoothing() < cuts.get(from).smoothing() / 2) {
                shape = carve(shape, cuts.subList(from, to));
                from = to;
            }
        }
        return withoutCrumbs(shape);
    }

    private Region carve(Region shape, List<Cut> round) {
        List<Region> regions = new ArrayList<>();
        for (Cut cut : round) {
            regions.add(cut.region());
        }
        double radius = round.get(round.size() - 1).smoothing();
        Region opened = shape.difference(Region.unionOf(regions)).opened(radius);
        if (!hasNewCorner(opened)) {
            return opened;
        }
        // Closing would also fill the pattern's own inner corners, and could reach over a neighbour's point there.
        Region closed = opened.closed(radius);
        return sheet.isConvex() ? closed : closed.intersection(sheet.region());
    }

    /** Whether there is a corner for closing to round: one that is not on the sheet's own outline. */
    private boolean hasNewCorner(Region shape) {
        for (Contour contour : shape.contours()) {
            Edge before = contour.edges().get(contour.edges().size() - 1);
            for (Edge edge : contour.edges()) {
                Vector2D in = before.endDirection();
                Vector2D out = edge.startDirection();
                boolean corner = Math.abs(in.getX() - out.getX()) + Math.abs(in.getY() - out.getY()) > CORNER;
                if (corner && !isCornerOfSheet(edge.x0(), edge.y0())) {
                    return true;
                }
                before = edge;
            }
        }
        return false;
    }

    private boolean isCornerOfSheet(double x, double y) {
        return !sheet.isConvex() && sheet.edgesNear(x, y, sizes.sameSpot() / 10).size() > 1;
    }

    /** Cuts can snip off a scrap that holds no point and would read as a stray mark. */
    private Region withoutCrumbs(Region shape) {
        if (shape.contours().size() == 1) {
            return shape;
        }
        List<Contour> kept = new ArrayList<>(shape.contours());
        return kept.removeIf(this::isCrumb) ? Region.of(kept) : shape;
    }

    private boolean isCrumb(Contour contour) {
        Bounds2D box = contour.bounds();
        Vector2D size = box.getDiagonal();
        return Math.max(size.getX(), size.getY()) < sizes.exclusion()
                && sheet.spots().inBox(box, 0).length == 0
                && contour.signedArea() > 0;
    }
}
