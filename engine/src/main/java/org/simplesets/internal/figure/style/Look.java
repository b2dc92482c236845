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
 * @param fill that of its shapes
 * @param isExact whether dots have just its colour, rather than a deeper one
 */
public record Look(
        String category,
        String name,
        int rank,
        int size,
        Colour colour,
        Colour fill,
        boolean isExact,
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
                fill,
                isExact,
                symbol,
                hatch,
                hasShapes || other.hasShapes);
    }

    /** The same with a number before its name, if that is not empty. */
    public Look numbered(String number) {
        return number.isEmpty()
                ? this
                : new Look(category, number + ": " + name, rank, size, colour, fill, isExact, symbol, hatch, hasShapes);
    }

    /** The same for rows that are counted elsewhere. */
    public Look uncounted() {
        return new Look(category, name, rank, 0, colour, fill, isExact, symbol, hatch, hasShapes);
    }
}
