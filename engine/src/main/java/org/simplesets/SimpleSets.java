package org.simplesets;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.drawing.Drawer;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.internal.partition.Partitioner;
import org.simplesets.internal.partition.state.BankLimits;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.notice.Choice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * Finds patterns in categorical points and draws them. An instance is a set of settings: it is immutable, and any
 * number of threads may use it at once. What the settings leave open is chosen from the points of each call.
 *
 * <pre>{@code
 * Drawing drawing = SimpleSets.defaults().draw(points);
 * Drawing tighter = SimpleSets.builder().radius(2).time(3).build().draw(points);
 * }</pre>
 */
public final class SimpleSets implements TunableMethod {
    /** A private copy, never changed. */
    private final Builder settings;

    /** The filtration that tuning had to make with just these settings, if any; it need not be made again. */
    private final @Nullable Filtration tried;

    private SimpleSets(Builder settings, @Nullable Filtration tried) {
        this.settings = new Builder(settings);
        this.tried = tried;
    }

    /** {@return the paper's settings, with the radius, the time, strays and fusing left open} */
    public static SimpleSets defaults() {
        return builder().build();
    }

    /** {@return a builder that starts from the {@linkplain #defaults() defaults}} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that starts from these settings} */
    public Builder toBuilder() {
        return new Builder(settings);
    }

    /**
     * {@return the drawing of the patterns that are found in some points}
     *
     * @param points the points
     * @throws RefusedException if a stated radius piles too many shapes over one place, or is too small for the
     *     precision of the coordinates; its notice advises one that works
     */
    @Override
    public Drawing draw(Points points) {
        return draw(points, choice -> {});
    }

    @Override
    public Drawing draw(Points points, Consumer<Choice> chosen) {
        SimpleSets tuned = tunedTo(points);
        Drawing drawing = tuned.draw(tuned.partition(points));
        OpenSettings.choices(this, tuned, tuned.time().orElseThrow()).forEach(chosen);
        return drawing;
    }

    @Override
    public String name() {
        return "simplesets";
    }

    @Override
    public SimpleSets withRadius(double radius) {
        return toBuilder().radius(radius).build();
    }

    @Override
    public SimpleSets withExecution(Execution execution) {
        return toBuilder().execution(execution).build();
    }

    /**
     * {@return the drawing of some patterns} Those that no filtration made, and so have no time, are fused only if
     * {@link Builder#fuse} asked for it. In the drawing, each pattern states its cover radius.
     *
     * @param partition the patterns, which may overlap
     * @throws RefusedException if a stated radius piles too many shapes over one place, or is too small for the
     *     precision of the coordinates; its notice advises one that works
     */
    public Drawing draw(Partition partition) {
        SimpleSets tuned = tunedTo(partition);
        boolean fuse = partition.time().isPresent() ? tuned.fuse().orElseThrow() : settings.fuse.orElse(false);
        return CoverRadii.statedIn(Drawer.draw(partition, tuned.radius().orElseThrow(), fuse, execution()), execution())
                .withMethod(name());
    }

    /**
     * {@return the patterns in some points, at this instance's time}
     *
     * @param points the points
     */
    public Partition partition(Points points) {
        Filtration filtration = filtration(points);
        return filtration.at(filtration.time());
    }

    /**
     * {@return the partitions of some points at all times up to this instance's}
     *
     * @param points the points
     */
    public Filtration filtration(Points points) {
        SimpleSets tuned = tunedTo(points);
        if (tuned.tried != null && tuned.tried.points().equals(points)) {
            return tuned.tried;
        }
        Rules rules = tuned.rules();
        double time = tuned.time().orElseThrow();
        return new Filtration(Partitioner.run(points, rules, time, execution().listener()), rules.radius(), time);
    }

    private Rules rules() {
        return new Rules(
                radius().orElseThrow(),
                clearance(),
                intersectionDelay(),
                regularityDelay(),
                banks(),
                islands(),
                new BankLimits(maxBends(), Math.toRadians(maxTurn()), Math.toRadians(maxTotalTurn())),
                !classic(),
                strays().orElseThrow());
    }

    /**
     * {@return these settings with every open choice settled for some points} The result treats those points just as
     * this instance does. A chosen radius or time has few digits, so that it can be written down and stated again.
     *
     * @param points the points
     */
    public SimpleSets tunedTo(Points points) {
        return tried != null ? this : OpenSettings.settle(this, points);
    }

