package org.simplesets.cli.options;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.SimpleSets;
import picocli.CommandLine.Option;

/** The options that decide which patterns are found, and how they are drawn. */
public final class PartitionOptions {
    public static final String HEADING = "Patterns and shapes";

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "How far shapes reach beyond their points, in the input's units (metres for lon/lat). "
                    + "Default: chosen from the data.")
    private @Nullable Double radius;

    @Option(
            names = "--time",
            paramLabel = "T[,T...]",
            description = "In radii; a later time gives fewer, larger shapes. Default: chosen from the data.")
    private @Nullable Times times;

    @Option(
            names = "--clearance",
            paramLabel = "F",
            description = "How near a pattern may pass by a point of another, in radii. Default: 0.5.")
    private @Nullable Double clearance;

    @Option(names = "--no-intersection-delay", description = "Do not delay merges that cover other points.")
    private boolean noIntersectionDelay;

    @Option(names = "--no-regularity-delay", description = "Do not delay merges that make a pattern emptier.")
    private boolean noRegularityDelay;

    @Option(names = "--no-banks", description = "Form no polylines.")
    private boolean noBanks;

    @Option(names = "--no-islands", description = "Form no convex hulls.")
    private boolean noIslands;

    @Option(names = "--max-bends", paramLabel = "N", description = "The most bends of a bank. Default: 2.")
    private @Nullable Integer maxBends;

    @Option(names = "--max-turn", paramLabel = "DEG", description = "The sharpest turn of a bank. Default: 70.")
    private @Nullable Double maxTurn;

    @Option(names = "--max-total-turn", paramLabel = "DEG", description = "The most turning of a bank. Default: 180.")
    private @Nullable Double maxTotalTurn;

    @Option(
            names = "--routes",
            negatable = true,
            description =
                    "Find long banks that may cross, as for transport lines. Default: if shared points lie on lines.")
    private @Nullable Boolean routes;

    @Option(names = "--classic", description = "Keep to the published rules, also for dense data.")
    private boolean classic;

    @Option(
            names = "--strays",
            paramLabel = "PERCENT",
            description = "Let an island form over this share of foreign points. Default: 5 if dense, else 0.")
    private @Nullable Double strays;

    @Option(
            names = "--fuse",
            negatable = true,
            description = "Draw overlapping shapes of one category as one. Default: if dense.")
    private @Nullable Boolean fuse;

    @Option(
            names = "--closing",
            paramLabel = "F",
            description = "Fill the gaps in fused shapes that a disc of this many radii cannot enter, at most 2. "
                    + "Default: 1.5, or 0.2 with --radius.")
    private @Nullable Double closing;

    @Option(
            names = "--bridge",
            paramLabel = "F",
            description = "Fuse across gaps this many radii wide too, at most 1.5. Default: 0.")
    private @Nullable Double bridge;

    @Option(
            names = "--patterns",
            paramLabel = "FILE",
            description = "Draw the patterns in this JSON file instead of finding some.")
    private @Nullable String patterns;

    /** Throws an IllegalArgumentException if a value is out of range, or the options do not go together. */
    public void check() {
        settings();
        if (patterns != null && times().size() > 1) {
            throw new IllegalArgumentException("--patterns are drawn as they are, so a list of times has no meaning");
        }
    }

    /** Whether anything is stated that only the partition of SimpleSets heeds. */
    public boolean statesRules() {
        return Stream.of(times, clearance, maxBends, maxTurn, maxTotalTurn, strays, closing, bridge, routes)
                        .anyMatch(Objects::nonNull)
                || noIntersectionDelay
                || noRegularityDelay
                || noBanks
                || noIslands
                || classic;
    }

    /** The times as typed; none if the data is to decide. */
    public List<String> times() {
        return times == null ? List.of() : times.typed();
    }

    @Nullable
    public String patterns() {
        return patterns;
    }

    /** The engine's settings, with the latest of the times. */
    public SimpleSets.Builder settings() {
        SimpleSets.Builder settings = SimpleSets.builder()
                .intersectionDelay(!noIntersectionDelay)
                .regularityDelay(!noRegularityDelay)
                .banks(!noBanks)
                .classic(classic);
        set("--no-islands", noIslands ? Boolean.FALSE : null, settings::islands);
        set("--routes", routes, settings::routes);
        set("--radius", radius, settings::radius);
        set("--time", times == null ? null : times.latest(), settings::time);
        set("--clearance", clearance, settings::clearance);
        set("--max-bends", maxBends, settings::maxBends);
        set("--max-turn", maxTurn, settings::maxTurn);
        set("--max-total-turn", maxTotalTurn, settings::maxTotalTurn);
        set("--strays", strays, settings::strays);
        set("--fuse", fuse, settings::fuse);
        set("--closing", closing, settings::closing);
        set("--bridge", bridge, settings::bridge);
        return settings;
    }

    private static <T> void set(String flag, @Nullable T value, Consumer<T> setter) {
        try {
            if (value != null) {
                setter.accept(value);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(flag + ": " + e.getMessage(), e);
        }
    }
}
