package org.simplesets.internal.figure.guides;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.internal.figure.layers.MarkerPlaces;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.notice.Notice;
import org.simplesets.render.Path;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/**
 * Writes each category's name beside its largest shape. In turn, from the largest shape down, each name takes the best
 * of many places around the outline that cover no marker, no name and no leader line. Lengths in constants are ems.
 */
public final class ShapeLabels {
    private static final int MOST_LABELS = 200;
    private static final int STATIONS = 72;
    /** The gap between a shape and a name that needs no leader line. */
    private static final double BESIDE = 0.3;

    private static final double SHORTEST_LEADER = 0.9;

    /** A place on an outline, and the direction that leads away from the shape. */
    private record Station(double x, double y, double outX, double outY) {}

    private record Place(PageBox box, Line2D leader, boolean isLed, double cost) {}

    private final Viewport view;
    private final Occupancy occupancy;
    private final Lettering lettering;
    private final double em;
    private final List<Place> taken = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    public ShapeLabels(Viewport view, Occupancy occupancy, Lettering lettering, double em) {
        this.view = view;
        this.occupancy = occupancy;
        this.lettering = lettering;
        this.em = em;
    }

    public Mark place(Drawing drawing, List<Shape> shapes, Looks looks, Consumer<Notice> notices) {
        List<Shape> bySize = new ArrayList<>(shapes);
        bySize.sort(Comparator.comparingInt(shape -> -MarkerPlaces.sizeOf(shape, drawing)));
        Set<String> tried = new HashSet<>();
        List<String> unplaced = new ArrayList<>();
        for (Shape shape : bySize) {
            Look look = looks.of(shape.category());
            if (tried.add(shape.category()) && (tried.size() > MOST_LABELS || !place(look.name(), shape))) {
                unplaced.add(look.name());
            }
        }
        if (!unplaced.isEmpty()) {
            String others = unplaced.size() > 1 ? " and " + (unplaced.size() - 1) + " more" : "";
            String message = "there is no room for the label of '" + unplaced.get(0) + "'" + others;
            notices.accept(Notice.of(Notice.Kind.NO_ROOM, message).about(unplaced.size(), List.of()));
        }
        return new Mark.Group("labels", marks);
    }

    private boolean place(String name, Shape shape) {
        Tasks.stopIfInterrupted();
        List<String> lines =
                lettering.wrap(name, em, Math.min(12 * em, view.frame().width() / 2), 4);
        double width = lettering.width(lines, em) + 0.2 * em;
        double height = lines.size() * Lettering.LEADING * em;
        Place place = bestPlace(stations(shape), isLost(shape) ? SHORTEST_LEADER : BESIDE, width, height);
        if (place == null) {
            return false;
        }
        taken.add(place);
        if (place.isLed) {
            Path.Builder line = Path.builder();
            line.move(place.leader.getX1(), place.leader.getY1());
            line.line(place.leader.getX2(), place.leader.getY2());
            marks.add(new Mark.Outline(line.build(), lettering.paper().line(em)));
        }
        // White letters would be lost on a pale image, too.
        if (occupancy.shapesIn(place.box) > 0 || lettering.paper().isDark()) {
            marks.add(new Mark.Outline(
                    place.box.path(), new Style(lettering.paper().halo(), 0.8, null, 0)));
        }
        marks.addAll(lettering.set(lines, place.box.centreX(), place.box.top(), em, Text.Anchor.MIDDLE));
        return true;
    }

    /** Whether a shape is so small, and so near larger ones, that only a leader line can single it out. */
    private boolean isLost(Shape shape) {
        PageBox own =
                shape.outline().bounds().map(view::box).orElse(view.frame()).grown(em / 4);
        PageBox around = own.grown(em / 2);
        double covered = occupancy.shapesIn(around) * around.width() * around.height();
        return Math.max(own.width(), own.height()) < 1.5 * em && covered > 0.8 * own.width() * own.height();
    }

    private @Nullable Place bestPlace(List<Station> stations, double leastGap, double width, double height) {
        double farthest = Math.max(view.frame().width(), view.frame().height()) / em;
        Place best = null;
        // A place costs at least its gap.
        for (double gap = leastGap; gap < (best == null ? farthest : best.cost); gap = nextGap(gap)) {
            for (Station station : stations) {
                Place place = candidate(station, gap, width, height);
                if (place != null && (best == null || place.cost < best.cost) && !collides(place)) {
                    best = place;
                }
            }
        }
        return best;
    }

    private static double nextGap(double gap) {
        return Math.max(SHORTEST_LEADER, 1.25 * gap);
    }

    private @Nullable Place candidate(Station station, double gap, double width, double height) {
        double x = station.x + gap * em * station.outX;
        double y = station.y + gap * em * station.outY;
        // The box touches (x, y) with the side or the corner that faces the shape.
        double toSide = 1 / Math.max(Math.abs(station.outX), Math.abs(station.outY));
        double left = x + (station.outX * toSide - 1) * width / 2;
        PageBox box = PageBox.ofSize(left, y + (station.outY * toSide - 1) * height / 2, width, height);
        if (!view.frame().contains(box) || occupancy.hasMarkerIn(box)) {
            return null;
        }
        double covered = occupancy.shapesIn(box);
        double cost = gap + (covered > 0 ? 4 + 12 * covered : 0) + 2 * occupancy.shapesIn(box.grown(em));
        if (gap == BESIDE) {
            // Without a leader, a shape on the far side could be taken for the one that is meant.
            PageBox beyond = PageBox.ofSize(left + station.outX * em, box.top() + station.outY * em, width, height);
            cost += 30 * occupancy.shapesIn(beyond);
        }
        for (double along = BESIDE; along < gap; along += 0.25) {
            PageBox step =
                    PageBox.ofSize(station.x + along * em * station.outX, station.y + along * em * station.outY, 0, 0);
            cost += 0.75 * occupancy.shapesIn(step);
        }
        return new Place(box, new Line2D.Double(station.x, station.y, x, y), gap > BESIDE, cost);
    }

    private boolean collides(Place place) {
        for (Place other : taken) {
            if (place.box.grown(0.2 * em).overlaps(other.box)
                    || crosses(place.leader, other.box)
                    || crosses(other.leader, place.box)
                    || place.leader.intersectsLine(other.leader)) {
                return true;
            }
        }
        return false;
    }

    private static boolean crosses(Line2D line, PageBox box) {
        return line.intersects(box.left(), box.top(), box.width(), box.height());
    }

    /** Evenly spaced places on the shape's outline, within the data area. */
    private List<Station> stations(Shape shape) {
        List<Edge> edges = new ArrayList<>();
        double length = 0;
        for (Contour contour : shape.outline().contours()) {
            if (contour.signedArea() > 0) {
                edges.addAll(contour.edges());
                length += contour.length();
            }
        }
        List<Station> stations = new ArrayList<>();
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

    private Station station(Edge edge, double share) {
        Vector2D at = edge.pointAt(share);
        Vector2D start = edge.startDirection();
        double heading = StrictMath.atan2(start.getY(), start.getX()) + share * edge.sweep();
        return new Station(view.x(at.getX()), view.y(at.getY()), StrictMath.sin(heading), StrictMath.cos(heading));
    }
}
