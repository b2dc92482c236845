package org.simplesets.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Lines;

/** Reads a small text file of settings or names, as people save it. */
public final class TextFile {
    private TextFile() {}

    /**
     * {@return the lines of a file} It may be in UTF-8, UTF-16, UTF-32 with a byte-order mark, or else windows-1252.
     *
     * @param file the file
     * @throws IOException if it cannot be read, or has a line of more than a million characters
     */
    public static List<String> lines(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Lines lines = new Lines(DecodedText.decode(in));
            List<String> all = new ArrayList<>();
            for (String line = lines.next(); line != null; line = lines.next()) {
                all.add(line);
            }
            return all;
        }
    }
}
