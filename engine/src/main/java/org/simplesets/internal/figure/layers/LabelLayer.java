package org.simplesets.internal.figure.layers;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.labels.ShapeLabels;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.names.Characters;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.notice.Notice;

/** The names of the categories, each in the first view that has room for it. */
final class LabelLayer implements ViewLayer {
    private final FigureSettings settings;
    private final Looks looks;
    private final IdentityHashMap<DataView, ShapeLabels> placed = new IdentityHashMap<>();
    private final Set<String> unlabelled = new LinkedHashSet<>();

    LabelLayer(FigureSettings settings, Looks looks) {
        this.settings = settings;
        this.looks = looks;
    }

    @Override
    public void place(List<DataView> views) {
        if (!settings.showsLabels(looks)) {
            return;
        }
        unlabelled.addAll(
                CategoryCounts.largestFirst(views.get(0).drawing().points().includingBackground()));
        unlabelled.retainAll(views.stream()
                .flatMap(view -> view.shapes().stream())
                .map(Shape::category)
                .collect(Collectors.toSet()));
        Set<String> all = new LinkedHashSet<>(unlabelled);
        for (DataView view : views) {
            // Among many colours, each view needs its own names.
            Set<String> own = looks.needLabels() ? new LinkedHashSet<>(all) : unlabelled;
            placed.put(view, new ShapeLabels(view, own, looks));
            unlabelled.retainAll(own);
        }
    }

    Set<String> unlabelled() {
        return unlabelled;
    }

    List<Mark> underMarkers(DataView view) {
        ShapeLabels labels = placed.get(view);
        return labels == null ? List.of() : labels.underMarkers();
    }

    @Override
    public List<Mark> marks(DataView view) {
        ShapeLabels labels = placed.get(view);
        return labels == null ? List.of() : List.of(labels.above());
    }

    @Override
    public void report(Consumer<Notice> notices) {
        // The legend tells those that have a colour of their own.
        if (!unlabelled.isEmpty()
                && (settings.labels != null || looks.shareColours() || settings.looks.keyed.isEmpty())) {
            String others = unlabelled.size() > 1 ? " and " + (unlabelled.size() - 1) + " more" : "";
            notices.accept(Notice.of(
                            Notice.Kind.NO_ROOM,
                            "there is no room for the label of '",
                            Characters.printable(
                                    looks.of(unlabelled.iterator().next()).name()),
                            "'",
                            others)
                    .about(unlabelled.size(), List.of()));
        }
    }
}
