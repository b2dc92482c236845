package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.numbers.Decimals;

/** Tells panels with the same title apart, by how they were drawn. */
public final class PanelTitles {
    private PanelTitles() {}

    /** The panels with the method and then the time in their titles, where that makes more of those differ. */
    public static List<Panel> completed(List<Panel> panels, Language language) {
        List<String> titles =
                panels.stream().map(panel -> panel.title().strip()).toList();
        for (Function<Drawing, String> trait :
                List.<Function<Drawing, String>>of(PanelTitles::method, drawing -> time(drawing, language))) {
            List<String> longer = new ArrayList<>();
            for (Panel panel : panels) {
                String title = titles.get(longer.size());
                String more = trait.apply(panel.drawing());
                longer.add(title + (title.isEmpty() || more.isEmpty() ? "" : ", ") + more);
            }
            titles = Set.copyOf(longer).size() > Set.copyOf(titles).size() ? longer : titles;
        }
        List<Panel> completed = new ArrayList<>();
        for (Panel panel : panels) {
            completed.add(
                    new Panel(panel.drawing(), panel.settings(), titles.get(completed.size()), panel.description()));
        }
        return completed;
    }

    private static String method(Drawing drawing) {
        String name = drawing.method().orElse("");
        return switch (name) {
            case "simplesets" -> "SimpleSets";
            case "clustersets" -> "ClusterSets";
            case "linesets" -> "LineSets";
            case "bubblesets" -> "Bubble Sets";
            case "kelpfusion" -> "KelpFusion";
            case "mapsets" -> "MapSets";
            case "potential" -> "Potential field";
            case "trees" -> "Spanning trees";
            case "hull" -> "Hulls";
            default -> name;
        };
    }

    private static String time(Drawing drawing, Language language) {
        OptionalDouble time = drawing.partition().time();
        return time.isPresent()
                ? language.word("time", language.number(Decimals.shortest(time.getAsDouble()), false))
                : "";
    }
}
