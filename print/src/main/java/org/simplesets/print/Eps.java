package org.simplesets.print;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.simplesets.figure.Figure;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.render.StagedFile;

/**
 * Writes a figure as Encapsulated PostScript: vectors, with text as outlines. PostScript has no translucency, so what
 * lies under a translucent shape is painted again within it, in the blended colours. Without a background, that is
 * white paper.
 */
public final class Eps {
    private Eps() {}

    /**
     * Writes a figure in RGB.
     *
     * @param figure the figure
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Figure figure, OutputStream out) throws IOException {
        write(figure, PrintOptions.defaults(), out);
    }

    /**
     * Writes a figure in RGB to a file, whole or not at all.
     *
     * @param figure the figure
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, Path file) throws IOException {
        write(figure, PrintOptions.defaults(), file);
    }

    /**
     * Writes a figure to a file, whole or not at all.
     *
     * @param figure the figure
     * @param options the colours
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, PrintOptions options, Path file) throws IOException {
        StagedFile.write(file, out -> write(figure, options, out));
    }

    /**
     * Writes a figure in ASCII, with no date. It needs language level 2, or level 3 if it has an image.
     *
     * @param figure the figure
     * @param options the colours
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Figure figure, PrintOptions options, OutputStream out) throws IOException {
        DeviceColours colours = new DeviceColours(options);
        List<Coat> coats = Coats.of(figure, colours);
        PostScript code = new PostScript(Interruptible.output(out), figure.decimals());
        try {
            code.begin(figure, colours.isCmyk(), coats.stream().anyMatch(Coat.Image.class::isInstance));
            new Flattener(coats, colours, code).paint();
            code.end();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
    }
}
