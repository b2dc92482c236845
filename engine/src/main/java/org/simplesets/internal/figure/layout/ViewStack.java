package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;
import org.simplesets.render.Style;

/** The main view and its insets, with the lines that tie them together. */
final class ViewStack {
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
                    frame.left(),
                    frame.top() - (frames.get(i).hasCaptionAbove() ? caption.height() : 0),
                    Math.max(frame.width(), caption.width(context.lettering())),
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
        return marks;
    }

    private void addTies(int index, List<Mark> ties, List<Mark> sources) {
        Paper paper = main().lettering().paper();
        Viewport own = views.get(index + 1).viewport();
        List<Viewport> others = views.stream().skip(1).map(DataView::viewport).toList();
        insets.get(index).source(own, main().viewport(), others).ifPresent(source -> {
            // Under the markers, where it hides none; but a tie from another inset lies over that.
            boolean inMain = others.stream().noneMatch(view -> view.frame().overlaps(source));
            (inMain ? ties : sources)
                    .add(new Mark.Group(
                            "inset-ties",
                            List.of(new Mark.Outline(InsetView.ties(source, own.frame()), paper.mapLine()))));
            sources.add(
                    new Mark.Group("inset-source", List.of(new Mark.Outline(source.path(), paper.line(main().em())))));
        });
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
