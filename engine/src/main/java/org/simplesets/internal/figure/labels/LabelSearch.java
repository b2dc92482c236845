package org.simplesets.internal.figure.labels;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.Occupancy;
import org.simplesets.internal.parallel.Tasks;

/**
 * Finds the best place for one shape's name: inside it, plainly beside it, or at the end of a leader. Constants are
 * ems.
 */
final class LabelSearch {
    private static final int STATIONS = 72;
    private static final int MOST_LINES = 5;

    /** A name that covers more of other shapes would be taken for theirs. */
    private static final double MOST_OVER_SHAPES = 0.04;

    /** A name may overhang its shape where no other is near, if this share of it lies inside. */
    private static final double LEAST_INSIDE = 0.55;

    private static final int MOST_STEPS_INSIDE = 40;

    /** The gap between a shape and a name that needs no leader. */
    private static final double BESIDE = 0.25;

    private static final double SHORTEST_LEADER = 1;
    private static final double DEEPEST_LEADER = 0.75;

    /** The cost of a name with a leader that stands against another shape. */
    private static final double MISLEADING = 8;

    /** Without a leader, a name must keep the first of these from other shapes, and reads best at the second. */
    private static final double LEAST_CLEARANCE = 0.65;

    private static final double FULL_CLEARANCE = 1.4;

    /** Inside a shape, a name may be this much smaller, and markers may lie over this share of it. */
    private static final double SMALLER = 0.85;

    /** In points. A name is not made smaller than this. */
    private static final double LEAST_SHRUNK = 6;

    private static final double MOST_UNDER_MARKERS = 0.5;

    /** A place on an outline, and the direction that leads away from the shape. */
    private record OutlinePoint(double x, double y, double outX, double outY) {}

    private final Viewport view;
    private final Occupancy occupancy;
    private final List<Shape> shapes;
    private final Shape shape;
    private final List<LabelPlace> taken;
    private final double em;
    private @Nullable LabelPlace best;

    /** Dots are too many to keep clear of, and would drown a name beneath them. So names lie over them. */
    private final boolean coversMarkers;

    LabelSearch(DataView data, Shape shape, List<LabelPlace> taken) {
        view = data.viewport();
        occupancy = data.occupancy();
        shapes = data.shapes();
        this.shape = shape;
        this.taken = taken;
        em = data.em();
        coversMarkers = !data.style().outlinesMarkers();
    }

    @Nullable
    LabelPlace best(String name, Lettering lettering, boolean mayLead) {
        Tasks.stopIfInterrupted();
        // No word is broken, and nothing is cut short.
        double word = lettering.width(lettering.words(name), em) + 0.01 * em;
        Stream.of(12, 8, 5)
                .map(ems -> lettering.wrap(
                        name, em, Math.max(word, Math.min(ems * em, view.frame().width() / 2)), Integer.MAX_VALUE))
                .distinct()
                .filter(lines -> lines.size() <= MOST_LINES)
                .forEachOrdered(lines -> search(lines, lettering, mayLead));
        return best;
    }

    private void search(List<String> lines, Lettering lettering, boolean mayLead) {
        double width = lettering.width(lines, em) + 0.1 * em;
        double height = (lines.size() * Lettering.LEADING - 0.2) * em;
        searchInside(lines, 1, width, height);
        searchInside(
                lines,
                Math.min(
                        1,
                        Math.max(
                                SMALLER,
                                Math.max(LEAST_SHRUNK, lettering.paper().smallestText()) / em)),
                width,
                height);
        double farthest = mayLead ? Math.max(view.frame().width(), view.frame().height()) / em : SHORTEST_LEADER;
        List<OutlinePoint> stations = stations();
        // A place costs at least its gap.
        for (double gap = BESIDE;
                gap < Math.min(farthest, best == null ? farthest : best.cost());
                gap = Math.max(SHORTEST_LEADER, 1.25 * gap)) {
            for (OutlinePoint station : stations) {
                tryOutside(lines, station, gap, width, height);
            }
        }
    }

    private boolean beats(double cost) {
        return best == null || cost < best.cost();
    }

    private void offer(LabelPlace place) {
        if (beats(place.cost()) && taken.stream().noneMatch(place::collides)) {
            best = place;
        }
    }

    private void searchInside(List<String> lines, double share, double width, double height) {
        PageBox own = shape.visible().bounds().map(view::box).orElse(PageBox.ofSize(0, 0, 0, 0));
        double step = Math.max(em / 6, Math.max(own.width(), own.height()) / MOST_STEPS_INSIDE);
        double overhang = coversMarkers ? share * width * (1 - LEAST_INSIDE) / 2 : 0;
        for (double top = own.top(); top + share * height < own.bottom(); top += step) {
            for (double left = own.left() - overhang; left + share * width < own.right() + overhang; left += step) {
                PageBox box = PageBox.ofSize(left, top, share * width, share * height);
                double under = occupancy.markersIn(box);
                double offCentre = Math.abs(box.centreX() - own.centreX()) / own.width()
                        + Math.abs(box.centreY() - own.centreY()) / own.height();
                double inside = occupancy.shapesIn(box.grown(0.05 * em));
                double cost = 0.1
                        + 2 * (1 - share)
                        + offCentre
                        + 3 * (1 - inside)
                        + 0.1 * (lines.size() - 1)
                        + (coversMarkers
                                ? 3 * Math.sqrt(under) * box.width() * box.height() / own.width() / own.height()
                                : under > 0 ? 1.5 + 8 * under : 0);
                if ((coversMarkers ? inside >= LEAST_INSIDE : inside == 1 && under <= MOST_UNDER_MARKERS)
                        && beats(cost)
                        && view.frame().contains(box)
                        && !occupancy.isTaken(box)
                        && isOwn(box.centreX(), box.centreY())
                        && !touchesOther(box.grown(0.05 * em))) {
                    offer(new LabelPlace(lines, share * em, box, null, under > 0 && !coversMarkers, cost));
                }
            }
        }
    }

