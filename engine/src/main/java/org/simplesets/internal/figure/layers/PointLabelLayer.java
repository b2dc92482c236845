package org.simplesets.internal.figure.layers;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.labels.PointLabels;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;

/** The names of points, each in the largest view of it that has room. */
final class PointLabelLayer implements ViewLayer {
    private final boolean shows;
    private final IdentityHashMap<DataView, Mark> placed = new IdentityHashMap<>();
    private final Set<PointLabels.Named> unplaced = new LinkedHashSet<>();
    private int names;

    PointLabelLayer(boolean shows) {
        this.shows = shows;
    }

    @Override
    public void place(List<DataView> views) {
        unplaced.addAll(shows ? PointLabels.of(views.get(0).drawing().points()) : List.of());
        unplaced.removeIf(point ->
                views.stream().noneMatch(view -> view.viewport().extent().contains(Vector2D.of(point.x(), point.y()))));
        names = unplaced.size();
        views.stream()
                .filter(view -> names > 0)
                .sorted(Comparator.comparingDouble(view -> -view.viewport().scale()))
                .forEachOrdered(view -> placed.put(
                        view,
                        PointLabels.place(
                                unplaced,
                                view.viewport(),
                                view.markerReach(),
                                view.occupancy(),
                                view.lettering(),
                                view.em())));
    }

    @Override
    public List<Mark> marks(DataView view) {
        return Stream.ofNullable(placed.get(view)).toList();
    }

    @Override
    public void report(Consumer<Notice> notices) {
        if (!unplaced.isEmpty()) {
            notices.accept(Notice.of(
                            Notice.Kind.NO_ROOM,
                            "there is no room for " + unplaced.size() + " of " + names + " names of points")
                    .about(unplaced.size(), List.of()));
        }
    }
}
