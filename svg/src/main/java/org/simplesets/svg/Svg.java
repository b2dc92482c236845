package org.simplesets.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.simplesets.figure.Figure;
import org.simplesets.render.StagedFile;

/**
 * Writes a figure as one {@code <svg>} element, which serves as a file in UTF-8 and inside an HTML page alike.
 *
 * <pre>{@code
 * String svg = Svg.of(Figure.of(drawing));
 * }</pre>
 */
public final class Svg {
    private Svg() {}

    /**
     * {@return a figure as SVG}
     *
     * @param figure the figure
     */
    public static String of(Figure figure) {
        StringBuilder svg = new StringBuilder();
        SvgCanvas.write(figure, svg::append);
        return svg.toString();
    }

    /**
     * Writes a figure piece by piece, without holding the whole text in memory.
     *
     * @param figure the figure
     * @param out receives the text of {@link #of}; it is flushed but not closed
     * @throws IOException if {@code out} fails
     */
    public static void write(Figure figure, Writer out) throws IOException {
        try {
            SvgCanvas.write(figure, piece -> {
                try {
                    out.write(piece);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
    }

    /**
     * Writes a figure piece by piece, in UTF-8.
     *
     * @param figure the figure
     * @param out receives the text of {@link #of}; it is flushed but not closed
     * @throws IOException if {@code out} fails
     */
    public static void write(Figure figure, OutputStream out) throws IOException {
        write(figure, new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /**
     * Writes a figure to a file in UTF-8, whole or not at all.
     *
     * @param figure the figure
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Figure figure, Path file) throws IOException {
        StagedFile.write(file, out -> write(figure, out));
    }
}
