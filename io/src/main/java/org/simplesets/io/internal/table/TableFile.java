package org.simplesets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;

/** Opens a file as a table. The content tells the format, since pipes have no names and names are often wrong. */
public final class TableFile {
    /** Takes what it needs from a table while the file is open. */
    @FunctionalInterface
    public interface Use<T> {
        /** The result of reading the table. */
        T apply(Table table) throws IOException;
    }

    private TableFile() {}

    /** Reads a stream, which comes from {@code file} unless that is null. */
    public static <T> T read(InputStream stream, @Nullable Path file, Hints hints, Consumer<Notice> notices, Use<T> use)
            throws IOException {
        InputStream in = new BufferedInputStream(withoutSeeking(Interruptible.input(stream)));
        in.mark(8);
        byte[] magic = in.readNBytes(8);
        in.reset();
        if (DecodedText.startsWith(magic, 'P', 'K', 3, 4)) {
            return file != null && Files.isRegularFile(file)
                    ? readWorkbook(file, hints, notices, use)
                    : readPipedWorkbook(in, hints, notices, use);
        }
        if (DecodedText.startsWith(magic, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw Refusals.of(
                    Notice.Kind.MALFORMED_INPUT,
                    "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        }
        return DecodedText.startsWith(magic, 0x1F, 0x8B)
                ? readPacked(in, file, hints, notices, use)
                : readText(in, file, hints, notices, use);
    }

    private static <T> T readPacked(
            InputStream in, @Nullable Path file, Hints hints, Consumer<Notice> notices, Use<T> use) throws IOException {
        try (InputStream unpacked = new GZIPInputStream(in, 1 << 16)) {
            return readText(unpacked, file, hints, notices, use);
        } catch (EOFException e) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "the file ends too soon; it may be cut off");
        } catch (ZipException e) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "the archive is damaged: " + e.getMessage());
        }
    }

    private static <T> T readText(
            InputStream in, @Nullable Path file, Hints hints, Consumer<Notice> notices, Use<T> use) throws IOException {
        DecodedText text = DecodedText.decode(in, hints.encoding(), notices);
        if (text.isBinary()) {
            throw Refusals.of(
                    Notice.Kind.MALFORMED_INPUT, "this is not a text table, JSON, GeoJSON or an .xlsx workbook");
        }
        return use.apply(
                isJson(text, file) ? JsonRows.read(text, hints, notices) : TextRows.read(text, hints, notices));
    }

    /** A file's stream seeks to tell what is available, which fails on a named pipe. */
    private static InputStream withoutSeeking(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int available() {
                // Never 0, or GZIPInputStream would stop after the first of several members.
                return 1;
            }
        };
    }

    private static boolean isJson(DecodedText text, @Nullable Path file) {
        String start = DecodedText.trim(text.head());
        if (start.isEmpty() || "{[/`".indexOf(start.charAt(0)) < 0) {
            return false;
        }
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        // A table may start with a bracket too, as in "[id],[x],[y]" or "[a] 1 2".
        return name.matches("(?s).*json[ls]?(\\.gz)?")
                || start.matches(
                        "(?s)(//[^\\r\\n]*+\\s*+|/\\*.*?\\*/\\s*+){0,50}(\\{\\s*+[\"}/].*|\\[\\s*+[\\[\\]{/].*)");
    }

    private static <T> T readWorkbook(Path file, Hints hints, Consumer<Notice> notices, Use<T> use) throws IOException {
        try (Workbook workbook = new Workbook(file)) {
            return use.apply(workbook.read(hints, notices));
        }
    }

    /** A zip archive has its index at the end, so it cannot be read as it comes. */
    private static <T> T readPipedWorkbook(InputStream in, Hints hints, Consumer<Notice> notices, Use<T> use)
            throws IOException {
        Path copy = Files.createTempFile("simplesets", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                for (byte[] part = in.readNBytes(1 << 20); part.length > 0; part = in.readNBytes(1 << 20)) {
                    out.write(part);
                    if (Files.size(copy) > Limits.WORKBOOK_BYTES) {
                        throw WorkbookSize.tooLarge();
                    }
                }
            }
            return readWorkbook(copy, hints, notices, use);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
