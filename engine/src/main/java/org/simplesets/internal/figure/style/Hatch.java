package org.simplesets.internal.figure.style;

import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Scanlines;
import org.simplesets.render.Path;

/** A pattern of parallel lines. They are cut to the shape here, since tools disagree on pattern fills and clips. */
public enum Hatch {
    NONE,
    RISING,
    HORIZONTAL,
    FALLING,
    VERTICAL,
    DIAGONAL_GRID,
    GRID;

    private int[] degrees() {
        return switch (this) {
            case NONE -> new int[] {};
            case RISING -> new int[] {-45};
            case HORIZONTAL -> new int[] {0};
            case FALLING -> new int[] {45};
            case VERTICAL -> new int[] {90};
            case DIAGONAL_GRID -> new int[] {-45, 45};
            case GRID -> new int[] {0, 90};
        };
    }

    /** The lines inside a closed path, except those that miss a box. */
    public Path lines(Path inside, double spacing, PageBox within) {
        Path.Builder lines = Path.builder();
        int[] directions = degrees();
        for (int degrees : directions) {
            double apart = directions.length == 1 ? spacing : 1.3 * spacing;
            Scanlines.across(inside, degrees, apart, within, (x0, y0, x1, y1) -> {
                lines.move(x0, y0);
                lines.line(x1, y1);
            });
        }
        return lines.build();
    }
}
