package org.simplesets.print;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.simplesets.figure.Figure;
import org.simplesets.figure.Length;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.render.StagedFile;

/** Writes a figure as a PNG that states its resolution, so that it is placed at the figure's size. */
public final class Png {
    /** One gigabyte in memory; a journal's full page at 1200 dpi has 92 million. */
    private static final long MOST_PIXELS = 250_000_000;

    private static final String METADATA = "javax_imageio_png_1.0";

    private Png() {}

    /**
     * {@return the resolution of a figure where none is stated} It is 300, or 96 for a width in pixels, so that 800px
     * gives 800 pixels.
     *
     * @param figure the figure
     */
    public static double usualDpi(Figure figure) {
        return figure.unit() == Length.Unit.PX ? 96 : 300;
    }

    /**
     * Writes a figure at its {@linkplain #usualDpi usual resolution}.
     *
     * @param figure the figure
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Figure figure, OutputStream out) throws IOException {
        write(figure, usualDpi(figure), out);
    }

    /**
     * Writes a figure at its {@linkplain #usualDpi usual resolution} to a file, whole or not at all.
     *
     * @param figure the figure
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, Path file) throws IOException {
        write(figure, usualDpi(figure), file);
    }

    /**
     * Writes a figure to a file, whole or not at all.
     *
     * @param figure the figure
     * @param dpi the pixels to an inch
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, double dpi, Path file) throws IOException {
        StagedFile.write(file, out -> write(figure, dpi, out));
    }

    /**
     * Writes a figure to a stream.
     *
     * @param figure the figure
     * @param dpi the pixels to an inch
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     * @throws RefusedException if that makes more than 250 million pixels; its notice advises a resolution
     */
    public static void write(Figure figure, double dpi, OutputStream out) throws IOException {
        BufferedImage image = rasterise(figure, dpi);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(Interruptible.output(out))) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA, resolution(dpi));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IIOException e) {
            // The writer's own message says only that writing failed.
            throw e.getCause() instanceof IOException cause ? cause : e;
        } finally {
            writer.dispose();
        }
        out.flush();
    }

    private static BufferedImage rasterise(Figure figure, double dpi) {
        if (!(dpi > 0 && Double.isFinite(dpi))) {
            throw new IllegalArgumentException("the resolution must be a positive number of dpi, but is " + dpi);
        }
        double width = Math.max(1, Math.rint(figure.width() * dpi / 72));
        double height = Math.max(1, Math.rint(figure.height() * dpi / 72));
        if (width * height > MOST_PIXELS) {
            String size = String.format(Locale.ROOT, "%.0f by %.0f", width, height);
            Choice working =
                    Choice.of(Setting.DPI, Math.floor(0.999 * dpi * Math.sqrt(MOST_PIXELS / (width * height))));
            throw new RefusedException(Notice.of(
                    Notice.Kind.PAST_LIMIT,
                    "the PNG would be ",
                    size,
                    " pixels, over the limit of 250 million; use ",
                    working,
                    " or less"));
        }
        int type = figure.isOpaque() ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
        BufferedImage image = new BufferedImage((int) width, (int) height, type);
        Graphics2D graphics = image.createGraphics();
        try {
            // Stretching by under half a pixel puts the page's edges on the image's.
            graphics.scale(width / figure.width(), height / figure.height());
            figure.paint(graphics, new Rectangle2D.Double(0, 0, figure.width(), figure.height()));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    private static IIOMetadataNode resolution(double dpi) {
        String perMetre = Long.toString(Math.min(Integer.MAX_VALUE, Math.round(dpi / 0.0254)));
        IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
        chunk.setAttribute("pixelsPerUnitXAxis", perMetre);
        chunk.setAttribute("pixelsPerUnitYAxis", perMetre);
        chunk.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(chunk);
        return root;
    }
}
