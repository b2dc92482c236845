package org.simplesets.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.simplesets.drawing.Drawing;
import org.simplesets.io.internal.geojson.GeoJsonWriter;
import org.simplesets.notice.RefusedException;
import org.simplesets.render.StagedFile;

/** Writes a drawing's shapes as GeoJSON polygons (RFC 7946), from bottom to top and in the data's own coordinates. */
public final class GeoJson {
    private static final double USUAL_TOLERANCE_IN_RADII = 1e-3;

    /** How shapes become polygons. It is immutable. */
    public static final class Options {
        private final OptionalDouble tolerance;
        private final boolean visibleParts;

        private Options(OptionalDouble tolerance, boolean visibleParts) {
            this.tolerance = tolerance;
            this.visibleParts = visibleParts;
        }

        /** {@return whole shapes, to within a thousandth of the radius} */
        public static Options defaults() {
            return new Options(OptionalDouble.empty(), false);
        }

        /**
         * {@return these options with another tolerance}
         *
         * @param tolerance how far a polygon may stray from the true arcs, in the units of the radius
         * @throws IllegalArgumentException unless it is positive and finite
         */
        public Options withTolerance(double tolerance) {
            if (!(tolerance > 0 && Double.isFinite(tolerance))) {
                throw new IllegalArgumentException("the tolerance must be positive and finite, but is " + tolerance);
            }
            return new Options(OptionalDouble.of(tolerance), visibleParts);
        }

        /**
         * {@return these options with what other shapes cover left out, or not}
         *
         * @param visibleParts false by default
         */
        public Options withVisibleParts(boolean visibleParts) {
            return new Options(tolerance, visibleParts);
        }
    }

    private GeoJson() {}

    /**
     * Writes whole shapes to a stream.
     *
     * @param drawing the drawing
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Drawing drawing, OutputStream out) throws IOException {
        write(drawing, Options.defaults(), out);
    }

    /**
     * Writes whole shapes to a file, whole or not at all.
     *
     * @param drawing the drawing
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Drawing drawing, Path file) throws IOException {
        write(drawing, Options.defaults(), file);
    }

    /**
     * Writes shapes to a stream.
     *
     * @param drawing the drawing
     * @param options how shapes become polygons
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     * @throws RefusedException if the tolerance is under a millionth of the radius, or a shape has no place on the
     *     globe
     */
    public static void write(Drawing drawing, Options options, OutputStream out) throws IOException {
        double tolerance = options.tolerance.orElse(USUAL_TOLERANCE_IN_RADII * drawing.radius());
        new GeoJsonWriter(drawing, tolerance, options.visibleParts).write(out);
        out.flush();
    }

    /**
     * Writes shapes to a file, whole or not at all.
     *
     * @param drawing the drawing
     * @param options how shapes become polygons
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Drawing drawing, Options options, Path file) throws IOException {
        StagedFile.write(file, out -> write(drawing, options, out));
    }
}
