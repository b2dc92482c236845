package org.simplesets.print;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriteParam;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import org.simplesets.figure.Figure;
import org.simplesets.render.Colour;
import org.simplesets.render.StagedFile;

/**
 * Writes a figure as a TIFF with LZW compression, which states its resolution. Without a background, one in RGB has an
 * alpha channel, and one in CMYK has bare paper.
 */
public final class Tiff {
    private static final BaselineTIFFTagSet TAGS = BaselineTIFFTagSet.getInstance();

    private Tiff() {}

    /**
     * Writes a figure in RGB, at its {@linkplain Png#usualDpi usual resolution}.
     *
     * @param figure the figure
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Figure figure, OutputStream out) throws IOException {
        write(figure, Png.usualDpi(figure), PrintOptions.defaults(), out);
    }

    /**
     * Writes a figure in RGB, at its {@linkplain Png#usualDpi usual resolution}, to a file, whole or not at all.
     *
     * @param figure the figure
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, Path file) throws IOException {
        write(figure, Png.usualDpi(figure), PrintOptions.defaults(), file);
    }

    /**
     * Writes a figure to a file, whole or not at all.
     *
     * @param figure the figure
     * @param dpi the pixels to an inch
     * @param options the colours
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, double dpi, PrintOptions options, Path file) throws IOException {
        StagedFile.write(file, out -> write(figure, dpi, options, out));
    }

    /**
     * Writes a figure to a stream.
     *
     * @param figure the figure
     * @param dpi the pixels to an inch
     * @param options the colours
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     * @throws org.simplesets.notice.RefusedException if that makes more than 250 million pixels
     */
    public static void write(Figure figure, double dpi, PrintOptions options, OutputStream out) throws IOException {
        PixelGrid grid = new PixelGrid(figure, dpi, "TIFF");
        BufferedImage image = options.isCmyk() ? image(grid.inks(new DeviceColours(options))) : grid.rgb();
        TIFFDirectory fields = new TIFFDirectory(new TIFFTagSet[] {TAGS}, null);
        long[][] resolution = {fraction(dpi)};
        fields.addTIFFField(field(BaselineTIFFTagSet.TAG_X_RESOLUTION, TIFFTag.TIFF_RATIONAL, 1, resolution));
        fields.addTIFFField(field(BaselineTIFFTagSet.TAG_Y_RESOLUTION, TIFFTag.TIFF_RATIONAL, 1, resolution));
        fields.addTIFFField(new TIFFField(
                TAGS.getTag(BaselineTIFFTagSet.TAG_RESOLUTION_UNIT), BaselineTIFFTagSet.RESOLUTION_UNIT_INCH));
        fields.addTIFFField(field(BaselineTIFFTagSet.TAG_SOFTWARE, TIFFTag.TIFF_ASCII, 1, new String[] {"SimpleSets"}));
        PressProfile profile = options.profile();
        if (profile != null) {
            byte[] bytes = profile.bytes();
            fields.addTIFFField(field(BaselineTIFFTagSet.TAG_ICC_PROFILE, TIFFTag.TIFF_UNDEFINED, bytes.length, bytes));
        }
        PixelGrid.write("tiff", out, writer -> {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType("LZW");
            writer.write(null, new IIOImage(image, null, fields.getAsMetadata()), settings);
        });
    }

    private static TIFFField field(int tag, int type, int count, Object values) {
        return new TIFFField(TAGS.getTag(tag), type, count, values);
    }

    private static long[] fraction(double dpi) {
        long denominator = dpi == Math.rint(dpi) ? 1 : 10_000;
        return new long[] {Math.max(1, Math.round(dpi * denominator)), denominator};
    }

    private static BufferedImage image(DeviceImage inks) {
        DataBuffer samples = new DataBufferByte(inks.samples, inks.samples.length);
        return new BufferedImage(
                new ComponentColorModel(new InkSpace(), false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE),
                Raster.createInterleavedRaster(
                        samples, inks.width, inks.height, 4 * inks.width, 4, new int[] {0, 1, 2, 3}, null),
                false,
                null);
    }

    /** Tells the writer that the samples are inks, which it then stores as they are. The JDK has no such space. */
    private static final class InkSpace extends ColorSpace {
        private static final long serialVersionUID = 1;

        InkSpace() {
            super(TYPE_CMYK, 4);
        }

        @Override
        public float[] toRGB(float[] inks) {
            return new Color(Colour.ofCmyk(inks[0], inks[1], inks[2], inks[3]).rgb()).getRGBColorComponents(null);
        }

        @Override
        public float[] fromRGB(float[] rgb) {
            double[] inks =
                    Colour.ofRgb(new Color(rgb[0], rgb[1], rgb[2]).getRGB()).cmyk();
            return new float[] {(float) inks[0], (float) inks[1], (float) inks[2], (float) inks[3]};
        }

        @Override
        public float[] toCIEXYZ(float[] inks) {
            return getInstance(CS_sRGB).toCIEXYZ(toRGB(inks));
        }

        @Override
        public float[] fromCIEXYZ(float[] xyz) {
            return fromRGB(getInstance(CS_sRGB).fromCIEXYZ(xyz));
        }
    }
}
