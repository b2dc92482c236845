package org.simplesets.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.cli.console.Failures;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.Underlay;
import org.simplesets.geo.Extent;
import org.simplesets.io.UnderlayFile;
import org.simplesets.notice.InputException;

/** The font and the underlays, read once for all the figures of a batch. Each failure names its flag and file. */
final class FigureFiles {
    private static final long LARGEST_FONT = 500_000_000;

    private final @Nullable Path fontPath;
    private final byte[] font;
    private final List<Underlay> underlays = new ArrayList<>();

    FigureFiles(@Nullable Path fontPath, List<Path> underlayPaths, @Nullable Extent extent, boolean mercator)
            throws IOException {
        this.fontPath = fontPath;
        if (fontPath != null && Files.size(readable("--font", fontPath)) > LARGEST_FONT) {
            throw refusal("--font", fontPath, "it is past the limit of 500 MB");
        }
        font = fontPath == null ? new byte[0] : Files.readAllBytes(fontPath);
        for (Path path : underlayPaths) {
            try {
                underlays.add(UnderlayFile.read(readable("--underlay", path), extent, mercator));
            } catch (InputException e) {
                throw refusal("--underlay", path, Failures.describe(e));
            }
        }
    }

    private static Path readable(String flag, Path path) throws IOException {
        if (!Files.isReadable(path) || Files.isDirectory(path)) {
            throw refusal(flag, path, Files.exists(path) ? "it is not a readable file" : "there is no such file");
        }
        return path;
    }

    private static IOException refusal(String flag, Path path, String cause) {
        return new IOException(flag + " " + path + ": " + cause);
    }

    void addTo(FigureBuilder builder) throws IOException {
        underlays.forEach(builder::underlay);
        if (fontPath != null) {
            try {
                builder.font(font);
            } catch (IllegalArgumentException e) {
                throw refusal("--font", fontPath, Failures.describe(e));
            }
        }
    }
}
