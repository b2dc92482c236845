package org.simplesets.figure;

import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.settings.Annotation;

/**
 * A named place or a reference line, in the data's own coordinates: a longitude and a latitude on a map, and values
 * that suit its {@link org.simplesets.geo.Scale} on a chart. Immutable. {@link FigureBuilder#note} adds one.
 */
public final class Note {
    private final Annotation annotation;

    private Note(Annotation.Kind kind, double x, double y, String text) {
        this(new Annotation(kind, x, y, Objects.requireNonNull(text, "the note's text is null"), null));
    }

    private Note(Annotation annotation) {
        this.annotation = annotation;
    }

    /**
     * {@return a small ring at a place, with a text beside it}
     *
     * @param x the place's x, or its longitude
     * @param y its y, or its latitude
     * @param text the text; it is wrapped, and a line feed ends a line
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public static Note at(double x, double y, String text) {
        return new Note(Annotation.Kind.PLACE, finite(x), finite(y), text);
    }

    /**
     * {@return a text with an arrow to a place}
     *
     * @param x the place's x, or its longitude
     * @param y its y, or its latitude
     * @param text the text; it is wrapped, and a line feed ends a line
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public static Note arrow(double x, double y, String text) {
        return new Note(Annotation.Kind.ARROW, finite(x), finite(y), text);
    }

    /**
     * {@return a text that is centred on a place, as the name of a sea is} It stands just there, whatever it hides.
     *
     * @param x the place's x, or its longitude
     * @param y its y, or its latitude
     * @param text the text; it is wrapped, and a line feed ends a line
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public static Note text(double x, double y, String text) {
        return new Note(Annotation.Kind.TEXT, finite(x), finite(y), text);
    }

    /**
     * {@return a dashed line through all places with one x, or a meridian}
     *
     * @param x the value
     * @param text what is written along it, or an empty text
     * @throws IllegalArgumentException if the value is not finite
     */
    public static Note xRule(double x, String text) {
        return new Note(Annotation.Kind.RULE, finite(x), Double.NaN, text);
    }

    /**
     * {@return a dashed line through all places with one y, or a parallel}
     *
     * @param y the value
     * @param text what is written along it, or an empty text
     * @throws IllegalArgumentException if the value is not finite
     */
    public static Note yRule(double y, String text) {
        return new Note(Annotation.Kind.RULE, Double.NaN, finite(y), text);
    }

    /**
     * {@return this named place or arrow with its text centred on another place} Other notes are left as they are.
     *
     * @param x the place's x, or its longitude
     * @param y its y, or its latitude
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public Note withTextAt(double x, double y) {
        Vector2D place = Vector2D.of(finite(x), finite(y));
        boolean hasLine = annotation.kind() == Annotation.Kind.PLACE || annotation.kind() == Annotation.Kind.ARROW;
        return hasLine
                ? new Note(new Annotation(annotation.kind(), annotation.x(), annotation.y(), annotation.text(), place))
                : this;
    }

    private static double finite(double coordinate) {
        if (!Double.isFinite(coordinate)) {
            throw new IllegalArgumentException("a note's coordinates must be finite, but one is " + coordinate);
        }
        return coordinate;
    }

    Annotation annotation() {
        return annotation;
    }
}
