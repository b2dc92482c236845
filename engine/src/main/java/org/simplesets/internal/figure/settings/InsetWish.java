package org.simplesets.internal.figure.settings;

import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;

/**
 * What is stated about the inset that shows a place. Places are in the data's coordinates.
 *
 * @param centre where in the main view it stands
 */
public record InsetWish(
        Vector2D place, @Nullable String title, @Nullable Vector2D centre) {
    /** Of the insets that show the place, the most enlarged. */
    public Optional<Inset> inset(Drawing drawing) {
        Vector2D at = drawing.points().plane().toPlane(place.getX(), place.getY());
        return drawing.insets().stream()
                .filter(inset -> inset.window().contains(at))
                .max(Comparator.comparingDouble(Inset::magnification));
    }
}
