package org.simplesets.internal.figure.underlay;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.PictureMark;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;

/** Cuts an underlay's image down to the part that shows, and to the detail that can be printed. */
public final class ImageLayer {
    private static final double FINEST_PIXELS_PER_POINT = 600 / 72.0;

    /** The pixels of a row or a column that show, of which each {@code step} become one. */
    private record Range(int from, int to, int step, double start, double pixel) {
        static Range of(int pixels, double start, double end, double frameStart, double frameEnd) {
            double pixel = (end - start) / pixels;
            int from = (int) Math.max(0, Math.floor((frameStart - start) / pixel) - 1);
            int to = (int) Math.min(pixels, Math.ceil((frameEnd - start) / pixel) + 1);
            int step = (int) Math.max(1, Math.min(to - from, Math.ceil(1 / (pixel * FINEST_PIXELS_PER_POINT))));
            return new Range(from, to, step, start, pixel);
        }

        int size() {
            return (to - from + step - 1) / step;
        }

        /** The first pixel of a block. Blocks differ by at most one pixel in size. */
        int block(int index) {
            return from + (int) ((long) index * (to - from) / size());
        }

        double at(int index) {
            return start + index * pixel;
        }
    }

    private ImageLayer() {}

    public static List<Mark> marks(BufferedImage image, Bounds2D extent, Viewport view) {
        PageBox whole = view.box(extent);
        PageBox frame = view.frame();
        if (!whole.overlaps(frame) || !(whole.width() > 0 && whole.height() > 0)) {
            return List.of();
        }
        Range xs = Range.of(image.getWidth(), whole.left(), whole.right(), frame.left(), frame.right());
        Range ys = Range.of(image.getHeight(), whole.top(), whole.bottom(), frame.top(), frame.bottom());
        PageBox shown = new PageBox(xs.at(xs.from), ys.at(ys.from), xs.at(xs.to), ys.at(ys.to));
        if (!frame.grown(Viewport.FARTHEST).contains(shown)) {
            throw new RefusedException(Notice.of(
                            Notice.Kind.BAD_VALUE,
                            "the underlay's extent is too large: the figure lies within one pixel")
                    .advising(Choice.of(Setting.UNDERLAY_EXTENT)));
        }
        return List.of(new PictureMark(xs.size(), reduced(image, xs, ys), shown));
    }

    private static int[] reduced(BufferedImage image, Range xs, Range ys) {
        int[] pixels = new int[xs.size() * ys.size()];
        int[] line = new int[xs.to - xs.from];
        long[] sums = new long[4 * xs.size()];
        for (int row = 0; row < ys.size(); row++) {
            Tasks.stopIfInterrupted();
            Arrays.fill(sums, 0);
            for (int y = ys.block(row); y < ys.block(row + 1); y++) {
                addLine(SrgbPixels.read(image, xs.from, y, line), xs, sums);
            }
            for (int column = 0; column < xs.size(); column++) {
                long count = (long) (ys.block(row + 1) - ys.block(row)) * (xs.block(column + 1) - xs.block(column));
                pixels[row * xs.size() + column] = mean(sums, 4 * column, count);
            }
        }
        return pixels;
    }

    /** Colours weigh by their alpha, so that transparent pixels do not tint their neighbours. */
    private static void addLine(int[] line, Range xs, long[] sums) {
        for (int column = 0; column < xs.size(); column++) {
            for (int x = xs.block(column); x < xs.block(column + 1); x++) {
                int argb = line[x - xs.from];
                int alpha = argb >>> 24;
                sums[4 * column] += alpha;
                sums[4 * column + 1] += (long) alpha * (argb >> 16 & 255);
                sums[4 * column + 2] += (long) alpha * (argb >> 8 & 255);
                sums[4 * column + 3] += (long) alpha * (argb & 255);
            }
        }
    }

    private static int mean(long[] sums, int at, long count) {
        long alpha = sums[at];
        if (alpha == 0) {
            return 0;
        }
        long argb = alpha / count;
        for (int channel = 1; channel <= 3; channel++) {
            argb = (argb << 8) | (sums[at + channel] / alpha);
        }
        return (int) argb;
    }
}
