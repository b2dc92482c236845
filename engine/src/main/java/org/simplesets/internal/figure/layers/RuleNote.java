package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.settings.Annotation;
import org.simplesets.internal.figure.underlay.MapWindow;
import org.simplesets.internal.figure.underlay.VectorLayer;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;
import org.simplesets.render.Path;

/** A dashed reference line through every view, with its text near one end. */
final class RuleNote extends NoteLayer {
    /** The length of a dash, in ems. A gap is half of that. */
    private static final double DASH = 0.5;

    private List<DataView> views = List.of();

    /** The ends of the dashes in each view. */
    private final IdentityHashMap<DataView, List<Vector2D>> dashes = new IdentityHashMap<>();

    RuleNote(Annotation note) {
        super(note);
    }

    private boolean keepsX() {
        return !Double.isNaN(note.x());
    }

    @Override
    public void place(List<DataView> all) {
        views = all;
        for (DataView view : all) {
            List<Vector2D> ends = dashed(course(view), view);
            dashes.put(view, ends);
            Path.Builder path = Path.builder();
            for (int i = 0; i < ends.size(); i += 2) {
                path.move(ends.get(i).getX(), ends.get(i).getY());
                path.line(ends.get(i + 1).getX(), ends.get(i + 1).getY());
                reserve(ends.get(i), ends.get(i + 1), view);
            }
            if (!ends.isEmpty()) {
                draw(
                        List.of(new Mark.Outline(
                                path.build(), view.lettering().paper().line(view.em()))),
                        view);
            }
        }
    }

    /** The line on the page, in pieces that lie within the frame. */
    private List<List<Vector2D>> course(DataView view) {
        PageBox frame = view.viewport().frame();
        if (view.plane() instanceof MapPlane map) {
            MapWindow window = new MapWindow(map, view.viewport().extent());
            Vector2D min = window.degrees().getMin();
            Vector2D max = window.degrees().getMax();
            double middle = (min.getX() + max.getX()) / 2;
            double x = middle + Math.IEEEremainder(note.x() - middle, 360);
            List<Vector2D> ends = keepsX()
                    ? List.of(Vector2D.of(x, min.getY()), Vector2D.of(x, max.getY()))
                    : List.of(Vector2D.of(min.getX(), note.y()), Vector2D.of(max.getX(), note.y()));
            return VectorLayer.onPage(window.lines(List.of(ends)), view.viewport(), frame);
        }
        Vector2D middle = view.toData(frame.centreX(), frame.centreY());
        Vector2D at = view.toPage(keepsX() ? note.x() : middle.getX(), keepsX() ? middle.getY() : note.y());
        if (!frame.contains(at.getX(), at.getY())) {
            return List.of();
        }
        return List.of(
                keepsX()
                        ? List.of(Vector2D.of(at.getX(), frame.bottom()), Vector2D.of(at.getX(), frame.top()))
                        : List.of(Vector2D.of(frame.left(), at.getY()), Vector2D.of(frame.right(), at.getY())));
    }

    private static List<Vector2D> dashed(List<List<Vector2D>> pieces, DataView view) {
        List<Vector2D> ends = new ArrayList<>();
        double dash = DASH * view.em();
        for (List<Vector2D> piece : pieces) {
            double next = 0;
            for (int i = 1; i < piece.size(); i++) {
                double length = piece.get(i - 1).distance(piece.get(i));
                for (; next < length; next += ends.size() % 2 == 1 ? dash : dash / 2) {
                    ends.add(piece.get(i - 1).lerp(piece.get(i), next / length));
                }
                next -= length;
            }
            if (ends.size() % 2 == 1) {
                ends.add(piece.get(piece.size() - 1));
            }
        }
        return ends;
    }

    @Override
    void write() {
        if (dashes.values().stream().allMatch(List::isEmpty)) {
            fail(
                    Notice.Kind.POINTS_OUTSIDE,
                    "is not shown: it lies outside the figure",
                    views.get(0).plane());
            return;
        }
        for (DataView view : views) {
            List<String> lines = lines(view);
            Optional<Spot> spot = lines.isEmpty() ? Optional.empty() : best(spots(view, sizeOf(lines, view)), view);
            spot.ifPresent(found -> writeIn(found.box(), lines, view, view));
            if (lines.isEmpty() || spot.isPresent()) {
                return;
            }
        }
        fail(Notice.Kind.NO_ROOM, "has no room for its text", views.get(0).plane());
    }

    /** At each corner of a dash, and best near the top or the right. */
    private Stream<Spot> spots(DataView view, Vector2D size) {
        PageBox frame = view.viewport().frame();
        double gap = 0.35 * view.em();
        return dashes.getOrDefault(view, List.of()).stream()
                .flatMap(at -> IntStream.range(0, 4).mapToObj(corner -> {
                    double left = corner % 2 == 0 ? at.getX() + gap : at.getX() - gap - size.getX();
                    double top = corner < 2 ? at.getY() - gap - size.getY() : at.getY() + gap;
                    double fromEnd = keepsX()
                            ? (top - frame.top()) / frame.height()
                            : (frame.right() - left - size.getX()) / frame.width();
                    return new Spot(
                            PageBox.ofSize(left, top, size.getX(), size.getY()),
                            Math.min(fromEnd, 1.2 - fromEnd) + 0.02 * corner);
                }));
    }
}