    /**
     * {@return these settings with every open choice settled for drawing some patterns} An open radius is that
     * of the partition; if it has none, it is one at which the patterns are not too crowded.
     *
     * @param partition the patterns
     */
    public SimpleSets tunedTo(Partition partition) {
        return OpenSettings.settle(this, partition);
    }

    /** These settings with the fusing that the data suggests, unless one was asked for. */
    SimpleSets suggestingFuse(boolean fuse) {
        Builder tuned = toBuilder();
        tuned.tunedFuse = Optional.of(fuse().orElse(fuse));
        return tuned.build();
    }

    /** These settings with a filtration that they would make. */
    SimpleSets having(@Nullable Filtration filtration) {
        return new SimpleSets(settings, filtration);
    }

    /** {@return the dilation radius in the units of the points, unless it is left open} */
    @Override
    public OptionalDouble radius() {
        return settings.radius;
    }

    /** {@return the time in multiples of the radius, unless it is left open} */
    public OptionalDouble time() {
        return settings.time;
    }

    /** {@return the clearance in multiples of the radius} */
    public double clearance() {
        return settings.clearance;
    }

    /** {@return whether the intersection delay applies} */
    public boolean intersectionDelay() {
        return settings.intersectionDelay;
    }

    /** {@return whether the regularity delay applies} */
    public boolean regularityDelay() {
        return settings.regularityDelay;
    }

    /** {@return whether banks may form} */
    public boolean banks() {
        return settings.banks;
    }

    /** {@return whether islands may form} */
    public boolean islands() {
        return settings.islands;
    }

    /** {@return the most bends of a bank} */
    public int maxBends() {
        return settings.maxBends;
    }

    /** {@return the sharpest turn of a bank, in degrees} */
    public double maxTurn() {
        return settings.maxTurn;
    }

    /** {@return the largest sum of a bank's turns, in degrees} */
    public double maxTotalTurn() {
        return settings.maxTotalTurn;
    }

    /** {@return whether only the published rules apply} */
    public boolean classic() {
        return settings.classic;
    }

    /** {@return the strays that an island may have, in percent of its points, unless that is left open} */
    public OptionalDouble strays() {
        return settings.strays;
    }

    /** {@return whether overlapping shapes of one category are drawn as one, unless that is left open} */
    public Optional<Boolean> fuse() {
        return settings.fuse.isPresent() ? settings.fuse : settings.tunedFuse;
    }

    /** {@return where the work runs, and who hears of it} */
    public Execution execution() {
        return settings.execution;
    }

    @Override
    public String toString() {
        return "SimpleSets[radius=" + describe(radius()) + ", time=" + describe(time()) + ", clearance=" + clearance()
                + ", intersectionDelay=" + intersectionDelay() + ", regularityDelay=" + regularityDelay() + ", banks="
                + banks() + ", islands=" + islands() + ", maxBends=" + maxBends() + ", maxTurn=" + maxTurn()
                + ", maxTotalTurn=" + maxTotalTurn() + ", classic=" + classic() + ", strays=" + describe(strays())
                + ", fuse=" + fuse().map(String::valueOf).orElse("open") + "]";
    }

    private static String describe(OptionalDouble setting) {
        return setting.isPresent() ? String.valueOf(setting.getAsDouble()) : "open";
    }

    /** Collects settings. Each is checked as it is given. */
    public static final class Builder {
        private OptionalDouble radius = OptionalDouble.empty();
        private OptionalDouble time = OptionalDouble.empty();
        private double clearance = 0.5;
        private boolean intersectionDelay = true;
        private boolean regularityDelay = true;
        private boolean banks = true;
        private boolean islands = true;
        private int maxBends = 2;
        private double maxTurn = 70;
        private double maxTotalTurn = 180;
        private boolean classic;
        private OptionalDouble strays = OptionalDouble.empty();
        private Optional<Boolean> fuse = Optional.empty();
        /** What the data suggested, kept apart from what was asked for: it does not apply to given patterns. */
        private Optional<Boolean> tunedFuse = Optional.empty();

        private Execution execution = Execution.parallel();

        private Builder() {}

        private Builder(Builder other) {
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
            tunedFuse = other.tunedFuse;
            execution = other.execution;
        }

        /**
         * Sets the dilation radius: how far a shape reaches beyond its pattern. By default the data decides.
         *
         * @param radius in the units of the points
         * @return this builder
         * @throws IllegalArgumentException unless it is from 1e-60 to 1e60
         */
        public Builder radius(double radius) {
            require(radius > 0 && Double.isFinite(radius), "the radius must be positive and finite", radius);
            require(Precision.isInRange(radius), "the radius must be from 1e-60 to 1e60", radius);
            this.radius = OptionalDouble.of(radius);
            return this;
        }

