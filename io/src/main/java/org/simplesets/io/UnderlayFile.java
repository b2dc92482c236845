package org.simplesets.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.Underlay;
import org.simplesets.geo.Extent;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.io.internal.geojson.GeoJsonFeatures;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/**
 * Reads an underlay in the data's coordinates: GeoJSON lines and polygons, or a PNG or JPEG image of up to 150 million
 * pixels. The content tells which. One underlay can serve any number of figures.
 */
public final class UnderlayFile {
    private static final long LARGEST_FILE = 500_000_000;
    private static final long MOST_PIXELS = 150_000_000;

    private UnderlayFile() {}

    /**
     * {@return the lines and polygons in a GeoJSON file}
     *
     * @param file the file
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used, as an image cannot
     */
    public static Underlay read(Path file) throws IOException {
        return read(file, null, false);
    }

    /**
     * {@return the underlay in a file}
     *
     * @param file the file
     * @param extent where the edges of an image lie; GeoJSON needs none
     * @param webMercator whether an image's rows are spaced as in a web map, rather than evenly in latitude
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used
     */
    public static Underlay read(Path file, @Nullable Extent extent, boolean webMercator) throws IOException {
        if (Files.size(file) > LARGEST_FILE) {
            throw Refusals.of(Notice.Kind.PAST_LIMIT, "it is past the limit of 500 MB");
        }
        byte[] bytes = Files.readAllBytes(file);
        boolean png = DecodedText.startsWith(bytes, 0x89, 'P', 'N');
        if (!png && !DecodedText.startsWith(bytes, 0xFF, 0xD8)) {
            return GeoJsonFeatures.read(new ByteArrayInputStream(bytes));
        }
        if (extent == null) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "an image needs ",
                    Setting.UNDERLAY_EXTENT,
                    ", which says where its edges lie");
        }
        BufferedImage image = decode(bytes, png ? "png" : "jpeg");
        return webMercator ? Underlay.webMapImage(image, extent) : Underlay.dataImage(image, extent);
    }

    private static BufferedImage decode(byte[] file, String format) throws InputException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        // The JPEG reader only warns of a file that is cut off, and paints the rest grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        Notice.Kind fault = Notice.Kind.MALFORMED_INPUT;
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(Interruptible.input(new ByteArrayInputStream(file)))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                fault = Notice.Kind.PAST_LIMIT;
                throw new IOException("it has " + reader.getWidth(0) + " by " + reader.getHeight(0)
                        + " pixels, past the limit of 150 million");
            }
            BufferedImage image = reader.read(0);
            if (warnings.stream().anyMatch(warning -> warning.matches("(?i).*(truncated|premature).*"))) {
                throw new IOException("it is cut off");
            }
            return image;
        } catch (IOException | RuntimeException e) {
            // The readers meet damage with unchecked exceptions too, and may wrap the one that an interrupt causes.
            Tasks.stopIfInterrupted();
            throw Refusals.of(fault, "the image cannot be read: " + e.getMessage());
        } finally {
            reader.dispose();
        }
    }
}
