package org.simplesets.internal.figure.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Inset;

/**
 * What is stated about the inset that shows a place. Places are in the data's coordinates.
 *
 * @param centre where in the main view it stands
 * @param factor by which its sides grow
 */
public record InsetWish(
        Vector2D place, @Nullable String title, @Nullable Vector2D centre, double factor) {
    /** A drawing with its insets at the sizes that some wishes state. */
    public static Drawing resized(Drawing drawing, List<InsetWish> wishes) {
        if (wishes.stream().allMatch(wish -> wish.factor == 1)) {
            return drawing;
        }
        List<Inset> insets = new ArrayList<>();
        for (Inset inset : drawing.insets()) {
            double factor = wishes.stream()
                    .filter(wish -> wish.inset(drawing).filter(inset::equals).isPresent())
                    .mapToDouble(InsetWish::factor)
                    .reduce(1, (a, b) -> b == 1 ? a : b);
            Inset own = Inset.of(inset.window(), factor * inset.magnification());
            insets.add(inset.drawing().map(own::withDrawing).orElse(own));
        }
        return drawing.withInsets(insets, drawing.window().orElse(null));
    }

    /** Of the insets that show the place, the most enlarged. */
    public Optional<Inset> inset(Drawing drawing) {
        Vector2D at = drawing.points().plane().toPlane(place.getX(), place.getY());
        return drawing.insets().stream()
                .filter(inset -> inset.window().contains(at))
                .max(Comparator.comparingDouble(Inset::magnification));
    }
}
