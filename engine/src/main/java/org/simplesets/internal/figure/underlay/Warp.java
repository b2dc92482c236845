package org.simplesets.internal.figure.underlay;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.MapPlane;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.parallel.Tasks;

/** Resamples an image in longitude and latitude onto the part of a map that a figure shows. */
final class Warp {
    private static final double PIXELS_PER_POINT = 300 / 72.0;
    private static final double MOST_PIXELS = 16e6;

    private final DataImage raster;
    private final MapPlane map;
    private final Bounds2D shown;
    private final double degreesWide;
    private final double top;
    private final double bottom;

    private Warp(DataImage raster, MapPlane map, Bounds2D shown) {
        this.raster = raster;
        this.map = map;
        this.shown = shown;
        degreesWide = raster.extent().degreesWide();
        top = northing(raster.extent().top());
        bottom = northing(raster.extent().bottom());
    }

    /** An image of the figure's extent, unless none of the raster lies there. */
    static Optional<BufferedImage> of(DataImage raster, MapPlane map, Viewport view, int paper) {
        Warp warp = new Warp(raster, map, view.extent());
        double aspect = view.frame().height() / view.frame().width();
        double finest = Math.min(view.frame().width() * PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / aspect));
        double sourcePixels = warp.sourcePixelsAcross();
        // Two samples for each source pixel keep its detail, and a few hundred keep the image's edges straight.
        double width = Math.min(finest, Math.max(600, 2 * sourcePixels));
        BufferedImage source = resized(SrgbPixels.drawable(raster.image()), 1);
        for (; sourcePixels > 2 * width && Double.isFinite(sourcePixels); sourcePixels /= 2) {
            source = resized(source, 2);
        }
        return warp.sample(source, (int) Math.ceil(width), (int) Math.ceil(width * aspect), paper);
    }

    private double northing(double latitude) {
        return raster.mercator() ? StrictMath.log(StrictMath.tan(Math.toRadians(45 + latitude / 2))) : latitude;
    }

    /** Where a place in the figure lies in the image, both as shares from the top left corner. */
    private Vector2D inImage(double across, double down) {
        Vector2D size = shown.getDiagonal();
        Vector2D place = map.toData(
                shown.getMin().getX() + across * size.getX(), shown.getMax().getY() - down * size.getY());
        double east = place.getX() - raster.extent().left();
        east -= 360 * Math.floor(east / 360);
        return Vector2D.of(east / degreesWide, (top - northing(place.getY())) / (top - bottom));
    }

    /** How many of the image's pixels would span the figure, at their size near its middle. */
    private double sourcePixelsAcross() {
        double least = Double.POSITIVE_INFINITY;
        // One of the two steps may cross the image's edge, or start at a pole.
        for (double from : new double[] {0.4, 0.6}) {
            Vector2D step = inImage(from + 0.001, 0.5).subtract(inImage(from, 0.5));
            double pixels = 1000
                    * StrictMath.hypot(
                            step.getX() * raster.image().getWidth(),
                            step.getY() * raster.image().getHeight());
            least = pixels < least ? pixels : least;
        }
        return least;
    }

    /** A copy with premultiplied alpha, which interpolates without fringes. */
    private static BufferedImage resized(BufferedImage image, int divisor) {
        int width = Math.max(1, image.getWidth() / divisor);
        int height = Math.max(1, image.getHeight() / divisor);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, width, height, null);
        graphics.dispose();
        return copy;
    }

    private Optional<BufferedImage> sample(BufferedImage source, int width, int height, int paper) {
        int[] from = (int[]) source.getRaster().getDataElements(0, 0, source.getWidth(), source.getHeight(), null);
        int[] pixels = new int[width * height];
        boolean reached = false;
        for (int i = 0; i < pixels.length; i++) {
            Tasks.stopIfInterrupted();
            int row = i / width;
            Vector2D at = inImage((i % width + 0.5) / width, (row + 0.5) / height);
            boolean inside = at.getX() <= 1 && at.getY() >= 0 && at.getY() <= 1;
            pixels[i] = inside ? interpolated(from, source.getWidth(), source.getHeight(), at) : paper;
            reached |= inside;
        }
        BufferedImage warped = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        warped.getRaster().setDataElements(0, 0, width, height, pixels);
        return reached ? Optional.of(warped) : Optional.empty();
    }

    private static int interpolated(int[] pixels, int width, int height, Vector2D at) {
        double x = Math.max(0, Math.min(width - 1, at.getX() * width - 0.5));
        double y = Math.max(0, Math.min(height - 1, at.getY() * height - 0.5));
        int first = ((int) y) * width + (int) x;
        int right = x < width - 1 ? 1 : 0;
        int below = y < height - 1 ? width : 0;
        int above = mixed(pixels[first], pixels[first + right], x - (int) x);
        return mixed(above, mixed(pixels[first + below], pixels[first + below + right], x - (int) x), y - (int) y);
    }

    private static int mixed(int a, int b, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int from = (a >>> shift) & 255;
            mixed |= (int) (from + share * (((b >>> shift) & 255) - from) + 0.5) << shift;
        }
        return mixed;
    }
}
