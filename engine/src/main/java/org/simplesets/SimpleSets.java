package org.simplesets;

import static org.simplesets.internal.plan.MethodSettings.notNegative;
import static org.simplesets.internal.plan.MethodSettings.require;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.internal.drawing.Precision;
import org.simplesets.internal.plan.FullDetail;
import org.simplesets.internal.plan.MethodSettings;
import org.simplesets.notice.Choice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * Finds patterns in categorical points and draws them. An instance is a set of settings: it is immutable, and any
 * number of threads may use it at once. What the settings leave open is chosen from the points of each call. Every
 * point gets a shape; {@link Plot} draws an overview where that would not be readable.
 *
 * <pre>{@code
 * Drawing drawing = SimpleSets.defaults().draw(points);
 * Drawing tighter = SimpleSets.builder().radius(2).time(3).build().draw(points);
 * }</pre>
 */
public final class SimpleSets implements TunableMethod {
    /** Its own copy, never changed. */
    final MethodSettings settings;

    private SimpleSets(MethodSettings settings) {
        this.settings = new MethodSettings(settings);
    }

    /** {@return the paper's settings, with the radius, the time, strays and fusing left open} */
    public static SimpleSets defaults() {
        return builder().build();
    }

    /** {@return a builder that starts from the {@linkplain #defaults() defaults}} */
    public static Builder builder() {
        return new Builder(new MethodSettings());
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
        FullDetail detail = FullDetail.of(settings, points);
        Drawing drawing = detail.draw();
        detail.choices(detail.time()).forEach(chosen);
        return drawing;
    }

    @Override
    public String name() {
        return FullDetail.METHOD;
    }

    @Override
    public SimpleSets withRadius(double radius) {
        return toBuilder().radius(radius).build();
    }

    @Override
    public SimpleSets withExecution(Execution execution) {
        return toBuilder().execution(execution).build();
    }

    /** {@inheritDoc} A level of detail is passed on to a {@link Plot}; {@link #draw(Points)} does not heed it. */
    @Override
    public TunableMethod with(Choice choice) {
        Builder more = toBuilder();
        double number = choice.number().orElse(Double.NaN);
        return switch (choice.setting()) {
            case TIME -> more.time(number).build();
            case ROUTES -> more.routes(true).build();
            case STRAYS -> more.strays(number).build();
            case FUSE -> more.fuse(true).build();
            case CLOSING -> more.closing(number).build();
            case BRIDGE -> more.bridge(number).build();
            case OVERVIEW, NO_OVERVIEW -> {
                more.settings.overview = Optional.of(choice.setting() == Setting.OVERVIEW);
                yield more.build();
            }
            default -> TunableMethod.super.with(choice);
        };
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
        return FullDetail.draw(settings, partition);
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
        FullDetail detail = FullDetail.of(settings, points);
        return new Filtration(detail.merges(), detail.radius(), detail.time());
    }

    /**
     * {@return these settings with every open choice settled for some points} The result treats those points just as
     * this instance does. A chosen radius or time has few digits, so that it can be written down and stated again.
     *
     * @param points the points
     */
    public SimpleSets tunedTo(Points points) {
        return new SimpleSets(FullDetail.of(settings, points).settled());
    }

    /**
     * {@return these settings with every open choice settled for drawing some patterns} An open radius is that
     * of the partition; if it has none, it is one at which the patterns are not too crowded.
     *
     * @param partition the patterns
     */
    public SimpleSets tunedTo(Partition partition) {
        return new SimpleSets(FullDetail.settled(settings, partition));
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
        return settings.islands();
    }

    /** {@return the most bends of a bank} */
    public int maxBends() {
        return settings.maxBends();
    }

    /** {@return the sharpest turn of a bank, in degrees} */
    public double maxTurn() {
        return settings.maxTurn();
    }

    /** {@return the largest sum of a bank's turns, in degrees} */
    public double maxTotalTurn() {
        return settings.maxTotalTurn();
    }

    /** {@return whether patterns are routes, unless that is left open} */
    public Optional<Boolean> routes() {
        return settings.routes;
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
        return settings.fuse();
    }

    /** {@return the radius, in radii, with which fused shapes are closed, unless it is left open} */
    public OptionalDouble closing() {
        return settings.closing;
    }

