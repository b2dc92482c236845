package org.simplesets.internal.figure.style;

import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.names.Characters;
import org.simplesets.render.Colour;

/**
 * What tells a category from the others.
 *
 * @param rank its place in the legend
 * @param size its number of points
 * @param hasShapes false if all its points are loose
 */
public record Look(String category, int rank, int size, Colour colour, Symbol symbol, Hatch hatch, boolean hasShapes) {
    /** The rank of the points without a shape, which have no look but their entry in the legend. */
    static final int BACKGROUND = Integer.MAX_VALUE;

    public boolean isBackground() {
        return rank == BACKGROUND;
    }

    /** The category's name as the figure shows it. */
    public String name() {
        String name = Characters.printable(category);
        return name.isBlank() ? "(blank)" : name;
    }
}
