package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import org.simplesets.internal.figure.guides.Arrow;
import org.simplesets.internal.figure.guides.AxisScale;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.settings.Annotation;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.Occupancy;
import org.simplesets.internal.names.Characters;
import org.simplesets.internal.numbers.Dates;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.notice.Notice;

/** One note. It first takes the room of its mark, and writes its text once all notes have done that. */
abstract class NoteLayer implements ViewLayer {
    /** In ems. */
    private static final double WIDEST = 12;

    private static final int MOST_LINES = 12;

    final Annotation note;
    private final IdentityHashMap<DataView, List<Mark>> marks = new IdentityHashMap<>();

    /** Why it does not show, or shows only in part. */
    private @Nullable Notice fault;

    /** Where a text might stand, and how bad that is apart from what it hides. */
    record Spot(PageBox box, double cost) {}

    NoteLayer(Annotation note) {
        this.note = note;
    }

    static NoteLayer of(Annotation note) {
        return note.kind() == Annotation.Kind.RULE ? new RuleNote(note) : new PlaceNote(note);
    }

    /** Writes the text, after every note is {@linkplain #place placed}. */
    abstract void write();

    final List<Mark> in(DataView view) {
        return marks.computeIfAbsent(view, any -> new ArrayList<>());
    }

    final List<String> lines(DataView view) {
        double width = Math.min(WIDEST * view.em(), view.viewport().frame().width() * 0.6);
        return view.lettering().wrapEvenly(note.text(), view.em(), width, MOST_LINES);
    }

    static Vector2D sizeOf(List<String> lines, DataView view) {
        return Vector2D.of(
                view.lettering().width(lines, view.em()) + view.em() / 5, lines.size() * Lettering.LEADING * view.em());
    }

    /** The spot in the frame that is not taken, and hides least. */
    static Optional<Spot> best(Stream<Spot> spots, DataView view) {
        Occupancy occupancy = view.occupancy();
        return spots.filter(
                        spot -> view.viewport().frame().grown(-view.em() / 5).contains(spot.box)
                                && !occupancy.isTaken(spot.box))
                .min(Comparator.comparingDouble(spot -> {
                    double shapes = occupancy.shapesIn(spot.box);
                    // A text that straddles an outline hides a part of it.
                    return spot.cost
                            + 6 * Math.sqrt(occupancy.markersIn(spot.box))
                            + shapes / 2
                            + 2 * shapes * (1 - shapes);
                }));
    }

    /** The room is that of the view, or of the one around it. */
    final void writeIn(PageBox box, List<String> lines, DataView view, DataView room) {
        Lettering lettering = view.lettering();
        in(view).addAll(lettering.setWithHalo(
                lines, box, view.em(), room.occupancy().groundAt(box, lettering.paper())));
        // Two texts in one line would be read as one.
        room.reserve(new PageBox(box.left() - view.em() / 2, box.top(), box.right() + view.em() / 2, box.bottom()));
    }

    final void draw(List<Mark> lines, DataView view) {
        in(view).addAll(Arrow.cased(lines, view.lettering().paper(), view.em()));
    }

    /** Keeps texts off a line. */
    static void reserve(Vector2D from, Vector2D to, DataView view) {
        along(from, to, view.em() / 4).forEach(view::reserve);
    }

    /** Small boxes that cover a line. */
    static Stream<PageBox> along(Vector2D from, Vector2D to, double step) {
        int steps = 1 + (int) (from.distance(to) / step);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> from.lerp(to, (double) i / steps))
                .map(at -> PageBox.ofSize(at.getX(), at.getY(), 0, 0).grown(step / 2));
    }

    final void fail(Notice.Kind kind, String cause, Plane plane) {
        String place = Stream.of(spelled(note.x(), true, plane), spelled(note.y(), false, plane))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining(","));
        String name = note.text().isBlank() ? "at " + place : "'" + Characters.printable(note.text()) + "'";
        fault = Notice.of(
                kind, "the " + (note.kind() == Annotation.Kind.RULE ? "rule " : "note ") + name + " " + cause);
    }

    private static String spelled(double value, boolean isX, Plane plane) {
        Scale scale = plane instanceof ChartPlane chart ? (isX ? chart.xScale() : chart.yScale()) : Scale.LINEAR;
        double day = AxisScale.lengthOf(value, scale);
        return Double.isNaN(value)
                ? ""
                : scale.isDate() && Dates.isDay(day)
                        ? Dates.moment(day).toLocalDate().toString()
                        : Decimals.shortest(value);
    }

    @Override
    public final List<Mark> marks(DataView view) {
        return in(view).isEmpty() ? List.of() : List.of(new Mark.Group("note", in(view)));
    }

    @Override
    public final void report(Consumer<Notice> notices) {
        Optional.ofNullable(fault).ifPresent(notices);
    }
}
