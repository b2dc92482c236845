package org.simplesets.geometry.morphology;

import static org.simplesets.geometry.morphology.OffsetCurve.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;

/**
 * Links a contour's offset edges into a closed curve. A gap is bridged by a detour: down one spoke, along the source,
 * and up the next. The detour is then pulled tight within discs around the source. All of that moves the curve through
 * buried points only, so the winding number changes nowhere else.
 */
final class OffsetLinker {
    private final List<Edge> path = new ArrayList<>();
    private final double reach;
    private final double resolution;
    private Vector2D pen;
    /** The point of the source in whose disc the detour has stayed since it passed there. */
    private Vector2D anchor;
    /** How far the detour has come along the source. */
    private Vector2D foot;
    /** Whether the pen is still at the top of the first spoke. */
    private boolean aloft;

    private OffsetLinker(Vector2D start, double reach, double resolution) {
        this.reach = reach;
        this.resolution = resolution;
        pen = start;
        anchor = start;
        foot = start;
    }

    /** The curve, unless it has shrunk to a point. The discs have radius {@code reach}, which may be 0. */
    static Optional<Contour> link(List<OffsetEdge> edges, double reach, double resolution) {
        int last = edges.size() - 1;
        while (last >= 0 && edges.get(last).buried) {
            last--;
        }
        OffsetLinker linker;
        if (last < 0) {
            linker = new OffsetLinker(edges.get(0).foot(0), reach, resolution);
            for (OffsetEdge edge : edges) {
                linker.followSource(edge, 0, 1);
            }
            linker.land();
        } else {
            linker = new OffsetLinker(edges.get(last).end, reach, resolution);
            int before = last - edges.size();
            for (int i = 0; i <= last; i++) {
                if (!edges.get(i).buried) {
                    linker.bridge(edges, before, i);
                    linker.edgeTo(edges.get(i).end, edges.get(i).bulge());
                    before = i;
                }
            }
        }
        return linker.path.isEmpty() ? Optional.empty() : Optional.of(Contour.ofEdges(linker.path));
    }

    private void bridge(List<OffsetEdge> edges, int first, int last) {
        OffsetEdge before = edges.get(Math.floorMod(first, edges.size()));
        OffsetEdge after = edges.get(last);
        if (first + 1 == last && !before.leavesBySpoke && !after.entersBySpoke) {
            // A smooth joint stays a single vertex.
            if (distance(pen, after.start) > 2 * resolution) {
                edgeTo(after.start, 0);
            }
            return;
        }
        anchor = before.foot(before.to);
        foot = anchor;
        aloft = true;
        followSource(before, before.to, 1);
        for (int i = first + 1; i < last; i++) {
            followSource(edges.get(Math.floorMod(i, edges.size())), 0, 1);
        }
        followSource(after, 0, after.from);
        // If each end is in the disc of the other's foot, those two discs bury the whole detour.
        if (!(aloft && distance(anchor, after.start) < reach && distance(foot, pen) < reach)) {
            land();
        }
        edgeTo(after.start, 0);
    }

    private void followSource(OffsetEdge edge, double from, double to) {
        Vector2D next = edge.foot(to);
        double bulge = edge.footBulge(from, to);
        double height = bulge == 0 ? 0 : Math.abs(bulge) * distance(foot, next) / 2;
        if (!staysInDisc(next, height)) {
            land();
            if (!staysInDisc(next, height)) {
                edgeTo(next, bulge);
                anchor = next;
            }
        }
        foot = next;
    }

    private boolean staysInDisc(Vector2D next, double height) {
        return distance(anchor, next) + height < reach && (height == 0 || distance(anchor, foot) + height < reach);
    }

    /** Brings the pen to the foot. */
    private void land() {
        edgeTo(anchor, 0);
        edgeTo(foot, 0);
        anchor = foot;
        aloft = false;
    }

    private void edgeTo(Vector2D to, double bulge) {
        if (to.getX() != pen.getX() || to.getY() != pen.getY()) {
            path.add(new Edge(pen.getX(), pen.getY(), to.getX(), to.getY(), bulge));
            pen = to;
        }
    }
}
