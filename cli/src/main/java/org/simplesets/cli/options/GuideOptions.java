package org.simplesets.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.Axis;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.Note;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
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

    @Option(names = "--rule", paramLabel = "x=V[,TEXT]", description = "A reference line, for x or y. Repeatable.")
    private List<String> rules = new ArrayList<>();

    /** Turns an option's text for x or for y into a value. */
    private interface Values {
        double of(String flag, boolean isX, String text);
    }

    /** Throws an IllegalArgumentException for what suits no input. */
    void check(FigureBuilder trial) {
        set(trial, ChartPlane.plain(), (flag, isX, text) -> {
            Places.check(flag, text);
            return 0;
        });
    }

    void set(FigureBuilder builder, Plane plane) {
        Places places = Places.in(plane);
        set(builder, plane, (flag, isX, text) -> Places.value(flag, isX ? places.x() : places.y(), text));
    }

    private void set(FigureBuilder builder, Plane plane, Values values) {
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
        notes.forEach(text -> builder.note(place("--note", text, values)));
        pointers.forEach(text -> builder.note(place("--arrow", text, values)));
        rules.forEach(text -> builder.note(rule(text, values)));
    }

    private static Axis axis(String name, boolean isX, String ticks, @Nullable String format, Values values) {
        Axis axis = Axis.named(name)
                .withTicks(Stream.of(ticks.split(",", -1))
                        .filter(tick -> !ticks.isEmpty())
                        .mapToDouble(tick -> values.of(isX ? "--x-ticks" : "--y-ticks", isX, tick))
                        .toArray());
        return format == null ? axis : axis.withFormat(format);
    }

    private static Note place(String flag, String text, Values values) {
        String[] parts = text.split(",", 3);
        if (parts.length < 3) {
            throw new IllegalArgumentException(
                    flag + " '" + text + "' is not x, y and a text, such as 2.35,48.86,Paris");
        }
        double x = values.of(flag, true, parts[0]);
        double y = values.of(flag, false, parts[1]);
        return flag.equals("--arrow") ? Note.arrow(x, y, parts[2]) : Note.at(x, y, parts[2]);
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
