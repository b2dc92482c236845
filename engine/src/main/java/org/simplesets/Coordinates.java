package org.simplesets;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.Scale;
import org.simplesets.internal.names.ColumnNames;

/**
 * What the two numbers of each row stand for. That decides whether they are projected, whether an axis may be
 * stretched, and whether a figure has axes or a scale bar.
 */
public final class Coordinates {
    /** What is known of the two axes. */
    enum Kind {
        PLAIN,
        LON_LAT,
        PROJECTED,
        /** The names suggest one unit for both: x and y, an embedding, or the same unit in each. */
        ALIKE,
        /** The names state different units. */
        UNLIKE,
        /** The names tell nothing. */
        UNKNOWN
    }

    private final Kind kind;
    private final String xName;
    private final String yName;
    private final String system;
    private final Scale xScale;
    private final Scale yScale;

    private Coordinates(Kind kind, String xName, String yName) {
        this(kind, xName, yName, "");
    }

    private Coordinates(Kind kind, String xName, String yName, String system) {
        this(kind, xName, yName, system, Scale.LINEAR, Scale.LINEAR);
    }

    private Coordinates(Kind kind, String xName, String yName, String system, Scale xScale, Scale yScale) {
        this.xScale = xScale;
        this.yScale = yScale;
        this.kind = kind;
        this.xName = requireNonNull(xName, "the name of x is null");
        this.yName = requireNonNull(yName, "the name of y is null");
        this.system = requireNonNull(system, "the system is null");
    }

    /** {@return longitude and latitude, in degrees on WGS 84} They are projected, and a figure has a scale bar. */
    public static Coordinates lonLat() {
        return new Coordinates(Kind.LON_LAT, "", "");
    }

    /**
     * {@return two quantities} Their names stand beside the axes, and help to {@linkplain Aspect#AUTO choose the
     * aspect}.
     *
     * @param xName the name of x, with its unit if it has one, as in "Mass (g)"
     * @param yName the name of y, likewise
     */
    public static Coordinates xy(String xName, String yName) {
        String xUnit = ColumnNames.unit(xName);
        String yUnit = ColumnNames.unit(yName);
        if (!xUnit.isEmpty() && !yUnit.isEmpty()) {
            return new Coordinates(xUnit.equals(yUnit) ? Kind.ALIKE : Kind.UNLIKE, xName, yName);
        }
        if (ColumnNames.isAmong(xName, ColumnNames.EASTING_NORTHING.xs())) {
            return projected(xName, yName);
        }
        boolean usual = ColumnNames.isUsual(xName) && ColumnNames.isUsual(yName);
        return new Coordinates(usual ? Kind.ALIKE : Kind.UNKNOWN, xName, yName);
    }

    /**
     * {@return map coordinates that are projected already} They are stretched only on request.
     *
     * @param xName the name beside the x axis
     * @param yName the name beside the y axis
     */
    public static Coordinates projected(String xName, String yName) {
        return new Coordinates(Kind.PROJECTED, xName, yName);
    }

    /**
     * {@return map coordinates that are projected already, in a known system} GeoJSON of their shapes states it.
     *
     * @param xName the name beside the x axis
     * @param yName the name beside the y axis
     * @param system a code such as "EPSG:3857", or well-known text
     */
    public static Coordinates projected(String xName, String yName, String system) {
        return new Coordinates(Kind.PROJECTED, xName, yName, system);
    }

    /** {@return bare numbers} They are never stretched, and a figure has no axes. */
    public static Coordinates plain() {
        return new Coordinates(Kind.PLAIN, "", "");
    }

    /**
     * {@return these quantities on other scales than linear ones}
     *
     * @param x the scale of x
     * @param y the scale of y
     * @throws IllegalArgumentException if these are longitude and latitude, and a scale is not linear
     */
    public Coordinates withScales(Scale x, Scale y) {
        if (requireNonNull(x, "the scale of x is null") == xScale
                && requireNonNull(y, "the scale of y is null") == yScale) {
            return this;
        }
        if (isLonLat()) {
            throw new IllegalArgumentException("longitude and latitude have no other scale than the map's");
        }
        return new Coordinates(x == y ? Kind.UNKNOWN : Kind.UNLIKE, xName, yName, system, x, y);
    }

    /** {@return the scale of x} */
    public Scale xScale() {
        return xScale;
    }

    /** {@return the scale of y} */
    public Scale yScale() {
        return yScale;
    }

    String system() {
        return system;
    }

    /** Whether the numbers are quantities, which a reader looks up on axes. */
    boolean isChart() {
        return kind == Kind.ALIKE || kind == Kind.UNLIKE || kind == Kind.UNKNOWN;
    }

    Kind kind() {
        return kind;
    }

    /** {@return whether these are longitude and latitude} */
    public boolean isLonLat() {
        return kind == Kind.LON_LAT;
    }

    /** {@return the name beside the x axis, which may be empty} */
    public String xName() {
        return xName;
    }

    /** {@return the name beside the y axis, which may be empty} */
    public String yName() {
        return yName;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coordinates that
                && kind == that.kind
                && xName.equals(that.xName)
                && yName.equals(that.yName)
                && xScale == that.xScale
                && yScale == that.yScale
                && system.equals(that.system);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), xName, yName, system, xScale.name(), yScale.name());
    }

    @Override
    public String toString() {
        return "Coordinates[" + kind + ", '" + xName + "', '" + yName + "']";
    }
}
