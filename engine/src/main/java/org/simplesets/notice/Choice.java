package org.simplesets.notice;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.numbers.Decimals;

/** A setting with its value: one that was chosen from the data, or one that a notice advises. */
public final class Choice implements Serializable {
    private static final long serialVersionUID = 1;

    /** What is set. */
    private final Setting setting;

    /** Empty for none. */
    private final String value;

    /** NaN for none. */
    private final double number;

    private Choice(Setting setting, String value, double number) {
        this.setting = requireNonNull(setting, "the setting is null");
        this.value = requireNonNull(value, "the value is null");
        this.number = number;
    }

    /**
     * {@return a setting that needs no value, or whose value only the caller can know}
     *
     * @param setting the setting
     */
    public static Choice of(Setting setting) {
        return of(setting, "");
    }

    /**
     * {@return a setting with a number}
     *
     * @param setting the setting
     * @param value a finite number
     */
    public static Choice of(Setting setting, double value) {
        return new Choice(setting, Decimals.shortest(value), value);
    }

    /**
     * {@return a setting with a text}
     *
     * @param setting the setting
     * @param value the text
     */
    public static Choice of(Setting setting, String value) {
        return new Choice(setting, value, Double.NaN);
    }

    /** {@return what is set} */
    public Setting setting() {
        return setting;
    }

    /** {@return the value as text, unless there is none} A number has the fewest digits that state it exactly. */
    public Optional<String> value() {
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** {@return the value, if it is a number} */
    public OptionalDouble number() {
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choice choice && setting == choice.setting && value.equals(choice.value);
    }

    @Override
    public int hashCode() {
        return 31 * setting.name().hashCode() + value.hashCode();
    }

    /** {@return the choice as a notice's message has it, such as {@code [radius 1.5]}} */
    @Override
    public String toString() {
        return "[" + setting + (value.isEmpty() ? "" : " " + value) + "]";
    }
}
