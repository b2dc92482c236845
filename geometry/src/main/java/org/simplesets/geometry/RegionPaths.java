package org.simplesets.geometry;

import java.awt.Shape;
import org.simplesets.geometry.conversion.AwtPath;
import org.simplesets.geometry.conversion.SvgPath;

/**
 * A region's outline for graphics libraries. Coordinates stay as they are, so where y points down the picture is
 * mirrored. Either fill rule paints the region.
 */
public final class RegionPaths {
    private RegionPaths() {}

    /**
     * {@return the region as an AWT shape} AWT has no arcs, so each becomes cubic curves that stay within 1e-7 of its
     * radius. This method alone needs the module {@code java.desktop}.
     *
     * @param region the region
     */
    public static Shape toShape(Region region) {
        return AwtPath.of(region.contours());
    }

    /**
     * {@return the {@code d} attribute of an SVG path, which is empty for an empty region} Vertices keep all their
     * digits. Arcs stay arcs, in parts of at most 120°; a nearly flat one becomes a cubic curve within rounding of it.
     *
     * @param region the region
     */
    public static String toSvg(Region region) {
        return SvgPath.of(region.contours());
    }
}
