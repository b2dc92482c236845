package org.simplesets.internal.figure.insets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.Occupancy;
import org.simplesets.internal.parallel.Tasks;

/**
 * Finds each inset a place, at the scale of the main view: in empty space if there is any, and otherwise beside the
 * data, where that costs the page least. They choose in turn, in a few orders. Then any two whose ties tangle choose
 * again, among all the others.
 */
public final class InsetPlaces {
    /** In ems: the room kept around an inset, and the step between the places that are tried. */
    private static final double GAP = 0.7;

    /** The gap that fellows have between them. */
    private static final double SNUG = 1.01 * GAP;

    private static final double STEP = 0.5;
    /** In ems. Nearer to the data than this, an inset could be taken for a part of it. */
    private static final double DISTANCE = 2;

    private static final double MOST_STEPS = 70;
    private static final int MOST_ORDERS = 4;
    private static final int UNTANGLING_ROUNDS = 2;
    /** Clear ties are worth shrinking the data by about a quarter. */
    private static final double TANGLE = 0.7;

    private final List<InsetView> insets;
    private final Viewport view;
    private final Occupancy occupancy;
    private final Lettering lettering;
    private final double em;
    private final double pageWidth;
    private final double pageShape;
    private final boolean keepsCorner;
    private final PageBox main;

    /** An inset's frame in the plane of the main view, and the side of its caption. */
    public record Frame(Bounds2D bounds, boolean hasCaptionAbove) {}

    /** The frame of each inset, and the box around them, their captions and the main view. */
    public record Result(List<Frame> frames, Bounds2D content) {}

    /**
     * What the page offers.
     *
     * @param scale that of the main view
     * @param shape the page's width, divided by its height
     */
    public record Room(double scale, double width, double shape, double em) {}

    /** Prepares to place insets around the main view's content. The context's em sets how finely room is measured. */
    public InsetPlaces(Drawing drawing, List<InsetView> insets, Bounds2D content, Room room, DataView.Context context) {
        this.insets = insets;
        lettering = context.lettering();
        em = room.em;
        pageWidth = room.width;
        pageShape = room.shape;
        double scale = room.scale;
        keepsCorner = context.settings().extent != null;
        Vector2D size = content.getDiagonal().multiply(scale);
        double reach = insets.stream()
                .mapToDouble(inset -> inset.size(scale).norm() + inset.caption().width(lettering) + 4 * em)
                .sum();
        view = new Viewport(
                PageBox.ofSize(0, 0, size.getX(), size.getY()).grown(Math.min(reach, 3 * pageWidth)),
                scale,
                content.getCentroid().getX(),
                content.getCentroid().getY());
        main = view.box(content);
        occupancy = new DataView(drawing, view, true, context).occupancy();
        for (InsetView inset : insets) {
            if (!inset.isFar()) {
                occupancy.take(view.box(inset.window()));
            }
        }
    }

    /** Keeps the insets off another drawing in the same plane too. */
    public void avoid(Drawing other) {
        other.shapes().forEach(shape -> shape.outline().bounds().map(view::box).ifPresent(occupancy::take));
        other.points()
                .background()
                .ifPresent(rest -> IntStream.range(0, rest.size())
                        .forEach(point ->
                                occupancy.take(PageBox.ofSize(view.x(rest.x(point)), view.y(rest.y(point)), 0, 0))));
    }

