package org.simplesets.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.PlotBuilder;
import picocli.CommandLine.Option;

/** The options that say which points get shapes, and which parts get views of their own. */
public final class SelectionOptions {
    public static final String HEADING = "What is shown";

    @Option(
            names = "--no-shape",
            paramLabel = "NAME",
            description = "Draw this category as plain grey dots, as for noise. Repeatable.")
    private List<String> withoutShape = new ArrayList<>();

    @Option(names = "--only", paramLabel = "NAME", description = "Draw all other categories as grey dots. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--top", paramLabel = "N", description = "Draw all but the N largest categories as grey dots.")
    private @Nullable Integer top;

    @Option(
            names = "--overview",
            negatable = true,
            description = "Give shapes only to the patterns that show on this page, and leave other points loose. "
                    + "Default: unless every point can have a readable shape, or a method or its settings are stated.")
    private @Nullable Boolean overview;

    @Option(names = "--min-points", paramLabel = "N", description = "Leave the points of smaller shapes loose.")
    private int minPoints = 1;

    @Option(
            names = "--inset",
            paramLabel = "L,B,R,T",
            description = "Show this box in a view of its own; or auto, or none. Repeatable. "
                    + "Default: auto without --radius and --extent.")
    private List<String> insets = new ArrayList<>();

    /** Throws an IllegalArgumentException for a value that is none. */
    public void check() {
        if (top != null && top < 1) {
            throw new IllegalArgumentException("--top must be at least 1, but is " + top);
        }
        if (minPoints < 1) {
            throw new IllegalArgumentException("--min-points must be at least 1, but is " + minPoints);
        }
        try {
            insets.stream().filter(inset -> !inset.matches("(?i)auto|none")).forEach(Places::checkedBox);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--inset: " + e.getMessage(), e);
        }
    }

    public Dataset select(Dataset all) {
        Dataset data = withoutShape.isEmpty() ? all : all.withoutShapesFor(withoutShape);
        data = only.isEmpty() ? data : data.withShapesOnlyFor(only);
        return top == null ? data : data.withShapesForTop(top);
    }

    /** Has no insets chosen, unless the user asks for them. */
    public void preferOneView() {
        insets.add(0, "none");
    }

    /** Methods that are compared get the same points, so they have full detail unless an overview is asked for. */
    public void addDetail(PlotBuilder builder, boolean comparesMethods) {
        builder.minPoints(minPoints);
        if (overview != null || comparesMethods) {
            builder.overview(Boolean.TRUE.equals(overview));
        }
    }

    /** A "none" overrides the insets before it, such as those of an option file. */
    public void addInsets(PlotBuilder builder, Coordinates coordinates) {
        int from = IntStream.range(0, insets.size())
                .filter(i -> insets.get(i).equalsIgnoreCase("none"))
                .max()
                .orElse(0);
        for (String inset : insets.subList(from, insets.size())) {
            if (inset.matches("(?i)auto|none")) {
                builder.chooseInsets(inset.equalsIgnoreCase("auto"));
            } else {
                builder.inset(Places.in(coordinates).box("--inset", inset));
            }
        }
    }
}
