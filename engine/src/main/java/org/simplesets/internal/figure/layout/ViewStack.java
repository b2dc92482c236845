package org.simplesets.internal.figure.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.insets.InsetPlaces;
import org.simplesets.internal.figure.insets.InsetView;
import org.simplesets.internal.figure.layers.ViewLayer;
import org.simplesets.internal.figure.layers.ViewLayers;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;
import org.simplesets.render.Style;

/** The main view and its insets, with the lines that tie them together. */
final class ViewStack {
    /** As a share of the figure. In place of longer ties, or those that cross, an inset and its source get a letter. */
    private static final double LONGEST_TIE = 0.25;

    private int lettered;
    private final List<Line2D> tied = new ArrayList<>();
    private final List<InsetView> insets;
    private final List<InsetPlaces.Frame> frames;

    /** The main view, and then that of each inset. */
    private final List<DataView> views = new ArrayList<>();

    ViewStack(
            Drawing drawing,
            Viewport main,
            List<InsetView> insets,
            List<InsetPlaces.Frame> frames,
            DataView.Context context) {
        this.insets = insets;
        this.frames = frames;
        views.add(new DataView(drawing, main, false, context));
        for (int i = 0; i < insets.size(); i++) {
            InsetView inset = insets.get(i);
            Viewport own = inset.viewport(main, frames.get(i).bounds());
            views.add(new DataView(inset.inset().drawing().orElse(drawing), own, true, context));
            InsetCaption caption = inset.caption();
            PageBox frame = own.frame();
            main().reserve(PageBox.ofSize(
                    frame.left() - caption.left(),
                    frame.top() - (frames.get(i).hasCaptionAbove() ? caption.height() - caption.under() : 0),
                    caption.left() + Math.max(frame.width(), caption.width(context.lettering())),
                    frame.height() + caption.height()));
        }
        // A loose point has nothing but its marker to show its colour, and a rim would darken that.
        if (drawing.overviewPage().isPresent()
                || views.stream().anyMatch(view -> !view.style().outlinesMarkers())) {
            useDots();
        }
    }

    DataView main() {
        return views.get(0);
    }

    void useDots() {
        views.forEach(DataView::useDots);
    }

    /** @param layers makes the layers, given that of the ties */
    List<Mark> marks(Function<ViewLayer, ViewLayers> layers, Consumer<Notice> notices) {
        List<Mark> ties = new ArrayList<>();
        List<Mark> sources = new ArrayList<>();
        IntStream.range(0, insets.size()).forEach(index -> addTies(index, ties, sources));
        ViewLayers all = layers.apply(view -> view.isInset() ? List.of() : ties);
        all.place(views);
        List<Mark> marks = new ArrayList<>(all.marks(main()));
        for (int i = 0; i < insets.size(); i++) {
            marks.add(inset(i, all));
        }
        marks.addAll(sources);
        all.report(notices);
        if (IntStream.range(0, insets.size())
                .anyMatch(index -> insets.get(index).centre() != null && hidesData(views.get(index + 1)))) {
            notices.accept(Notice.of(Notice.Kind.NO_ROOM, "an inset that was moved hides points, or another inset"));
        }
        return marks;
    }

    private boolean hidesData(DataView inset) {
        PageBox frame = inset.viewport().frame();
        Viewport main = main().viewport();
        return main().locations().stream().anyMatch(at -> frame.contains(main.x(at.x), main.y(at.y)))
                || views.stream()
                        .skip(1)
                        .anyMatch(other ->
                                !other.equals(inset) && other.viewport().frame().overlaps(frame));
    }

    private void addTies(int index, List<Mark> ties, List<Mark> sources) {
        Paper paper = main().lettering().paper();
        Viewport own = views.get(index + 1).viewport();
        List<Viewport> others = views.stream().skip(1).map(DataView::viewport).toList();
        insets.get(index).source(own, main().viewport(), others).ifPresent(source -> {
            PageBox frame = own.frame();
            double apart = StrictMath.hypot(
                    Math.max(0, Math.max(frame.left() - source.right(), source.left() - frame.right())),
                    Math.max(0, Math.max(frame.top() - source.bottom(), source.top() - frame.bottom())));
            List<Line2D> lines = InsetView.ties(source, frame);
            boolean crosses = lines.stream()
                    .anyMatch(tie -> tied.stream().anyMatch(tie::intersectsLine)
                            || others.stream()
                                    .anyMatch(other -> !other.equals(own)
                                            && !other.frame().overlaps(source)
                                            && tie.intersects(other.frame().toRectangle())));
            if (crosses
                    || apart
                            > LONGEST_TIE
                                    * Math.max(
                                            main().viewport().frame().width(),
                                            main().viewport().frame().height())) {
                sources.add(letters(source, views.get(index + 1)));
            } else {
                tied.addAll(lines);
                // Under the markers, where it hides none; but a tie from another inset lies over that.
                boolean inMain = others.stream().noneMatch(view -> view.frame().overlaps(source));
                (inMain ? ties : sources)
                        .add(new Mark.Group(
                                "inset-ties", List.of(new Mark.Outline(InsetView.path(lines), paper.mapLine()))));
            }
            sources.add(
                    new Mark.Group("inset-source", List.of(new Mark.Outline(source.path(), paper.line(main().em())))));
        });
    }

    /** One letter in the inset's corner, and the same beside the box that it enlarges. */
    private Mark letters(PageBox source, DataView inset) {
        Lettering lettering = inset.lettering();
        List<String> letter = List.of(Panel.letter(lettered++).toUpperCase(Locale.ROOT));
        double side = Lettering.LEADING * inset.em();
        PageBox frame = inset.viewport().frame();
        PageBox corner = PageBox.ofSize(frame.left() + side / 8, frame.top() + side / 8, side, side);
        PageBox beside = Stream.of(
                        PageBox.ofSize(source.right(), source.centreY() - side / 2, side, side),
                        PageBox.ofSize(source.left() - side, source.centreY() - side / 2, side, side),
                        PageBox.ofSize(source.centreX() - side / 2, source.top() - side, side, side),
                        PageBox.ofSize(source.centreX() - side / 2, source.bottom(), side, side))
                .min(Comparator.comparingDouble(box -> main().occupancy().markersIn(box)
                        + (main().viewport().frame().contains(box)
                                        && !main().occupancy().isTaken(box)
                                ? 0
                                : 2)))
                .orElseThrow();
        inset.reserve(corner);
        main().reserve(beside);
        return new Mark.Group(
                "inset-letter",
                Stream.of(corner, beside)
                        .flatMap(box -> lettering.setWithHalo(letter, box, inset.em(), lettering.paper()).stream())
                        .toList());
    }

    private Mark inset(int index, ViewLayers layers) {
        DataView view = views.get(index + 1);
        Paper paper = view.lettering().paper();
        PageBox frame = view.viewport().frame();
        List<Mark> marks = new ArrayList<>();
        if (paper.colour() != null) {
            marks.add(new Mark.Outline(frame.path(), Style.filled(paper.colour())));
        }
        marks.addAll(layers.marks(view));
        marks.add(new Mark.Outline(frame.path(), paper.line(view.em())));
        marks.addAll(insets.get(index)
                .caption()
                .marks(view.viewport(), frames.get(index).hasCaptionAbove(), view.lettering()));
        return new Mark.Group("inset", marks);
    }
}
