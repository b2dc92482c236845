package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.simplesets.internal.partition.state.BankLimits;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.run.Execution;

/** The values behind {@code SimpleSets} and its builder. Each of those has a copy of its own. */
public final class MethodSettings {
    public OptionalDouble radius = OptionalDouble.empty();
    public OptionalDouble time = OptionalDouble.empty();
    public double clearance = 0.5;
    public boolean intersectionDelay = true;
    public boolean regularityDelay = true;
    public boolean banks = true;
    public Optional<Boolean> islands = Optional.empty();
    public OptionalInt maxBends = OptionalInt.empty();
    public OptionalDouble maxTurn = OptionalDouble.empty();
    public OptionalDouble maxTotalTurn = OptionalDouble.empty();
    public Optional<Boolean> routes = Optional.empty();
    public boolean classic;
    public OptionalDouble strays = OptionalDouble.empty();
    public Optional<Boolean> fuse = Optional.empty();
    public OptionalDouble closing = OptionalDouble.empty();
    public OptionalDouble bridge = OptionalDouble.empty();
    /** What the data suggested, kept apart from what was asked for: it does not apply to given patterns. */
    public Optional<Boolean> tunedFuse = Optional.empty();

    /** The level that a plot takes if it is told no other, so that its choices can all be given to its method. */
    public Optional<Boolean> overview = Optional.empty();

    public Execution execution = Execution.parallel();

    public MethodSettings() {}

    public MethodSettings(MethodSettings other) {
        radius = other.radius;
        time = other.time;
        clearance = other.clearance;
        intersectionDelay = other.intersectionDelay;
        regularityDelay = other.regularityDelay;
        banks = other.banks;
        islands = other.islands;
        maxBends = other.maxBends;
        maxTurn = other.maxTurn;
        maxTotalTurn = other.maxTotalTurn;
        routes = other.routes;
        classic = other.classic;
        strays = other.strays;
        fuse = other.fuse;
        closing = other.closing;
        bridge = other.bridge;
        tunedFuse = other.tunedFuse;
        overview = other.overview;
        execution = other.execution;
    }

    public Optional<Boolean> fuse() {
        return fuse.isPresent() ? fuse : tunedFuse;
    }

    public boolean routes() {
        return routes.orElse(false);
    }

    /** Whether anything is stated that only a filtration heeds, so that an overview's territories would not do. */
    boolean statesRules() {
        MethodSettings open = new MethodSettings();
        open.radius = radius;
        return !values().equals(open.values());
    }

    /** Routes may be chosen only where that overrules nothing. */
    boolean leavesRoutesOpen() {
        return routes.isEmpty()
                && radius.isEmpty()
                && banks
                && !classic
                && islands.isEmpty()
                && maxBends.isEmpty()
                && maxTurn.isEmpty()
                && maxTotalTurn.isEmpty();
    }

    public boolean islands() {
        return islands.orElse(!routes());
    }

    public int maxBends() {
        return maxBends.orElse(routes() ? Integer.MAX_VALUE : 2);
    }

    public double maxTurn() {
        return maxTurn.orElse(routes() ? 110 : 70);
    }

    public double maxTotalTurn() {
        return maxTotalTurn.orElse(routes() ? Double.MAX_VALUE : 180);
    }

    /** The rules of the partition, once nothing is open. */
    public Rules rules() {
        return new Rules(
                radius.orElseThrow(),
                clearance,
                intersectionDelay && !routes(),
                regularityDelay,
                banks,
                islands(),
                new BankLimits(maxBends(), Math.toRadians(maxTurn()), Math.toRadians(maxTotalTurn()), routes()),
                !classic,
                strays.orElseThrow());
    }

    /** Those of the stated settings that a plan has, but for the radius. */
    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        time.ifPresent(value -> choices.add(Choice.of(Setting.TIME, value)));
        choices.addAll(routes() ? List.of(Choice.of(Setting.ROUTES)) : List.of());
        strays.ifPresent(value -> choices.add(Choice.of(Setting.STRAYS, value)));
        choices.addAll(fuse().orElse(false) ? List.of(Choice.of(Setting.FUSE)) : List.of());
        closing.ifPresent(value -> choices.add(Choice.of(Setting.CLOSING, value)));
        bridge.ifPresent(value -> choices.add(Choice.of(Setting.BRIDGE, value)));
        return choices;
    }

    /** All that can change a result, by name. */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("radius", describe(radius));
        values.put("time", describe(time));
        values.put("clearance", clearance);
        values.put("intersectionDelay", intersectionDelay);
        values.put("regularityDelay", regularityDelay);
        values.put("banks", banks);
        values.put("islands", islands());
        values.put("maxBends", maxBends());
        values.put("maxTurn", maxTurn());
        values.put("maxTotalTurn", maxTotalTurn());
        values.put("routes", routes());
        values.put("classic", classic);
        values.put("strays", describe(strays));
        values.put("fuse", fuse().map(String::valueOf).orElse("open"));
        values.put("closing", describe(closing));
        values.put("bridge", describe(bridge));
        return values;
    }

    /** All that is stated. */
    public List<Object> identity() {
        return List.of(values(), routes, overview, fuse, islands, maxBends, maxTurn, maxTotalTurn);
    }

    @Override
    public String toString() {
        return values().entrySet().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String describe(OptionalDouble setting) {
        return setting.isPresent() ? String.valueOf(setting.getAsDouble()) : "open";
    }

    public static double notNegative(String name, double value) {
        require(value >= 0 && Double.isFinite(value), name + " must be finite and not negative", value);
        return value;
    }

    public static void require(boolean holds, String rule, Number value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", but is " + value);
        }
    }
}
