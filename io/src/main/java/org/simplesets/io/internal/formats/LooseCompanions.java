package org.simplesets.io.internal.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.io.internal.gis.Shapefile;

/** The files beside a .shp that have its name. They stay open until this is closed. */
final class LooseCompanions implements Shapefile.Companions, Closeable {
    private final @Nullable Path shapes;
    private final List<InputStream> opened = new ArrayList<>();

    /** A stream that comes from no file has none. */
    LooseCompanions(@Nullable Path shapes) {
        this.shapes = shapes;
    }

    @Override
    public @Nullable InputStream open(String ending) throws IOException {
        if (shapes == null) {
            return null;
        }
        String stem = String.valueOf(shapes.getFileName()).replaceFirst("\\.[^.]*$", "");
        for (String spelling : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
            Path file = shapes.resolveSibling(stem + "." + spelling);
            if (Files.isRegularFile(file)) {
                InputStream in = Interruptible.input(Files.newInputStream(file));
                opened.add(in);
                return in;
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        for (InputStream in : opened) {
            in.close();
        }
    }
}
