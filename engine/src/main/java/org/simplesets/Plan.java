package org.simplesets;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;

/**
 * What a plot was drawn with, whether it was stated or chosen: the page, the plane, the level of detail, the radius,
 * the time, the rules for dense data and the insets. It is immutable. Given to {@link PlotBuilder#plan} with the same
 * data and method, it gives the same drawing.
 *
 * <pre>{@code
 * Plan plan = Plot.of(data).plan();
 * Files.writeString(file, plan.toString());
 * Plan bolder = Plan.parse(Files.readString(file)).with(Choice.of(Setting.RADIUS, 2));
 * Plot again = Plot.builder(data).plan(bolder).build();
 * }</pre>
 */
public final class Plan implements Serializable {
    private static final long serialVersionUID = 1;

    /** In the order given. */
    private final Choice[] choices;

    private Plan(List<Choice> choices) {
        this.choices = choices.toArray(Choice[]::new);
    }

    /**
     * {@return the plan of some choices} Of two for one setting the later holds, but insets add up.
     *
     * @param choices such as those of {@link Plot#choices()}
     */
    public static Plan of(List<Choice> choices) {
        Plan plan = new Plan(List.of());
        for (Choice choice : choices) {
            plan = plan.with(choice);
        }
        return plan;
    }

    /**
     * {@return the plan that a text states}
     *
     * @param text as {@link #toString()} writes it; blank lines, and those that start with #, are passed over
     * @throws IllegalArgumentException if a line names no setting
     */
    public static Plan parse(String text) {
        return of(text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(Plan::choice)
                .toList());
    }

    private static Choice choice(String line) {
        String[] words = line.split("\\s+", 2);
        Setting setting = Stream.of(Setting.values())
                .filter(known -> name(known).equals(words[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + words[0] + "' is no setting of a plan"));
        String value = words.length > 1 ? words[1] : "";
        return value.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?") && Double.isFinite(Double.parseDouble(value))
                ? Choice.of(setting, Double.parseDouble(value))
                : Choice.of(setting, value);
    }

    private static String name(Setting setting) {
        return setting.toString().replace(' ', '-');
    }

    /**
     * {@return this plan with one more choice} It takes the place of the one for its setting, unless it is an inset.
     *
     * @param choice the choice
     */
    public Plan with(Choice choice) {
        List<Choice> more = new ArrayList<>(choices());
        more.removeIf(old -> choice.setting() == Setting.INSET ? old.equals(choice) : topic(old) == topic(choice));
        more.add(choice);
        return new Plan(more);
    }

    private static Setting topic(Choice choice) {
        return choice.setting() == Setting.NO_OVERVIEW ? Setting.OVERVIEW : choice.setting();
    }

    /**
     * {@return this plan with a setting left open}
     *
     * @param setting the setting
     */
    public Plan without(Setting setting) {
        return new Plan(
                Stream.of(choices).filter(choice -> choice.setting() != setting).toList());
    }

    /** {@return all its choices} */
    public List<Choice> choices() {
        return List.of(choices);
    }

    /** {@return whether it asks for an overview} */
    public boolean isOverview() {
        return choices().contains(Choice.of(Setting.OVERVIEW));
    }

    /**
     * {@return the number that it has for a setting, such as the radius}
     *
     * @param setting the setting
     */
    public OptionalDouble number(Setting setting) {
        return Stream.of(choices)
                .filter(choice -> choice.setting() == setting)
                .flatMapToDouble(choice -> choice.number().stream())
                .findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && choices().equals(plan.choices());
    }

    @Override
    public int hashCode() {
        return choices().hashCode();
    }

    /** {@return a line for each choice, with the name of its setting and then its value} */
    @Override
    public String toString() {
        return Stream.of(choices)
                .map(choice -> name(choice.setting())
                        + choice.value().map(value -> " " + value).orElse("") + "\n")
                .collect(Collectors.joining());
    }
}
