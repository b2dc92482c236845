package org.simplesets.internal.figure.underlay;

import java.awt.image.BufferedImage;
import java.util.List;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.render.Colour;

/**
 * An image whose extent is in the data's coordinates.
 *
 * @param mercator whether its rows are spaced as in Web Mercator, rather than evenly in latitude
 */
public record DataImage(BufferedImage image, Extent extent, boolean mercator) implements Backdrop {
    @Override
    public List<Mark> marks(Plane plane, Viewport view, Paper paper, boolean isLowest) {
        if (!(plane instanceof MapPlane map)) {
            return ImageLayer.marks(image, Viewport.requireArea("an underlay's extent", extent.in(plane)), view);
        }
        // An opaque image can be stored as a JPEG, but only the lowest may be opaque beyond its edges.
        Colour beyond = isLowest ? paper.colour() : null;
        return Warp.of(this, map, view, beyond == null ? 0 : 0xFF000000 | beyond.rgb())
                .map(warped -> ImageLayer.marks(warped, view.extent(), view))
                .orElse(List.of());
    }
}
