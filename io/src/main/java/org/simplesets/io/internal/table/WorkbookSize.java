package org.simplesets.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** Holds a workbook to the limits before the XML reader, which has none, sees it. */
final class WorkbookSize {
    /** UTF-8 needs up to four bytes for a character. */
    private static final int LONGEST_TEXT = 4 * Limits.FIELD_LENGTH;

    private WorkbookSize() {}

    static void check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw Refusals.of(
                        Notice.Kind.MALFORMED_INPUT,
                        "this is a zip archive but no .xlsx workbook; unpack it, or save it as .xlsx");
            }
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            long left = Limits.WORKBOOK_BYTES;
            for (ZipEntry entry : entries) {
                if (entry.getSize() < 0 || entry.getSize() > left) {
                    throw tooLarge();
                }
                left -= entry.getSize();
            }
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    checkContent(entry, Interruptible.input(in));
                }
            }
        }
    }

    static InputException tooLarge() {
        return Refusals.of(
                Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.WORKBOOK_BYTES, "bytes in an unpacked workbook"));
    }

    /** The stated size is only a claim, and nothing else would notice a changed digit. */
    private static void checkContent(ZipEntry entry, InputStream in) throws IOException {
        boolean xml = entry.getName().endsWith(".xml");
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long lastTag = 0;
        for (int count = in.read(buffer); count >= 0 && size <= entry.getSize(); count = in.read(buffer)) {
            checksum.update(buffer, 0, count);
            for (int i = count - 1; i >= 0 && lastTag <= size; i--) {
                lastTag = buffer[i] == '<' ? size + i : lastTag;
            }
            size += count;
            if (xml && size - lastTag > LONGEST_TEXT) {
                throw Refusals.of(
                        Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field"));
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " does not match its size or checksum");
        }
    }
}
