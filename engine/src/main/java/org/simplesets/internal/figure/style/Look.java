package org.simplesets.internal.figure.style;

import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.render.Colour;

/**
 * What tells a category from the others.
 *
 * @param rank its place in the legend
 * @param size its number of points
 * @param hasShapes false if all its points are loose
 * @param name what it is called on the page, as any text
 * @param isStated whether the user chose the colour, which markers then show as it is
 */
public record Look(
        String category,
        String name,
        int rank,
        int size,
        Colour colour,
        boolean isStated,
        Symbol symbol,
        Hatch hatch,
        boolean hasShapes) {
    /** The rank of the points without a shape, which have no look but their entry in the legend. */
    static final int BACKGROUND = Integer.MAX_VALUE;

    public boolean isBackground() {
        return rank == BACKGROUND;
    }

    /** That of a category in two panels. */
    public Look with(Look other, String bothName) {
        return new Look(
                category,
                name.equals(other.name) ? name : bothName,
                rank,
                size + other.size,
                colour,
                isStated,
                symbol,
                hatch,
                hasShapes || other.hasShapes);
    }

    /** The same for rows that are counted elsewhere. */
    public Look uncounted() {
        return new Look(category, name, rank, 0, colour, isStated, symbol, hatch, hasShapes);
    }
}
