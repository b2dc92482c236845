package org.simplesets.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.Axis;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.InsetStyle;
import org.simplesets.figure.Note;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;
import picocli.CommandLine.Option;

/** The options by which a reader finds places in a figure: axes, notes and rules. */
final class GuideOptions {
    @Option(names = "--axes", negatable = true, description = "Axes with ticks. Default: on for named x and y columns.")
    private @Nullable Boolean axes;

    @Option(names = "--axis-arrows", description = "Two small arrows in a corner in place of axes.")
    private boolean arrows;

    @Option(names = "--x-label", paramLabel = "TEXT", description = "The x axis's name. Default: the column's.")
    private @Nullable String xLabel;

    @Option(names = "--y-label", paramLabel = "TEXT", description = "The y axis's name. Default: the column's.")
    private @Nullable String yLabel;

    @Option(names = "--x-ticks", paramLabel = "A,B", description = "The values that get a tick.")
    private String xTicks = "";

    @Option(names = "--y-ticks", paramLabel = "A,B", description = "The same for y.")
    private String yTicks = "";

    @Option(
            names = "--x-format",
            paramLabel = "TEXT",
            description = "As '{} kg'; {,} groups thousands, {%%} is for shares.")
    private @Nullable String xFormat;

    @Option(names = "--y-format", paramLabel = "TEXT", description = "The same for y.")
    private @Nullable String yFormat;

    @Option(names = "--note", paramLabel = "X,Y,TEXT", description = "Name a place. Repeatable.")
    private List<String> notes = new ArrayList<>();

    @Option(names = "--arrow", paramLabel = "X,Y,TEXT", description = "The same with an arrow. Repeatable.")
    private List<String> pointers = new ArrayList<>();

    @Option(
            names = "--arrow-from",
            paramLabel = "X,Y,X,Y,TEXT",
            description = "A text at one place, with an arrow to another.")
    private List<String> fixedArrows = new ArrayList<>();

    @Option(names = "--text", paramLabel = "X,Y,TEXT", description = "A text just at a place. Repeatable.")
    private List<String> texts = new ArrayList<>();

    @Option(names = "--rule", paramLabel = "x=V[,TEXT]", description = "A reference line, for x or y. Repeatable.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--inset-title",
            paramLabel = "X,Y,TEXT",
            description = "For the inset that shows this place. Repeatable.")
    private List<String> insetTitles = new ArrayList<>();

    @Option(
            names = "--inset-at",
            paramLabel = "X,Y,X,Y",
            description = "Centre the inset of one place on another. Repeatable.")
    private List<String> insetPlaces = new ArrayList<>();

    @Option(names = "--inset-size", paramLabel = "X,Y,F", description = "Resize the inset of a place. Repeatable.")
    private List<String> insetSizes = new ArrayList<>();

    /** The groups that notes are meant for, and whether each has come up. */
    private final Map<String, Boolean> groups = new TreeMap<>();

    /** Turns an option's text for x or for y into a value. */
    private interface Values {
        double of(String flag, boolean isX, String text);
    }

    /** Throws an IllegalArgumentException for what suits no input. */
    void check(FigureBuilder trial) {
        set(trial, ChartPlane.plain(), null, (flag, isX, text) -> {
            Places.check(flag, text);
            return 0;
        });
    }

    void set(FigureBuilder builder, Plane plane, UnaryOperator<String> filling) {
        Places places = Places.in(plane);
        set(builder, plane, filling, (flag, isX, text) -> Places.value(flag, isX ? places.x() : places.y(), text));
    }

