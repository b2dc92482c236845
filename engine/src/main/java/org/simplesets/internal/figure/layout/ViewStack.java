package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.guides.PointLabels;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.notice.Notice;
import org.simplesets.render.Style;

/** The main view and its insets, with their backdrops, the lines that tie them together, and the labels on them. */
final class ViewStack {
    private final Drawing drawing;
    private final DataView main;
    private final List<InsetView> insets;
    private final List<InsetPlaces.Frame> frames;
    private final List<DataView> views = new ArrayList<>();
    private final FigureSettings settings;
    private final Lettering lettering;
    private boolean underlayShows;

    ViewStack(
            Drawing drawing,
            DataView main,
            List<InsetView> insets,
            List<InsetPlaces.Frame> frames,
            FigureSettings settings,
            Lettering lettering) {
        this.drawing = drawing;
        this.main = main;
        this.insets = insets;
        this.frames = frames;
        this.settings = settings;
        this.lettering = lettering;
        for (int i = 0; i < insets.size(); i++) {
            InsetView inset = insets.get(i);
            views.add(new DataView(
                    inset.inset().drawing().orElse(drawing),
                    inset.viewport(main.viewport(), frames.get(i).bounds()),
                    true,
                    settings));
        }
        // A loose point has nothing but its marker to show its colour, and a rim would darken that.
        if (drawing.overviewPage().isPresent()
                || Stream.concat(Stream.of(main), views.stream())
                        .anyMatch(view -> !view.style().outlinesMarkers())) {
            useDots();
        }
    }

    DataStyle style() {
        return main.style();
    }

    PageBox frame() {
        return main.viewport().frame();
    }

    void useDots() {
        main.useDots();
        views.forEach(DataView::useDots);
    }

    List<Mark> marks(Looks looks, @Nullable FrameGuide guide, double em, Consumer<Notice> notices) {
        Paper paper = lettering.paper();
        List<Mark> marks = backdrop(main);
        if ((!marks.isEmpty() || !insets.isEmpty()) && settings.extent == null && guide == null) {
            marks.add(new Mark.Outline(main.viewport().frame().path(), paper.mapLine()));
        }
        marks.addAll(guide == null ? List.of() : guide.grid(main.viewport(), lettering));
        List<Mark> ties = new ArrayList<>();
        List<Mark> sources = new ArrayList<>();
        for (int i = 0; i < insets.size(); i++) {
            Viewport own = views.get(i).viewport();
            insets.get(i)
                    .source(
                            own,
                            main.viewport(),
                            views.stream().map(DataView::viewport).toList())
                    .ifPresent(source -> {
                        // Under the markers, where it hides none; but a tie from another inset lies over that.
                        boolean inMain = views.stream()
                                .noneMatch(view -> view.viewport().frame().overlaps(source));
                        (inMain ? ties : sources)
                                .add(new Mark.Group(
                                        "inset-ties",
                                        List.of(new Mark.Outline(
                                                InsetView.ties(source, own.frame()), paper.mapLine()))));
                        sources.add(new Mark.Group(
                                "inset-source", List.of(new Mark.Outline(source.path(), paper.line(em)))));
                    });
        }
        List<Mark> labels = new ArrayList<>();
        addLabels(looks, em, labels, notices);
        marks.addAll(main.data(looks, ties, rasterises()));
        for (int i = 0; i < insets.size(); i++) {
            marks.add(inset(i, looks, em));
        }
        marks.addAll(sources);
        marks.addAll(labels);
        if (!underlayShows && !settings.underlays.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.SETTING_IGNORED,
                    "no underlay reaches into the figure; its coordinates must be those of the points"));
        }
        return marks;
    }

    private boolean rasterises() {
        return settings.rasterises(Scene.pointCount(drawing));
    }

    private List<Mark> backdrop(DataView view) {
        List<Mark> marks = new ArrayList<>(view.basemap(settings.showsBasemap()));
        underlayShows |= marks.addAll(view.underlays(marks.isEmpty()));
        return marks;
    }

    private Mark inset(int index, Looks looks, double em) {
        DataView view = views.get(index);
        PageBox frame = view.viewport().frame();
        List<Mark> marks = new ArrayList<>();
        if (settings.background != null) {
            marks.add(new Mark.Outline(frame.path(), Style.filled(settings.background)));
        }
        marks.addAll(backdrop(view));
        marks.addAll(view.data(looks, List.of(), rasterises()));
        marks.add(new Mark.Outline(frame.path(), lettering.paper().line(em)));
        marks.addAll(insets.get(index)
                .caption()
                .marks(view.viewport(), frames.get(index).hasCaptionAbove(), lettering));
        return new Mark.Group("inset", marks);
    }

    private void addLabels(Looks looks, double em, List<Mark> marks, Consumer<Notice> notices) {
        Set<PointLabels.Named> unplaced =
                new LinkedHashSet<>(settings.pointLabels ? PointLabels.of(drawing.points()) : List.of());
        if (!settings.labels && unplaced.isEmpty()) {
            return;
        }
        for (int i = 0; i < insets.size(); i++) {
            PageBox frame = views.get(i).viewport().frame();
            InsetCaption caption = insets.get(i).caption();
            main.occupancy(em)
                    .take(PageBox.ofSize(
                            frame.left(),
                            frame.top() - (frames.get(i).hasCaptionAbove() ? caption.height() : 0),
                            Math.max(frame.width(), caption.width(lettering)),
                            frame.height() + caption.height()));
        }
        List<DataView> all = Stream.concat(Stream.of(main), views.stream()).toList();
        if (settings.labels) {
            Set<String> unlabelled = new LinkedHashSet<>(
                    CategoryCounts.largestFirst(drawing.points().includingBackground()));
            unlabelled.retainAll(Looks.shapedCategories(drawing));
            if (settings.extent != null && insets.isEmpty()) {
                unlabelled.retainAll(main.categories());
            }
            all.forEach(view -> marks.add(view.label(unlabelled, looks, lettering, em)));
            if (!unlabelled.isEmpty()) {
                String others = unlabelled.size() > 1 ? " and " + (unlabelled.size() - 1) + " more" : "";
                notices.accept(Notice.of(
                                Notice.Kind.NO_ROOM,
                                "there is no room for the label of '",
                                looks.of(unlabelled.iterator().next()).name(),
                                "'",
                                others)
                        .about(unlabelled.size(), List.of()));
            }
        }
        unplaced.removeIf(point ->
                all.stream().noneMatch(view -> view.viewport().extent().contains(Vector2D.of(point.x(), point.y()))));
        int names = unplaced.size();
        // The largest view of a point has the most room for its name.
        for (DataView view : all.stream()
                .sorted(Comparator.comparingDouble(each -> -each.viewport().scale()))
                .limit(names == 0 ? 0 : all.size())
                .toList()) {
            marks.add(PointLabels.place(
                    unplaced, view.viewport(), view.markerReach(), view.occupancy(em), lettering, em));
        }
        if (!unplaced.isEmpty()) {
            notices.accept(Notice.of(
                            Notice.Kind.NO_ROOM,
                            "there is no room for " + unplaced.size() + " of " + names + " names of points")
                    .about(unplaced.size(), List.of()));
        }
    }
}
