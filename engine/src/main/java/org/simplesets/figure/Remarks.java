package org.simplesets.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.drawing.Crowding;
import org.simplesets.page.Typeface;
import org.simplesets.pattern.Points;

/** Puts into words what a figure shows, and what it could not. */
record Remarks(Drawing drawing, Settings settings, Looks looks) {
    private static final int MOST_DESCRIBED = 30;
    /** In points. A smaller shape is all outline. */
    private static final double SMALLEST_VISIBLE_RADIUS = 0.1;
    /** In points. */
    private static final double ADVISED_RADIUS = 1;

    void addWarnings(Legend legend, Inks inks, List<String> warnings) {
        Points points = drawing.points();
        int outside = 0;
        for (int point = 0; settings.extent != null && point < points.size(); point++) {
            outside += settings.extent.contains(Vector2D.of(points.x(point), points.y(point))) ? 0 : 1;
        }
        if (outside > 0) {
            warnings.add("the extent leaves out " + outside + " of " + count(points.size(), "point", "points"));
        }
        if (legend.omitted() > 0) {
            warnings.add("the legend has no room for " + count(legend.omitted(), "category", "categories"));
        }
        if (looks.repeats() > 0) {
            warnings.add("the colour and the marker repeat for " + count(looks.repeats(), "category", "categories"));
        }
        for (String category : settings.colours.keySet()) {
            if (!points.categories().contains(category) && !settings.categories.contains(category)) {
                warnings.add(
                        "a colour is set for '" + Typeface.printable(category) + "', but no point has that category");
            }
        }
        if (inks.radius() < SMALLEST_VISIBLE_RADIUS) {
            warnings.add("the shapes are too small to see at this size; " + remedy(inks));
        }
    }

    /** A larger radius is advised only if it can be drawn. */
    private String remedy(Inks inks) {
        BigDecimal radius = BigDecimal.valueOf(drawing.radius() * ADVISED_RADIUS / inks.radius())
                .round(new MathContext(1, RoundingMode.UP));
        return Crowding.mayRefuse(drawing.partition(), radius.doubleValue())
                ? "choose a smaller extent, since the points are too crowded for a radius that shows"
                : "choose a smaller extent, or a radius of "
                        + radius.stripTrailingZeros().toPlainString();
    }

    String description() {
        List<Look> all = looks.inOrder();
        StringJoiner names = new StringJoiner(", ", ": ", all.size() > MOST_DESCRIBED ? " and others." : ".");
        for (Look look : all.subList(0, Math.min(all.size(), MOST_DESCRIBED))) {
            names.add(look.name());
        }
        return count(drawing.points().size(), "point", "points") + ", enclosed in "
                + count(drawing.shapes().size(), "shape", "shapes") + ", in "
                + count(all.size(), "category", "categories") + names;
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