        /**
         * Sets the time: a later one gives fewer, larger and emptier patterns. By default the data decides.
         *
         * @param time in multiples of the radius; no place in a pattern is farther than this from its nearest point
         * @return this builder
         * @throws IllegalArgumentException if it is negative or not finite
         */
        public Builder time(double time) {
            require(time >= 0 && Double.isFinite(time), "the time must be finite and not negative", time);
            this.time = OptionalDouble.of(time + 0.0);
            return this;
        }

        /**
         * Sets how near a pattern may pass by a point of another. The default is 0.5.
         *
         * @param clearance in multiples of the radius
         * @return this builder
         * @throws IllegalArgumentException if it is negative or not finite
         */
        public Builder clearance(double clearance) {
            require(
                    clearance >= 0 && Double.isFinite(clearance),
                    "the clearance must be finite and not negative",
                    clearance);
            this.clearance = clearance;
            return this;
        }

        /**
         * Sets whether a merge waits longer the more it covers of the discs around other points.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder intersectionDelay(boolean on) {
            intersectionDelay = on;
            return this;
        }

        /**
         * Sets whether a merge waits longer the emptier its result is than its sources.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder regularityDelay(boolean on) {
            regularityDelay = on;
            return this;
        }

        /**
         * Sets whether banks, which are polylines, may form. Without them two points form a flat island.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder banks(boolean on) {
            banks = on;
            return this;
        }

        /**
         * Sets whether islands, which are convex hulls, may form.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder islands(boolean on) {
            islands = on;
            return this;
        }

        /**
         * Sets the most bends of a bank. A bend is a run of turns to one side.
         *
         * @param bends 2 by default
         * @return this builder
         * @throws IllegalArgumentException if it is negative
         */
        public Builder maxBends(int bends) {
            require(bends >= 0, "the number of bends must not be negative", bends);
            maxBends = bends;
            return this;
        }

        /**
         * Sets the sharpest turn of a bank.
         *
         * @param degrees 70 by default
         * @return this builder
         * @throws IllegalArgumentException unless it is from 0 to 180
         */
        public Builder maxTurn(double degrees) {
            require(degrees >= 0 && degrees <= 180, "the sharpest turn must be from 0 to 180 degrees", degrees);
            maxTurn = degrees;
            return this;
        }

        /**
         * Sets the largest sum of a bank's turns, to either side.
         *
         * @param degrees 180 by default
         * @return this builder
         * @throws IllegalArgumentException if it is negative or not finite
         */
        public Builder maxTotalTurn(double degrees) {
            require(
                    degrees >= 0 && Double.isFinite(degrees),
                    "the total turn must be finite and not negative",
                    degrees);
            maxTotalTurn = degrees;
            return this;
        }

        /**
         * Keeps to the published rules: islands absorb nothing, and strays and fusing are off unless they are stated.
         *
         * @param on false by default
         * @return this builder
         */
        public Builder classic(boolean on) {
            classic = on;
            return this;
        }

        /**
         * Lets an island form over foreign patterns with few points. The default is 5 for dense data, else 0.
         *
         * @param percent the most foreign points, in percent of the island's own
         * @return this builder
         * @throws IllegalArgumentException unless it is from 0 to 100
         */
        public Builder strays(double percent) {
            require(percent >= 0 && percent <= 100, "the share of strays must be from 0 to 100 percent", percent);
            strays = OptionalDouble.of(percent + 0.0);
            return this;
        }

        /**
         * Sets whether overlapping shapes of one category are drawn as one. By default they are in dense data.
         *
         * @param on whether to fuse
         * @return this builder
         */
        public Builder fuse(boolean on) {
            fuse = Optional.of(on);
            return this;
        }

        /**
         * Sets where the work runs and who hears of its progress. It never changes a result.
         *
         * @param execution {@link Execution#parallel()} by default
         * @return this builder
         */
        public Builder execution(Execution execution) {
            this.execution = Objects.requireNonNull(execution, "the execution is null");
            return this;
        }

        /** {@return an instance with these settings} */
        public SimpleSets build() {
            return new SimpleSets(this, null);
        }

        private static void require(boolean holds, String rule, Number value) {
            if (!holds) {
                throw new IllegalArgumentException(rule + ", but is " + value);
            }
        }
    }
}