    private void set(FigureBuilder builder, Plane plane, @Nullable UnaryOperator<String> filling, Values values) {
        boolean isStated = !xTicks.isEmpty() || !yTicks.isEmpty() || xFormat != null || yFormat != null;
        if (isStated && !Boolean.FALSE.equals(axes) && plane instanceof ChartPlane chart) {
            builder.axes(
                    axis(chart.xName(), true, xTicks, xFormat, values),
                    axis(chart.yName(), false, yTicks, yFormat, values));
        } else if (axes != null || isStated) {
            builder.axes(!Boolean.FALSE.equals(axes));
        }
        builder.axisArrows(arrows);
        Optional.ofNullable(xLabel).ifPresent(builder::xLabel);
        Optional.ofNullable(yLabel).ifPresent(builder::yLabel);
        own(notes, filling).forEach(text -> builder.note(place("--note", text, values)));
        own(pointers, filling).forEach(text -> builder.note(place("--arrow", text, values)));
        own(texts, filling).forEach(text -> builder.note(place("--text", text, values)));
        for (String text : own(insetTitles, filling)) {
            String[] parts = parts("--inset-title", text, 3, "x, y and a text");
            builder.insetStyle(InsetStyle.showing(vector("--inset-title", parts[0], parts[1], values))
                    .withTitle(parts[2]));
        }
        for (String text : own(insetPlaces, filling)) {
            String[] parts = parts("--inset-at", text, 4, "a place in the inset and the place for it");
            builder.insetStyle(InsetStyle.showing(vector("--inset-at", parts[0], parts[1], values))
                    .withCentre(vector("--inset-at", parts[2], parts[3], values)));
        }
        for (String text : own(fixedArrows, filling)) {
            String[] parts = parts("--arrow-from", text, 5, "two places and a text");
            Vector2D from = vector("--arrow-from", parts[0], parts[1], values);
            Vector2D to = vector("--arrow-from", parts[2], parts[3], values);
            builder.note(Note.arrow(to.getX(), to.getY(), parts[4]).withTextAt(from.getX(), from.getY()));
        }
        for (String text : own(insetSizes, filling)) {
            String[] parts = parts("--inset-size", text, 3, "x, y and a factor");
            builder.insetStyle(InsetStyle.showing(vector("--inset-size", parts[0], parts[1], values))
                    .withSize(Places.value("--inset-size", Scale.LINEAR, parts[2])));
        }
        own(rules, filling).forEach(text -> builder.note(rule(text, values)));
    }

    /**
     * Those for one figure, or without one all. A note that starts with a name in brackets is for that group or input.
     */
    private List<String> own(List<String> all, @Nullable UnaryOperator<String> filling) {
        List<String> own = new ArrayList<>();
        for (String text : all) {
            int end = text.startsWith("[") ? text.indexOf(']') : -1;
            String group = end < 0 ? "" : Converters.category(text.substring(1, end));
            boolean isMeant = filling != null
                    && (end < 0
                            || Stream.of(Placeholders.GROUP, Placeholders.NAME)
                                    .map(filling)
                                    .anyMatch(group::equals));
            if (end >= 0) {
                groups.merge(group, isMeant, Boolean::logicalOr);
            }
            if (filling == null || isMeant) {
                own.add(filling == null ? text.substring(end + 1) : filling.apply(text.substring(end + 1)));
            }
        }
        return own;
    }

    /** The groups that notes name and no figure had. */
    List<String> unmetGroups() {
        return groups.keySet().stream()
                .filter(group -> !groups.getOrDefault(group, false))
                .toList();
    }

    private static Axis axis(String name, boolean isX, String ticks, @Nullable String format, Values values) {
        Axis axis = Axis.named(name)
                .withTicks(Stream.of(ticks.split(",", -1))
                        .filter(tick -> !ticks.isEmpty())
                        .mapToDouble(tick -> values.of(isX ? "--x-ticks" : "--y-ticks", isX, tick))
                        .toArray());
        return format == null ? axis : axis.withFormat(format);
    }

    private static String[] parts(String flag, String text, int count, String form) {
        String[] parts = text.split(",", count);
        if (parts.length < count) {
            throw new IllegalArgumentException(flag + " '" + text + "' is not " + form + ", with commas between them");
        }
        return parts;
    }

    private static Vector2D vector(String flag, String x, String y, Values values) {
        return Vector2D.of(values.of(flag, true, x), values.of(flag, false, y));
    }

    private static Note place(String flag, String text, Values values) {
        String[] parts = parts(flag, text, 3, "x, y and a text");
        double x = values.of(flag, true, parts[0]);
        double y = values.of(flag, false, parts[1]);
        return switch (flag) {
            case "--arrow" -> Note.arrow(x, y, parts[2]);
            case "--text" -> Note.text(x, y, parts[2]);
            default -> Note.at(x, y, parts[2]);
        };
    }

    private static Note rule(String text, Values values) {
        if (!text.matches("(?s)[xy]=.+")) {
            throw new IllegalArgumentException(
                    "--rule '" + text + "' is not x=VALUE or y=VALUE, with or without a comma and a text");
        }
        String[] parts = text.substring(2).split(",", 2);
        boolean isX = text.startsWith("x");
        double value = values.of("--rule", isX, parts[0]);
        String name = parts.length > 1 ? parts[1] : "";
        return isX ? Note.xRule(value, name) : Note.yRule(value, name);
    }
}