    /** Whether the shape itself shows at a place on the page. */
    private boolean isOwn(double x, double y) {
        Vector2D place = view.inPlane(x, y);
        return shape.visible().contains(place.getX(), place.getY());
    }

    /** Whether another category's shape shows on the rim of a box. */
    private boolean touchesOther(PageBox box) {
        int steps = 2 + (int) (4 * Math.max(box.width(), box.height()) / em);
        for (int step = 0; step <= steps; step++) {
            double x = box.left() + box.width() * step / steps;
            double y = box.top() + box.height() * step / steps;
            if (isOther(x, box.top())
                    || isOther(x, box.bottom())
                    || isOther(box.left(), y)
                    || isOther(box.right(), y)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOther(double x, double y) {
        int owner = occupancy.ownerAt(x, y);
        return owner != Occupancy.NOBODY && !shapes.get(owner).category().equals(shape.category());
    }

    private void tryOutside(List<String> lines, OutlinePoint station, double gap, double width, double height) {
        double x = station.x + gap * em * station.outX;
        double y = station.y + gap * em * station.outY;
        // The box touches (x, y) with the side or the corner that faces the shape.
        double toSide = 1 / Math.max(Math.abs(station.outX), Math.abs(station.outY));
        PageBox box = PageBox.ofSize(
                x + (station.outX * toSide - 1) * width / 2,
                y + (station.outY * toSide - 1) * height / 2,
                width,
                height);
        double covered = occupancy.shapesIn(box);
        // A name that hangs from a corner is less plainly the shape's than one beside, above or below it.
        double cost =
                gap + (covered > 0 ? 4 + 12 * covered : 0) + Math.min(Math.abs(station.outX), Math.abs(station.outY));
        cost += 0.1 * (lines.size() - 1) + 2 * Math.sqrt(occupancy.markersIn(box)) + (coversMarkers ? 0.5 : 0);
        if (!beats(cost)
                || !(coversMarkers
                        ? covered <= MOST_OVER_SHAPES && view.frame().contains(box) && !occupancy.isTaken(box)
                        : occupancy.isFree(box))) {
            return;
        }
        if (gap == BESIDE) {
            double clearance = clearance(box);
            if (clearance >= LEAST_CLEARANCE) {
                offer(new LabelPlace(lines, em, box, null, false, cost + 2 * (FULL_CLEARANCE - clearance)));
            }
            return;
        }
        cost += 1 + (touchesOther(box.grown(0.3 * em)) ? MISLEADING : 0);
        for (double along = BESIDE; along < gap && beats(cost); along += 0.25) {
            PageBox step =
                    PageBox.ofSize(station.x + along * em * station.outX, station.y + along * em * station.outY, 0, 0);
            // A leader seems to end at the first shape that it meets.
            cost += occupancy.isTaken(step) || (along > gap - SHORTEST_LEADER && isOther(step.left(), step.top()))
                    ? Double.POSITIVE_INFINITY
                    : occupancy.shapesIn(step) + (coversMarkers ? 0.1 : 1) * occupancy.markersIn(step);
        }
        Line2D leader = Double.isFinite(cost) && beats(cost) ? leader(station, x, y) : null;
        if (leader != null) {
            offer(new LabelPlace(lines, em, box, leader, false, cost));
        }
    }

    /** It starts inside what shows of the shape, since an outline may be shared. There is none if that is too thin. */
    private @Nullable Line2D leader(OutlinePoint station, double endX, double endY) {
        Line2D leader = null;
        for (double depth = 1.0 / 64; depth <= DEEPEST_LEADER; depth += Math.min(depth, 0.125)) {
            double x = station.x - depth * em * station.outX;
            double y = station.y - depth * em * station.outY;
            PageBox tip = PageBox.ofSize(x, y, 0, 0);
            if (!isOwn(x, y)
                    || !view.frame().contains(x, y)
                    || (leader != null && !coversMarkers && occupancy.markersIn(tip) > 0)) {
                break;
            }
            leader = new Line2D.Double(x, y, endX, endY);
        }
        return leader;
    }

    /** How far a box keeps from the shapes of other categories, up to the distance that matters. */
    private double clearance(PageBox box) {
        double clearance = 0;
        while (clearance < FULL_CLEARANCE && !touchesOther(box.grown(clearance * em))) {
            clearance += 0.125;
        }
        return Math.min(FULL_CLEARANCE, clearance - 0.0625);
    }

    /** Evenly spaced places on the outline of what shows of the shape, within the view. */
    private List<OutlinePoint> stations() {
        List<Edge> edges = shape.visible().contours().stream()
                .filter(contour -> contour.signedArea() > 0)
                .flatMap(contour -> contour.edges().stream())
                .toList();
        double length = edges.stream().mapToDouble(Edge::length).sum();
        List<OutlinePoint> stations = new ArrayList<>();
        double next = 0;
        for (Edge edge : edges) {
            for (; next < edge.length(); next += length / STATIONS) {
                stations.add(station(edge, next / edge.length()));
            }
            next -= edge.length();
        }
        stations.removeIf(station -> !view.frame().contains(station.x, station.y));
        return stations;
    }

    private OutlinePoint station(Edge edge, double share) {
        Vector2D at = edge.pointAt(share);
        Vector2D start = edge.startDirection();
        double heading = StrictMath.atan2(start.getY(), start.getX()) + share * edge.sweep();
        return new OutlinePoint(view.x(at.getX()), view.y(at.getY()), StrictMath.sin(heading), StrictMath.cos(heading));
    }
}
