package org.simplesets.internal.figure.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.guides.Occupancy;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.tuning.PageScale;

/**
 * Finds each inset a place in the plane, at the scale of the main view: in empty space if there is any, and otherwise
 * beside the data, where that costs the page least. They choose in turn, and each gets to be the first once.
 */
final class InsetPlaces {
    /** In ems: the room kept around an inset, and the step between the places that are tried. */
    private static final double GAP = 0.7;

    /** In ems. Nearer to the data than this, an inset could be taken for a part of it. */
    private static final double DISTANCE = 2;

    private static final double STEP = 0.5;

    private static final double MOST_STEPS = 100;
    private static final int MOST_ORDERS = 4;

    private final Viewport view;
    private final Occupancy occupancy;
    private final double em;
    private final double pageWidth;
    private final double pageShape;
    private final boolean keepsCorner;
    private final PageBox main;
    private final List<PageBox> taken = new ArrayList<>();
    private final List<Line2D> ties = new ArrayList<>();
    private PageBox all;
    private double offence;

    /** The frame of each inset, and the box around them, their captions and the main view. */
    record Result(List<Bounds2D> frames, Bounds2D content, double cost) {}

    private InsetPlaces(
            Viewport view,
            Occupancy occupancy,
            Bounds2D content,
            double em,
            double pageWidth,
            FigureSettings settings) {
        this.view = view;
        this.occupancy = occupancy;
        this.em = em;
        this.pageWidth = pageWidth;
        pageShape = settings.width != null && settings.height != null
                ? settings.width / settings.height
                : PageScale.WIDTH / PageScale.HEIGHT;
        keepsCorner = settings.extent != null;
        main = view.box(content);
        all = main;
    }

    /** Places insets around the main view's content, if that were drawn at some scale on a page of some width. */
    static Result of(
            Drawing drawing,
            List<InsetView> insets,
            Bounds2D content,
            double scale,
            double pageWidth,
            FigureSettings settings,
            Lettering lettering,
            double em) {
        Vector2D size = content.getDiagonal().multiply(scale);
        double reach = insets.stream()
                .mapToDouble(inset -> inset.size(scale).norm() + inset.caption().width(lettering) + 4 * em)
                .sum();
        Viewport around = new Viewport(
                PageBox.ofSize(0, 0, size.getX(), size.getY()).grown(Math.min(reach, 3 * pageWidth)),
                scale,
                content.getCentroid().getX(),
                content.getCentroid().getY());
        Occupancy occupancy = new DataView(drawing, around, true, settings).occupancy(2 * em);

        insets.stream().filter(inset -> !inset.isFar()).forEach(inset -> occupancy.take(around.box(inset.window())));
        List<Integer> order = new ArrayList<>(IntStream.range(0, insets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -insets.get(index).size(1).norm()))
                .toList());
        Result best = null;
        for (int turn = 0; best == null || turn < Math.min(MOST_ORDERS, order.size()); turn++) {
            InsetPlaces places = new InsetPlaces(around, occupancy, content, em, pageWidth, settings);
            Bounds2D[] frames = new Bounds2D[insets.size()];
            order.forEach(index -> frames[index] = places.place(insets.get(index), lettering));
            double cost = places.pageCost(places.all) + places.offence;
            best = best == null || cost < best.cost
                    ? new Result(List.of(frames), around.bounds(places.all), cost)
                    : best;
            Collections.swap(order, 0, (turn + 1) % order.size());
        }
        return best;
    }

    private Bounds2D place(InsetView inset, Lettering lettering) {
        Vector2D frame = inset.size(view.scale());
        double width = Math.max(frame.getX(), inset.caption().width(lettering));
        double height = frame.getY() + inset.caption().height();
        PageBox source = view.box(inset.window());
        // There is always room beside everything else.
        PageBox best = PageBox.ofSize(Math.max(all.right(), view.frame().right()) + GAP * em, all.top(), width, height);
        double least = Double.POSITIVE_INFINITY;
        for (double left : positions(all.left(), all.right(), width)) {
            Tasks.stopIfInterrupted();
            for (double top : positions(all.top(), all.bottom(), height)) {
                PageBox box = PageBox.ofSize(left, top, width, height);
                double cost = pageCost(all.union(box));
                if (cost < least && isFree(box) && cost + offence(box, source, inset) < least) {
                    least = cost + offence(box, source, inset);
                    best = box;
                }
            }
        }
        offence += offence(best, source, inset);
        taken.add(best);
        if (!inset.isFar()) {
            ties.add(tie(source, best));
        }
        all = all.union(best);
        return view.bounds(PageBox.ofSize(best.left(), best.top(), frame.getX(), frame.getY()));
    }

    /** From wholly before a range to wholly after it, flush with both its ends among them. */
    private double[] positions(double from, double to, double length) {
        double first = from - length - 2 * GAP * em;
        double step = Math.max(STEP * em, (to - first) / MOST_STEPS);
        return DoubleStream.concat(
                        DoubleStream.of(from, to - length),
                        DoubleStream.iterate(first, at -> at < to + 2 * GAP * em + step, at -> at + step))
                .toArray();
    }

    private boolean isFree(PageBox box) {
        // A stated extent keeps its axes and its scale bar on the left and below.
        boolean inTheWay = keepsCorner
                && (box.left() < main.left()
                        || box.bottom() > main.bottom()
                        || (box.overlaps(main.grown(GAP * em)) && !main.contains(box)));
        PageBox room = box.grown(GAP * em);
        return !inTheWay
                && taken.stream().noneMatch(room::overlaps)
                && occupancy.isFree(room)
                && occupancy.shapesIn(room) == 0;
    }

    /** Mostly how much the data shrinks, and then how large the page is. */
    private double pageCost(PageBox content) {
        double shrinking = Math.max(content.width(), content.height() * pageShape) / pageWidth;
        return 2 * Math.max(1, shrinking) + content.width() * content.height() / pageWidth / pageWidth;
    }

    /** An inset looks best in a corner, near what it shows, clear of the data, and with ties that cross nothing. */
    private double offence(PageBox box, PageBox source, InsetView inset) {
        PageBox grown = all.union(box);
        double offCorner = Math.min(box.left() - grown.left(), grown.right() - box.right())
                + Math.min(box.top() - grown.top(), grown.bottom() - box.bottom());
        double dx = Math.max(grown.left(), Math.min(grown.right(), source.centreX())) - box.centreX();
        double dy = Math.max(grown.top(), Math.min(grown.bottom(), source.centreY())) - box.centreY();
        Line2D tie = tie(source, box);
        boolean crosses = ties.stream().anyMatch(other -> other.intersects(box.toRectangle()))
                || (!inset.isFar()
                        && (ties.stream().anyMatch(tie::intersectsLine)
                                || taken.stream().map(PageBox::toRectangle).anyMatch(tie::intersects)));
        boolean crowds = inset.isFar() && occupancy.shapesIn(box.grown(DISTANCE * em)) > 0;
        return (0.15 * offCorner + (inset.isFar() ? 0.05 : 0.3) * Math.sqrt(dx * dx + dy * dy)) / pageWidth
                + (crosses ? 0.6 : 0)
                + (crowds ? 0.1 : 0);
    }

    private static Line2D tie(PageBox source, PageBox box) {
        return new Line2D.Double(source.centreX(), source.centreY(), box.centreX(), box.centreY());
    }
}
