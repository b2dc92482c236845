package org.simplesets.internal.figure.underlay;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import org.simplesets.internal.parallel.Tasks;

/**
 * Reads pixels as a viewer shows them. Java takes grey samples, and inks without a profile, for linear light, and would
 * brighten them.
 */
final class SrgbPixels {
    private SrgbPixels() {}

    private static boolean isGrey(BufferedImage image) {
        return image.getColorModel().getNumColorComponents() == 1;
    }

    private static boolean isPlainCmyk(BufferedImage image) {
        ColorSpace space = image.getColorModel().getColorSpace();
        return space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace);
    }

    /** Fills a line with ARGB, from some pixel rightwards. */
    static int[] read(BufferedImage image, int x, int y, int[] line) {
        boolean grey = isGrey(image);
        if (!grey && !isPlainCmyk(image)) {
            return image.getRGB(x, y, line.length, 1, line, 0, line.length);
        }
        int full = (1 << image.getColorModel().getComponentSize(0)) - 1;
        boolean hasAlpha = image.getColorModel().hasAlpha();
        int[] samples = new int[image.getRaster().getNumBands()];
        for (int i = 0; i < line.length; i++) {
            image.getRaster().getPixel(x + i, y, samples);
            line[i] = hasAlpha ? samples[samples.length - 1] * 255 / full : 255;
            for (int channel = 0; channel < 3; channel++) {
                long light = grey ? samples[0] : (long) (full - samples[channel]) * (full - samples[3]) / full;
                line[i] = line[i] << 8 | (int) (light * 255 / full);
            }
        }
        return line;
    }

    /** An image that Java draws in the right colours; mostly the same one. */
    static BufferedImage drawable(BufferedImage image) {
        if (image.getType() == BufferedImage.TYPE_BYTE_GRAY || (!isGrey(image) && !isPlainCmyk(image))) {
            return image;
        }
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] line = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            Tasks.stopIfInterrupted();
            copy.getRaster().setDataElements(0, y, line.length, 1, read(image, 0, y, line));
        }
        return copy;
    }
}
