package org.simplesets;

import java.util.Optional;
import java.util.OptionalDouble;
import org.simplesets.internal.partition.state.BankLimits;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.run.Execution;

/** The values behind {@link SimpleSets} and its builder. Each of those has a copy of its own. */
final class MethodSettings {
    OptionalDouble radius = OptionalDouble.empty();
    OptionalDouble time = OptionalDouble.empty();
    double clearance = 0.5;
    boolean intersectionDelay = true;
    boolean regularityDelay = true;
    boolean banks = true;
    boolean islands = true;
    int maxBends = 2;
    double maxTurn = 70;
    double maxTotalTurn = 180;
    boolean classic;
    OptionalDouble strays = OptionalDouble.empty();
    Optional<Boolean> fuse = Optional.empty();
    OptionalDouble closing = OptionalDouble.empty();
    OptionalDouble bridge = OptionalDouble.empty();
    /** What the data suggested, kept apart from what was asked for: it does not apply to given patterns. */
    Optional<Boolean> tunedFuse = Optional.empty();

    Execution execution = Execution.parallel();

    MethodSettings() {}

    MethodSettings(MethodSettings other) {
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
        classic = other.classic;
        strays = other.strays;
        fuse = other.fuse;
        closing = other.closing;
        bridge = other.bridge;
        tunedFuse = other.tunedFuse;
        execution = other.execution;
    }

    Optional<Boolean> fuse() {
        return fuse.isPresent() ? fuse : tunedFuse;
    }

    /** The rules of the partition, once nothing is open. */
    Rules rules() {
        return new Rules(
                radius.orElseThrow(),
                clearance,
                intersectionDelay,
                regularityDelay,
                banks,
                islands,
                new BankLimits(maxBends, Math.toRadians(maxTurn), Math.toRadians(maxTotalTurn)),
                !classic,
                strays.orElseThrow());
    }

    @Override
    public String toString() {
        return "radius=" + describe(radius) + ", time=" + describe(time) + ", clearance=" + clearance
                + ", intersectionDelay=" + intersectionDelay + ", regularityDelay=" + regularityDelay + ", banks="
                + banks + ", islands=" + islands + ", maxBends=" + maxBends + ", maxTurn=" + maxTurn
                + ", maxTotalTurn=" + maxTotalTurn + ", classic=" + classic + ", strays=" + describe(strays)
                + ", fuse=" + fuse().map(String::valueOf).orElse("open") + ", closing=" + describe(closing)
                + ", bridge=" + describe(bridge);
    }

    private static String describe(OptionalDouble setting) {
        return setting.isPresent() ? String.valueOf(setting.getAsDouble()) : "open";
    }
}
