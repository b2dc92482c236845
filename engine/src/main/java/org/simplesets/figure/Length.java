package org.simplesets.figure;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A positive length on paper or on a screen, such as 85 mm. */
public final class Length {
    /** A unit of length. More may be added. */
    public enum Unit {
        /** The millimetre. */
        MM(72 / 25.4),
        /** The centimetre. */
        CM(72 / 2.54),
        /** The inch. */
        IN(72),
        /** The point of PDF and CSS, 1/72 inch. */
        PT(1),
        /** The pixel of CSS, 1/96 inch. */
        PX(0.75);

        private final double points;

        Unit(double points) {
            this.points = points;
        }

        private String symbol() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final double amount;
    private final Unit unit;

    private Length(double amount, Unit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    /**
     * {@return a length}
     *
     * @param amount the number of units
     * @param unit the unit
     * @throws IllegalArgumentException unless the amount is positive and finite
     */
    public static Length of(double amount, Unit unit) {
        if (!(amount > 0 && Double.isFinite(amount))) {
            throw new IllegalArgumentException(
                    "a length must be positive and finite, but is " + amount + unit.symbol());
        }
        return new Length(amount, unit);
    }

    /**
     * {@return a length in millimetres}
     *
     * @param amount the number of millimetres
     * @throws IllegalArgumentException unless the amount is positive and finite
     */
    public static Length mm(double amount) {
        return of(amount, Unit.MM);
    }

    /**
     * {@return a length in points}
     *
     * @param amount the number of points
     * @throws IllegalArgumentException unless the amount is positive and finite
     */
    public static Length pt(double amount) {
        return of(amount, Unit.PT);
    }

    /**
     * {@return the length that a text states}
     *
     * @param text a number and a unit, such as {@code 85mm}, {@code 8.5cm}, {@code 3.5in}, {@code 240pt} or
     *     {@code 800px}
     * @throws IllegalArgumentException if the text is anything else, or the number is not positive
     */
    public static Length parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        for (Unit unit : Unit.values()) {
            if (plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+) *" + unit.symbol())) {
                return of(Double.parseDouble(plain.substring(0, plain.length() - 2)), unit);
            }
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not a length; give a number with mm, cm, in, pt or px, such as 85mm");
    }

    /** {@return the unit in which the length was given} */
    public Unit unit() {
        return unit;
    }

    /** {@return the length in points of 1/72 inch} */
    public double points() {
        return amount * unit.points;
    }

    /** Lengths are equal if they have the same amount and the same unit. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Length length && amount == length.amount && unit == length.unit;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(amount) + unit.name().hashCode();
    }

    /** {@return the length as {@link #parse} reads it} */
    @Override
    public String toString() {
        return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString() + unit.symbol();
    }
}
