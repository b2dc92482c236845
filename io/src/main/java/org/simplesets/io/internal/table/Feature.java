package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record that names its own values.
 *
 * @param line where it starts, or {@link Row#NO_LINE}
 * @param positions x and y of each of its points in turn; null in a source without geometries
 * @param others the kinds of its geometries that are no points
 */
public record Feature(
        long line, Map<String, Scalar> values, @Nullable ScalarQueue positions, List<String> others) {
    /** Gives features one at a time. */
    public interface Source {
        /** The next feature, or null after the last. */
        @Nullable
        Feature next() throws IOException;

        /** What the coordinates are, as far as the file has been read. */
        default CoordinateSystem system() {
            return CoordinateSystem.WGS84;
        }
    }
}
