package org.simplesets.cli.options;

import org.simplesets.Coordinates;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.Plane;
import org.simplesets.geo.Scale;

/** Reads places as the input writes them. That has to wait until its scales are known. */
record Places(Scale x, Scale y) {
    /** What may turn out to be a date. */
    private static final String DATE = ".*(\\d[-/]\\d|\\d\\.\\d+\\.\\d|[A-Za-z]{3}.*\\d{4}).*";

    static Places in(Coordinates coordinates) {
        return new Places(coordinates.xScale(), coordinates.yScale());
    }

    static Places in(Plane plane) {
        return plane instanceof ChartPlane chart
                ? new Places(chart.xScale(), chart.yScale())
                : new Places(Scale.LINEAR, Scale.LINEAR);
    }

    static double value(String flag, Scale scale, String text) {
        try {
            return scale.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(flag + ": " + e.getMessage(), e);
        }
    }

    /** Throws an IllegalArgumentException for a value that no input could make sense of. */
    static void check(String flag, String text) {
        if (!text.matches(DATE)) {
            value(flag, Scale.LINEAR, text);
        }
    }

    /** The same for a box, which it returns. */
    static String checkedBox(String text) {
        if (!text.matches(DATE) || text.split(",", -1).length != 4) {
            Extent.parse(text);
        }
        return text;
    }

    Extent box(String flag, String text) {
        String[] sides = text.split(",", -1);
        return new Extent(
                value(flag, x, sides[0]), value(flag, y, sides[1]), value(flag, x, sides[2]), value(flag, y, sides[3]));
    }
}
