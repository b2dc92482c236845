package org.simplesets.internal.figure.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.LookSettings;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;

/** One look for each category of a page, and the legend that explains them. */
final class CommonLooks {
    private CommonLooks() {}

    /** Those of the first panel, with the categories and the stated colours of all. */
    static LookSettings of(List<Panel> panels) {
        LookSettings looks = panels.get(0).settings().looks.copy();
        Set<String> shaped = new TreeSet<>();
        Set<String> all = new TreeSet<>();
        for (Panel panel : panels) {
            Points points = panel.drawing().points();
            shaped.addAll(CategoryCounts.coloured(points));
            shaped.addAll(panel.settings().looks.categories);
            points.background().ifPresent(rest -> all.addAll(rest.categories()));
            panel.settings().looks.names.forEach(looks.names::putIfAbsent);
            panel.settings().looks.colours.forEach(looks.colours::putIfAbsent);
        }
        all.addAll(shaped);
        looks.categories = List.copyOf(all.size() <= looks.palette.size() ? all : shaped);
        if (all.size() > looks.palette.size() && all.size() > shaped.size()) {
            // A panel with few categories would rank those of its grey dots among them.
            looks.first = List.copyOf(Looks.order(List.of(), looks));
        }
        return looks;
    }

    /** Each category that some panel lists, with its points in all of them. */
    static List<Look> listed(List<Scene> scenes, PageSettings page) {
        SortedMap<Integer, Look> byRank = new TreeMap<>();
        Set<Long> counted = new HashSet<>();
        for (Scene scene : scenes) {
            // Panels that compare methods or times show the same rows.
            boolean isNew = scenes.size() == 1 || counted.add(scene.rowsHash());
            for (Look look : scene.listed(scenes.size() == 1 && !page.asksForLegend())) {
                byRank.merge(
                        look.rank(),
                        isNew ? look : look.uncounted(),
                        (a, b) -> a.with(b, scene.looks().otherName()));
            }
        }
        return List.copyOf(byRank.values());
    }
}
