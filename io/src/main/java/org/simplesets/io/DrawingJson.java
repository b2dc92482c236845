package org.simplesets.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.simplesets.drawing.Drawing;
import org.simplesets.io.internal.drawing.DrawingReader;
import org.simplesets.io.internal.drawing.DrawingWriter;
import org.simplesets.notice.InputException;
import org.simplesets.render.StagedFile;

/**
 * Stores a drawing as JSON, with every number exact, and reads it back whole. A figure of what is read has the same
 * bytes as one of what was written. Files of every earlier release open too.
 *
 * <pre>{@code
 * Figure restyled = Figure.builder(DrawingJson.read(path)).palette(Palette.GREY).build();
 * }</pre>
 */
public final class DrawingJson {
    private DrawingJson() {}

    /**
     * Writes a drawing to a stream.
     *
     * @param drawing the drawing
     * @param out the stream; it is flushed but not closed
     * @throws IOException if the stream fails
     */
    public static void write(Drawing drawing, OutputStream out) throws IOException {
        DrawingWriter.write(drawing, out);
        out.flush();
    }

    /**
     * Writes a drawing to a file, whole or not at all.
     *
     * @param drawing the drawing
     * @param file the file
     * @throws IOException if it cannot be written
     */
    public static void write(Drawing drawing, Path file) throws IOException {
        StagedFile.write(file, out -> write(drawing, out));
    }

    /**
     * {@return the drawing in a stream} No shape is computed again.
     *
     * @param in the stream; it is left open
     * @throws IOException if it cannot be read; an {@link InputException} if it holds no drawing
     */
    public static Drawing read(InputStream in) throws IOException {
        return DrawingReader.read(in);
    }

    /**
     * {@return the drawing in a file} No shape is computed again.
     *
     * @param file the file
     * @throws IOException if it cannot be read; an {@link InputException} if it holds no drawing
     */
    public static Drawing read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }
}
