package org.simplesets.drawing;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * A method that chooses from the points what its settings leave open, and can say what it chose. All of this library's
 * methods are such.
 */
public interface TunableMethod extends DrawingMethod {
    /** {@return the method's name in lower case, such as "simplesets"} */
    String name();

    /** {@return the radius in the units of the points, unless it is left open} */
    OptionalDouble radius();

    /**
     * {@return these settings with another radius}
     *
     * @param radius in the units of the points
     */
    TunableMethod withRadius(double radius);

    /**
     * {@return these settings with one more stated} That may be one that was chosen, or one that a refusal advises.
     *
     * @param choice a setting of this method, with its value
     * @throws IllegalArgumentException if the method has no such setting, or the value is missing or out of range
     */
    default TunableMethod with(Choice choice) {
        if (choice.setting() != Setting.RADIUS || choice.number().isEmpty()) {
            throw new IllegalArgumentException(name() + " cannot take " + choice);
        }
        return withRadius(choice.number().getAsDouble());
    }

    /**
     * {@return these settings with every stated length multiplied}
     *
     * @param factor a positive number
     */
    default TunableMethod scaled(double factor) {
        return radius().isPresent() ? withRadius(factor * radius().getAsDouble()) : this;
    }

    /**
     * {@return these settings with another execution, which never changes a result}
     *
     * @param execution where the work runs, and who hears of it
     */
    TunableMethod withExecution(Execution execution);

    /**
     * {@return the drawing of some points}
     *
     * @param points the points
     * @param chosen hears the settings which, stated as well, give the same drawing; none if nothing was left open
     * @throws org.simplesets.notice.RefusedException if the settings cannot work for these points
     */
    Drawing draw(Points points, Consumer<Choice> chosen);

    @Override
    default Drawing draw(Points points) {
        return draw(points, choice -> {});
    }
}