    /** {@return the widest gap, in radii, across which shapes fuse, unless it is left open} */
    public OptionalDouble bridge() {
        return settings.bridge;
    }

    /** {@return where the work runs, and who hears of it} */
    public Execution execution() {
        return settings.execution;
    }

    /** Settings are equal if they state the same. Where the work runs does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimpleSets that && settings.identity().equals(that.settings.identity());
    }

    @Override
    public int hashCode() {
        return settings.identity().hashCode();
    }

    @Override
    public String toString() {
        return "SimpleSets[" + settings + "]";
    }

    /** Collects settings. Each is checked as it is given. */
    public static final class Builder {
        private final MethodSettings settings;

        private Builder(MethodSettings settings) {
            this.settings = new MethodSettings(settings);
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
            settings.radius = OptionalDouble.of(radius);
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
            settings.time = OptionalDouble.of(notNegative("the time", time) + 0.0);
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
            settings.clearance = notNegative("the clearance", clearance);
            return this;
        }

        /**
         * Sets whether a merge waits longer the more it covers of the discs around other points.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder intersectionDelay(boolean on) {
            settings.intersectionDelay = on;
            return this;
        }

        /**
         * Sets whether a merge waits longer the emptier its result is than its sources.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder regularityDelay(boolean on) {
            settings.regularityDelay = on;
            return this;
        }

        /**
         * Sets whether banks, which are polylines, may form. Without them two points form a flat island.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder banks(boolean on) {
            settings.banks = on;
            return this;
        }

        /**
         * Sets whether islands, which are convex hulls, may form.
         *
         * @param on true by default
         * @return this builder
         */
        public Builder islands(boolean on) {
            settings.islands = Optional.of(on);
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
            settings.maxBends = OptionalInt.of(bends);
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
            settings.maxTurn = OptionalDouble.of(degrees);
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
            settings.maxTotalTurn = OptionalDouble.of(notNegative("the total turn", degrees));
            return this;
        }

        /**
         * Finds routes: banks of any length that turn by up to 110 degrees, cross other categories and form no islands.
         * Stated limits still hold. By default the data decides, if points have several categories.
         *
         * @param on whether to find routes
         * @return this builder
         */
        public Builder routes(boolean on) {
            settings.routes = Optional.of(on);
            return this;
        }

        /**
         * Keeps to the published rules: islands absorb nothing, and strays and fusing are off unless they are stated.
         *
         * @param on false by default
         * @return this builder
         */
        public Builder classic(boolean on) {
            settings.classic = on;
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
            settings.strays = OptionalDouble.of(percent + 0.0);
            return this;
        }

        /**
         * Sets whether overlapping shapes of one category are drawn as one. By default they are in dense data.
         *
         * @param on whether to fuse
         * @return this builder
         */
        public Builder fuse(boolean on) {
            settings.fuse = Optional.of(on);
            return this;
        }

        /**
         * Sets how calm fused shapes are: gaps and holes that a disc of this radius cannot enter are filled. The
         * default is 1.5, or 0.2 if the radius is stated.
         *
         * @param closing in multiples of the radius
         * @return this builder
         * @throws IllegalArgumentException unless it is from 0 to 2
         */
        public Builder closing(double closing) {
            require(closing >= 0 && closing <= 2, "the closing must be from 0 to 2 radii", closing);
            settings.closing = OptionalDouble.of(closing + 0.0);
            return this;
        }

        /**
         * Fuses shapes, across narrow gaps too; the {@linkplain #closing closing} is then half a radius wider than
         * those. The default is 0.
         *
         * @param gap in multiples of the radius
         * @return this builder
         * @throws IllegalArgumentException unless it is from 0 to 1.5
         */
        public Builder bridge(double gap) {
            require(gap >= 0 && gap <= 1.5, "the bridged gap must be from 0 to 1.5 radii", gap);
            settings.bridge = OptionalDouble.of(gap + 0.0);
            return this;
        }

        /**
         * Sets where the work runs and who hears of its progress. It never changes a result.
         *
         * @param execution {@link Execution#parallel()} by default
         * @return this builder
         */
        public Builder execution(Execution execution) {
            settings.execution = Objects.requireNonNull(execution, "the execution is null");
            return this;
        }

        /** {@return an instance with these settings} */
        public SimpleSets build() {
            return new SimpleSets(settings);
        }
    }
}
