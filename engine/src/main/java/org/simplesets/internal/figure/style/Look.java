package org.simplesets.internal.figure.style;

import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.names.Characters;
import org.simplesets.render.Colour;

/**
 * What tells a category from the others.
 *
 * @param rank its place in the legend
 */
public record Look(String category, int rank, Colour colour, Symbol symbol, Hatch hatch) {
    /** The category's name as the figure shows it. */
    public String name() {
        String name = Characters.printable(category);
        return name.isBlank() ? "(blank)" : name;
    }
}
