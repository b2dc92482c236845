package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.guides.Arrow;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.settings.Annotation;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** A named place, in the most enlarged view of it that has room for the name. Lengths in constants are ems. */
final class PlaceNote extends NoteLayer {
    private static final double RING = 0.28;
    private static final int DIRECTIONS = 16;

    /** From the place to the text. Beyond the first, a line leads there. */
    private static final double[] GAPS = {0.55, 1.8, 2.6, 3.6, 5, 7, 10, 14};

    private List<DataView> all = List.of();
    private List<DataView> showing = List.of();

    PlaceNote(Annotation note) {
        super(note);
    }

    private Vector2D at(DataView view) {
        return view.toPage(note.x(), note.y());
    }

    @Override
    public void place(List<DataView> views) {
        all = views;
        showing = views.stream()
                .filter(view -> holds(view, at(view)))
                .filter(view ->
                        view.isInset() || views.stream().noneMatch(other -> other.isInset() && holds(other, at(view))))
                .sorted(Comparator.comparingDouble(view -> -view.viewport().scale()))
                .toList();
        if (note.kind() == Annotation.Kind.TEXT) {
            // Its place is fixed, so the other notes must know it first.
            showing.stream()
                    .limit(1)
                    .forEach(view -> centred(
                                    at(view),
                                    sizeOf(lines(view), view),
                                    view.viewport().frame())
                            .ifPresent(view::reserve));
        } else {
            showing.forEach(view -> reserve(at(view), at(view), view));
        }
    }

    private static boolean holds(DataView view, Vector2D place) {
        return view.viewport().frame().contains(place.getX(), place.getY());
    }

    @Override
    void write() {
        if (showing.isEmpty()) {
            fail(
                    Notice.Kind.POINTS_OUTSIDE,
                    "is not shown: its place lies outside the figure, or under an inset",
                    all.get(0).plane());
        } else if (showing.stream().noneMatch(view -> write(view, view)) && !write(showing.get(0), all.get(0))) {
            fail(
                    Notice.Kind.NO_ROOM,
                    "is not shown: there is no room for it",
                    all.get(0).plane());
        }
    }

    /** The text of a small inset takes its room beside that, in the main view. */
    private boolean write(DataView view, DataView room) {
        List<String> lines = lines(room);
        Vector2D size = sizeOf(lines, room);
        Vector2D stated = note.textAt();
        Vector2D fixed = stated != null
                ? room.toPage(stated.getX(), stated.getY())
                : note.kind() == Annotation.Kind.TEXT ? at(view) : null;
        Optional<PageBox> box = fixed != null
                ? centred(fixed, size, room.viewport().frame())
                        .filter(found -> stated == null
                                || (holds(room, fixed)
                                        && !found.grown(room.em() / 2).contains(at(view).getX(), at(view).getY())))
                : best(spots(at(view), room, size), room).map(Spot::box);
        box.filter(found -> note.kind() != Annotation.Kind.TEXT)
                .ifPresent(found -> mark(view, found, !lines.isEmpty()));
        box.ifPresent(found -> writeIn(found, lines, view, room));
        return box.isPresent();
    }

    /** Moved only as far as keeps it in the frame. */
    private static Optional<PageBox> centred(Vector2D at, Vector2D size, PageBox frame) {
        double left = Math.max(frame.left(), Math.min(frame.right() - size.getX(), at.getX() - size.getX() / 2));
        double top = Math.max(frame.top(), Math.min(frame.bottom() - size.getY(), at.getY() - size.getY() / 2));
        return Optional.of(PageBox.ofSize(left, top, size.getX(), size.getY()))
                .filter(box -> size.getX() <= frame.width() && size.getY() <= frame.height());
    }

    private Stream<Spot> spots(Vector2D at, DataView view, Vector2D size) {
        List<Spot> spots = new ArrayList<>();
        double em = view.em();
        boolean isArrow = note.kind() == Annotation.Kind.ARROW;
        for (int gap = isArrow ? 1 : 0; gap < GAPS.length; gap++) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                double angle = -2 * Math.PI * direction / DIRECTIONS;
                Vector2D way = Vector2D.of(StrictMath.cos(angle), StrictMath.sin(angle));
                Vector2D near = at.add(GAPS[gap] * em, way);
                // The text meets the line with a side or a corner.
                double left = near.getX() - size.getX() * (1 - Math.max(-1, Math.min(1, 2 * way.getX()))) / 2;
                double top = near.getY() - size.getY() * (1 - Math.max(-1, Math.min(1, 2 * way.getY()))) / 2;
                PageBox box = PageBox.ofSize(left, top, size.getX(), size.getY());
                long crossed = gap == 0
                        ? 0
                        : along(at.add(0.8 * em, way), near, em / 4)
                                .filter(view.occupancy()::isTaken)
                                .count();
                spots.add(new Spot(box, GAPS[gap] / 5 + (gap > 0 && !isArrow ? 1.5 : 0) + crossed + 0.005 * direction));
            }
        }
        return spots.stream();
    }

    private void mark(DataView view, PageBox text, boolean hasText) {
        Vector2D at = at(view);
        double em = view.em();
        Paper paper = view.occupancy()
                .groundAt(
                        PageBox.ofSize(at.getX(), at.getY(), 0, 0),
                        view.lettering().paper());
        PageBox edge = text.grown(em / 10);
        Vector2D tail = Vector2D.of(
                Math.max(edge.left(), Math.min(edge.right(), at.getX())),
                Math.max(edge.top(), Math.min(edge.bottom(), at.getY())));
        if (note.kind() == Annotation.Kind.ARROW) {
            draw(
                    Arrow.of(
                            tail,
                            at.add(tail.subtract(at).withNorm(em / 6)),
                            view.lettering().paper(),
                            em),
                    view);
            reserve(tail, at, view);
            return;
        }
        if (hasText && tail.distance(at) > em) {
            Path.Builder leader = Path.builder();
            Vector2D start = at.add(tail.subtract(at).withNorm(RING * em));
            leader.move(start.getX(), start.getY());
            leader.line(tail.getX(), tail.getY());
            draw(
                    List.of(new Mark.Outline(
                            leader.build(), view.lettering().paper().line(em))),
                    view);
            reserve(tail, at, view);
        }
        view.reserve(PageBox.ofSize(at.getX(), at.getY(), 0, 0).grown(3 * RING * em));
        Style ring = Style.stroked(paper.ink(), paper.printable(em / 9));
        in(view).add(new MarkerRun(null, Symbol.CIRCLE, RING * em, ring, at.getX(), at.getY()));
    }
}
