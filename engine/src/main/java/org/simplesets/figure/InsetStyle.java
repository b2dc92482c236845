package org.simplesets.figure;

import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.settings.InsetWish;

/**
 * The title, place and size of the inset that shows some place. Places are in the data's own coordinates. Immutable.
 * {@link FigureBuilder#insetStyle} applies one.
 */
public final class InsetStyle {
    private final InsetWish wish;

    private InsetStyle(InsetWish wish) {
        this.wish = wish;
    }

    /**
     * {@return a style that changes nothing yet, for the most enlarged inset that shows a place}
     *
     * @param place any place in the inset
     */
    public static InsetStyle showing(Vector2D place) {
        return new InsetStyle(new InsetWish(Objects.requireNonNull(place, "the place is null"), null, null, 1));
    }

    /**
     * {@return this style with a title}
     *
     * @param title the text
     */
    public InsetStyle withTitle(String title) {
        return new InsetStyle(new InsetWish(
                wish.place(), Objects.requireNonNull(title, "the title is null"), wish.centre(), wish.factor()));
    }

    /**
     * {@return this style with the inset moved} There is a notice if it then hides points.
     *
     * @param centre the place of the main view, or beside it, on which the inset is centred
     */
    public InsetStyle withCentre(Vector2D centre) {
        return new InsetStyle(new InsetWish(
                wish.place(), wish.title(), Objects.requireNonNull(centre, "the centre is null"), wish.factor()));
    }

    /**
     * {@return this style with the inset resized}
     *
     * @param factor by which its sides grow
     * @throws IllegalArgumentException unless it is from 0.25 to 4
     */
    public InsetStyle withSize(double factor) {
        if (!(factor >= 0.25 && factor <= 4)) {
            throw new IllegalArgumentException("an inset's size must change by 0.25 to 4, not by " + factor);
        }
        return new InsetStyle(new InsetWish(wish.place(), wish.title(), wish.centre(), factor));
    }

    InsetWish wish() {
        return wish;
    }
}
