package org.simplesets.internal.figure.layout;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.settings.HouseStyle;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.views.MarkerAreas;

/** Chooses the one scale of markers that all the panels of a page have. */
final class CommonScale {
    private CommonScale() {}

    /** Null where markers are all alike. */
    static @Nullable MarkerScale of(List<Panel> panels, HouseStyle style) {
        FigureSettings first = panels.get(0).settings();
        List<MarkerAreas> all =
                panels.stream().map(panel -> new MarkerAreas(panel.drawing())).toList();
        boolean hasSizes = all.stream().allMatch(MarkerAreas::hasSizes);
        boolean showsCounts = !hasSizes
                && first.ink.markerSize() == null
                && (style.markerCounts != null
                        ? style.markerCounts
                        : all.stream().anyMatch(MarkerAreas::hidesRows));
        if (!first.ink.markers() || (!hasSizes && !showsCounts)) {
            return null;
        }
        List<DoubleSummaryStatistics> numbers = all.stream()
                .map(piles -> piles.all(showsCounts).stream()
                        .mapToDouble(MarkerAreas.Pile::number)
                        .summaryStatistics())
                .toList();
        double largest = numbers.stream()
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .max()
                .orElseThrow();
        double sum = numbers.stream()
                .mapToDouble(DoubleSummaryStatistics::getSum)
                .max()
                .orElseThrow();
        String title = hasSizes ? panels.get(0).drawing().points().markerSizeName() : "";
        return largest > 0
                ? MarkerScale.of(
                        showsCounts,
                        Objects.requireNonNullElse(style.sizeTitle, title),
                        largest,
                        sum * Math.sqrt(panels.size()))
                : null;
    }
}
