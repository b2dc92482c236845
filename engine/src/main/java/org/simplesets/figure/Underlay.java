package org.simplesets.figure;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geo.Extent;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.underlay.Backdrop;
import org.simplesets.internal.figure.underlay.DataFeatures;
import org.simplesets.internal.figure.underlay.DataImage;
import org.simplesets.internal.figure.underlay.ImageLayer;
import org.simplesets.internal.figure.underlay.VectorLayer;

/**
 * A backdrop, such as a map. It is cut off at the edge of the data area. Its coordinates are those of the plane of the
 * points, or the data's own; the latter go through the same projection or stretch as the points.
 */
public final class Underlay {
    private final Backdrop backdrop;

    private Underlay(Backdrop backdrop) {
        this.backdrop = backdrop;
    }

    /**
     * {@return an image in the plane of the points} A figure keeps a copy of the part that shows, reduced if it is
     * finer than 600 pixels an inch.
     *
     * @param image the image, whose top row lies at the largest y
     * @param extent where the image's outer edges lie
     * @throws IllegalArgumentException if the extent has no width or no height
     */
    public static Underlay image(BufferedImage image, Bounds2D extent) {
        Viewport.requireArea("an underlay's extent", extent);
        return new Underlay((plane, view, paper, isLowest) -> ImageLayer.marks(image, extent, view));
    }

    /**
     * {@return an image in the data's coordinates} On a map, its rows are evenly spaced in latitude.
     *
     * @param image the image, whose top row lies at the extent's top
     * @param extent where the image's outer edges lie
     */
    public static Underlay dataImage(BufferedImage image, Extent extent) {
        return new Underlay(new DataImage(image, extent, false));
    }

    /**
     * {@return an image in Web Mercator, as web maps are}
     *
     * @param image the image, with north at the top
     * @param extent the longitudes and latitudes of the image's outer edges
     */
    public static Underlay webMapImage(BufferedImage image, Extent extent) {
        return new Underlay(new DataImage(image, extent, true));
    }

    /**
     * {@return grey lines in the plane of the points, such as roads or borders}
     *
     * @param lines for each line, the x and y of each vertex in turn
     * @throws IllegalArgumentException if a coordinate is missing, not finite, or beyond 1e60
     */
    public static Underlay lines(List<double[]> lines) {
        List<List<Vector2D>> copy = vertices(lines);
        return new Underlay((plane, view, paper, isLowest) -> new VectorLayer(view).lines(copy, paper.mapLine()));
    }

    /**
     * {@return light grey polygons in the plane of the points, such as land}
     *
     * @param polygons for each polygon its outer ring and then its holes, in either direction, each given as a line is
     * @throws IllegalArgumentException if a coordinate is missing, not finite, or beyond 1e60
     */
    public static Underlay polygons(List<List<double[]>> polygons) {
        List<List<List<Vector2D>>> copy =
                polygons.stream().map(Underlay::vertices).toList();
        return new Underlay((plane, view, paper, isLowest) -> new VectorLayer(view).polygons(copy, paper.land()));
    }

    /**
     * {@return polygons, and lines above them, in the data's coordinates} On a map, an edge is straight in degrees.
     *
     * @param polygons as for {@link #polygons}
     * @param lines as for {@link #lines}
     * @throws IllegalArgumentException if a coordinate is missing, not finite, or beyond 1e60
     */
    public static Underlay dataFeatures(List<List<double[]>> polygons, List<double[]> lines) {
        return new Underlay(new DataFeatures(
                vertices(lines), polygons.stream().map(Underlay::vertices).toList()));
    }

    private static List<List<Vector2D>> vertices(List<double[]> lines) {
        List<List<Vector2D>> copy = new ArrayList<>();
        for (double[] line : lines) {
            if (line.length % 2 != 0) {
                throw new IllegalArgumentException(
                        "an underlay's line has " + line.length + " numbers; each vertex needs two");
            }
            for (double coordinate : line) {
                if (!(Math.abs(coordinate) <= 1e60)) {
                    throw new IllegalArgumentException("an underlay has the coordinate " + coordinate
                            + "; coordinates must be finite numbers between -1e60 and 1e60");
                }
            }
            copy.add(IntStream.range(0, line.length / 2)
                    .mapToObj(i -> Vector2D.of(line[2 * i], line[2 * i + 1]))
                    .toList());
        }
        return copy;
    }

    Backdrop backdrop() {
        return backdrop;
    }
}
