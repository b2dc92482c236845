package org.simplesets.internal.figure.style;

/**
 * How the area of a marker follows a number: its rows at one place, or a stated size. One serves a whole page.
 *
 * @param title of its key, as any text
 * @param largest the number of the largest marker
 * @param radius that marker's, in ems
 */
public record MarkerScale(boolean showsCounts, String title, double largest, double radius) {
    private static final double LARGEST_RADIUS = 1.3;

    /** A single row is never larger. */
    private static final double LARGEST_UNIT = 0.15;

    /** In square ems: what all markers may cover together, which is a twelfth of a small figure. */
    private static final double MOST_INK = 90;

    /** In points. A smaller marker would be lost, so it is drawn too large. */
    private static final double LEAST_RADIUS = 0.3;

    /** For numbers with some largest one, and some sum in the fullest view. */
    public static MarkerScale of(boolean showsCounts, String title, double largest, double sum) {
        double radius = Math.min(LARGEST_RADIUS, Math.max(0.3, Math.sqrt(MOST_INK / Math.PI * largest / sum)));
        return new MarkerScale(
                showsCounts,
                title,
                largest,
                showsCounts ? Math.min(radius, LARGEST_UNIT * Math.sqrt(largest)) : radius);
    }

    /** In points. */
    public double radiusOf(double number, double em) {
        return Math.max(LEAST_RADIUS, radius * em * Math.sqrt(number / largest));
    }
}