    public Result best() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, insets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -insets.get(index).size(1).norm()))
                .toList());
        List<InsetPlace> best = placing(order, List.of());
        for (int turn = 1; turn < Math.min(MOST_ORDERS, order.size()); turn++) {
            Collections.swap(order, 0, turn);
            best = cheaper(best, placing(order, List.of()));
        }
        for (int pair = 0; pair < UNTANGLING_ROUNDS * order.size() * order.size(); pair++) {
            int first = pair / order.size() % order.size();
            int second = pair % order.size();
            if (first != second && best.get(first).tangles(best.get(second))) {
                best = cheaper(best, placing(List.of(first, second), best));
            }
        }
        return new Result(
                best.stream()
                        .map(place -> new Frame(view.bounds(place.frame()), place.hasCaptionAbove()))
                        .toList(),
                view.bounds(around(best)));
    }

    private List<InsetPlace> cheaper(List<InsetPlace> places, List<InsetPlace> others) {
        return cost(others) < cost(places) ? others : places;
    }

    private double cost(List<InsetPlace> places) {
        PageBox all = around(places);
        double cost = pageCost(all);
        for (int i = 0; i < places.size(); i++) {
            cost += offence(places.get(i), places.subList(0, i), all);
        }
        return cost;
    }

    private PageBox around(List<InsetPlace> places) {
        return places.stream().map(InsetPlace::box).reduce(main, PageBox::union);
    }

    /** The places of all insets after some have chosen in turn. Any others keep those that they had before. */
    private List<InsetPlace> placing(List<Integer> choosing, List<InsetPlace> before) {
        // An inset of an inset follows that one.
        List<Integer> turns = Stream.concat(
                        choosing.stream(),
                        IntStream.range(0, insets.size())
                                .boxed()
                                .filter(index ->
                                        choosing.stream().map(insets::get).anyMatch(insets.get(index)::liesIn)))
                .distinct()
                .sorted(Comparator.<Integer>comparingLong(index -> insets.stream()
                                .filter(insets.get(index)::liesIn)
                                .count())
                        .thenComparing(index -> insets.get(index).centre() == null))
                .toList();
        InsetPlace[] places = before.toArray(new InsetPlace[insets.size()]);
        List<InsetPlace> taken = new ArrayList<>(IntStream.range(0, before.size())
                .filter(index -> !turns.contains(index))
                .mapToObj(before::get)
                .toList());
        for (int index : turns) {
            places[index] = place(insets.get(index), taken);
            taken.add(places[index]);
        }
        return List.of(places);
    }

    private InsetPlace place(InsetView inset, List<InsetPlace> taken) {
        Vector2D frame = inset.size(view.scale());
        double width =
                inset.caption().left() + Math.max(frame.getX(), inset.caption().width(lettering));
        double height = frame.getY() + inset.caption().height();
        PageBox source = taken.stream()
                .filter(other -> inset.liesIn(other.inset()))
                .map(other -> other.inset().viewport(view, view.bounds(other.frame())))
                .max(Comparator.comparingDouble(Viewport::scale))
                .map(parent -> parent.box(inset.window()))
                .orElse(inset.isFar() ? null : view.box(inset.window()));
        Vector2D centre = inset.centre();
        if (centre != null) {
            return stated(inset, centre, PageBox.ofSize(0, 0, width, height), source, taken);
        }
        PageBox all = around(taken);
        // There is always room beside everything else.
        double beyond = Math.max(all.right(), view.frame().right()) + GAP * em;
        InsetPlace best = InsetPlace.of(inset, PageBox.ofSize(beyond, all.top(), width, height), frame, source);
        double least = Double.POSITIVE_INFINITY;
        double[] tops = tops(inset.caption(), frame.getY(), all, taken);
        for (double left : lefts(inset.caption(), frame.getX(), width, all, taken)) {
            Tasks.stopIfInterrupted();
            for (double top : tops) {
                PageBox box = PageBox.ofSize(left, top, width, height);
                double cost = pageCost(all.union(box));
                if (cost < least && isFree(box, taken)) {
                    InsetPlace place = InsetPlace.of(inset, box, frame, source);
                    cost += offence(place, taken, all.union(box));
                    best = cost < least ? place : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    /** Its caption stands below. Places in degrees cannot be in line on the page, so one that nearly is snaps there. */
    private InsetPlace stated(
            InsetView inset, Vector2D centre, PageBox size, @Nullable PageBox source, List<InsetPlace> taken) {
        Vector2D sides = inset.size(view.scale());
        double left = view.x(centre.getX()) - sides.getX() / 2;
        double top = view.y(centre.getY()) - sides.getY() / 2;
        left = snapped(
                left,
                taken.stream()
                        .flatMapToDouble(other -> DoubleStream.of(
                                other.frame().left(), other.frame().right() - sides.getX())));
        top = snapped(
                top,
                taken.stream()
                        .flatMapToDouble(other -> DoubleStream.of(
                                other.frame().top(), other.frame().bottom() - sides.getY())));
        PageBox frame = PageBox.ofSize(left, top, sides.getX(), sides.getY());
        PageBox box = PageBox.ofSize(left - inset.caption().left(), top, size.width(), size.height());
        return new InsetPlace(inset, box, frame, source, source == null ? List.of() : InsetPlace.ties(source, frame));
    }

    private double snapped(double at, DoubleStream inLine) {
        return inLine.boxed()
                .filter(other -> Math.abs(other - at) < DISTANCE * em)
                .min(Comparator.comparingDouble(other -> Math.abs(other - at)))
                .orElse(at);
    }

    /** Beside the even steps, those that are in line with a fellow, or just one gap from it. */
    private double[] tops(InsetCaption caption, double frame, PageBox all, List<InsetPlace> taken) {
        double height = frame + caption.height();
        double above = caption.height() - caption.under();
        return positions(
                all.top(),
                all.bottom(),
                height,
                taken.stream()
                        .flatMapToDouble(other -> DoubleStream.of(
                                other.frame().top(),
                                other.frame().top() - above,
                                other.frame().bottom() - frame,
                                other.frame().bottom() - frame - above,
                                other.box().bottom() + SNUG * em,
                                other.box().top() - SNUG * em - height)));
    }

    private double[] lefts(InsetCaption caption, double frame, double width, PageBox all, List<InsetPlace> taken) {
        return positions(
                all.left(),
                all.right(),
                width,
                taken.stream()
                        .flatMapToDouble(other -> DoubleStream.of(
                                other.frame().left() - caption.left(),
                                other.frame().right() - frame - caption.left(),
                                other.box().right() + SNUG * em,
                                other.box().left() - SNUG * em - width)));
    }

    /** From wholly before a range to wholly after it, flush with both its ends among them. */
    private double[] positions(double from, double to, double length, DoubleStream inLine) {
        double first = from - length - 2 * GAP * em;
        double step = Math.max(STEP * em, (to - first) / MOST_STEPS);
        return DoubleStream.concat(
                        DoubleStream.concat(inLine, DoubleStream.of(from, to - length)),
                        DoubleStream.iterate(first, at -> at < to + 2 * GAP * em + step, at -> at + step))
                .toArray();
    }

    private boolean isFree(PageBox box, List<InsetPlace> taken) {
        // A stated extent keeps its axes and its scale bar on the left and below.
        boolean inTheWay = keepsCorner
                && (box.left() < main.left()
                        || box.bottom() > main.bottom()
                        || (box.overlaps(main.grown(GAP * em)) && !main.contains(box)));
        PageBox room = box.grown(GAP * em);
        return !inTheWay
                && occupancy.shapesIn(room) == 0
                && taken.stream().noneMatch(other -> room.overlaps(other.box()))
                && occupancy.isFree(room);
    }

    /** Mostly how much the data shrinks, and then how large the page is. */
    private double pageCost(PageBox content) {
        double shrinking = Math.max(content.width(), content.height() * pageShape) / pageWidth;
        return 2 * Math.max(1, shrinking) + content.width() * content.height() / pageWidth / pageWidth;
    }

    /** An inset looks best in a corner, near what it shows, clear of the data, and with ties that cross nothing. */
    private double offence(InsetPlace place, List<InsetPlace> others, PageBox all) {
        InsetView inset = place.inset();
        PageBox box = place.box();
        PageBox shown = Objects.requireNonNullElse(place.source(), view.box(inset.window()));
        double offCorner = Math.min(box.left() - all.left(), all.right() - box.right())
                + Math.min(box.top() - all.top(), all.bottom() - box.bottom());
        double dx = Math.max(all.left(), Math.min(all.right(), shown.centreX())) - box.centreX();
        double dy = Math.max(all.top(), Math.min(all.bottom(), shown.centreY())) - box.centreY();
        boolean crowds = inset.isFar() && occupancy.shapesIn(box.grown(DISTANCE * em)) > 0;
        return (0.15 * offCorner + (inset.isFar() ? 0.12 : 0.3) * Math.sqrt(dx * dx + dy * dy)) / pageWidth
                + TANGLE * others.stream().filter(place::tangles).count()
                + (crowds ? 0.1 : 0)
                + (others.isEmpty() || others.stream().anyMatch(place::linesUpWith) ? 0 : 0.15)
                + (others.stream().anyMatch(other -> other.box().grown(4 * em).overlaps(box))
                                && others.stream()
                                        .noneMatch(other -> other.box()
                                                .grown(1.05 * GAP * em)
                                                .overlaps(box))
                        ? 0.05
                        : 0);
    }
}
