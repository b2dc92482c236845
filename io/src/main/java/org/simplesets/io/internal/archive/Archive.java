package org.simplesets.io.internal.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** A zip archive whose entries are whole and within the limit. Their names are compared without regard to case. */
public final class Archive implements Closeable {
    private static final int DEFLATE64 = 9;

    private final ZipFile zip;
    private final List<InputStream> streams = new ArrayList<>();
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Archive(ZipFile zip) {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            // macOS adds a shadow of each file.
            if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                entries.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
            }
        }
    }

    /** Opens the archive in a stream, which comes from {@code file} unless that is null. */
    public static Archive open(InputStream in, @Nullable Path file) throws IOException {
        boolean piped = file == null || !Files.isRegularFile(file);
        SeekableByteChannel channel = file == null || piped ? temporaryFile() : Files.newByteChannel(file);
        boolean opened = false;
        try {
            if (piped) {
                copy(in, channel);
            }
            Archive archive = checked(channel);
            opened = true;
            return archive;
        } finally {
            if (!opened) {
                channel.close();
                Tasks.stopIfInterrupted();
            }
        }
    }

    /** The system removes it however the process ends; on Unix it loses its name at once. */
    private static SeekableByteChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("simplesets", ".zip"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** An archive has its index at the end, so it cannot be read as it comes. */
    private static void copy(InputStream in, SeekableByteChannel channel) throws IOException {
        OutputStream out = Channels.newOutputStream(channel);
        for (byte[] part = in.readNBytes(1 << 16); part.length > 0; part = in.readNBytes(1 << 16)) {
            out.write(part);
            if (channel.size() > Limits.ARCHIVE_BYTES) {
                throw tooLarge();
            }
        }
    }

    private static Archive checked(SeekableByteChannel channel) throws InputException {
        try {
            Archive archive = new Archive(
                    ZipFile.builder().setSeekableByteChannel(channel).get());
            long left = Limits.ARCHIVE_BYTES;
            for (ZipArchiveEntry entry : archive.entries.values()) {
                if (entry.getSize() < 0 || entry.getSize() > left) {
                    throw tooLarge();
                }
                left -= entry.getSize();
            }
            for (ZipArchiveEntry entry : archive.entries.values()) {
                archive.check(entry);
            }
            return archive;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with unchecked exceptions too, and an interrupt closes its file.
            Tasks.stopIfInterrupted();
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw Refusals.of(
                    Notice.Kind.MALFORMED_INPUT,
                    "the archive is damaged: " + Objects.toString(root.getMessage(), "it may be cut off"));
        }
    }

    private static InputException tooLarge() {
        return Refusals.of(
                Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.ARCHIVE_BYTES, "bytes in an unpacked archive"));
    }

    /** The stated size is only a claim, and nothing else would notice a changed digit. */
    private void check(ZipArchiveEntry entry) throws IOException {
        if (!List.of(ZipEntry.STORED, ZipEntry.DEFLATED, DEFLATE64).contains(entry.getMethod())
                || entry.getGeneralPurposeBit().usesEncryption()) {
            throw Refusals.of(
                    Notice.Kind.MALFORMED_INPUT,
                    "the archive has a password or an unusual compression; unpack it first");
        }
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream in = Interruptible.input(zip.getInputStream(entry))) {
            for (int count = in.read(buffer); count >= 0 && size <= entry.getSize(); count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " does not match its size or checksum");
        }
    }

    /** The names that end in some way, in their alphabetical order. */
    public List<String> names(String ending) {
        return entries.keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
                .toList();
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The bytes of an entry. The stream needs no closing apart from the archive's. */
    public InputStream read(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "the archive is damaged: it lacks " + Refusals.quote(name));
        }
        InputStream in = Interruptible.input(zip.getInputStream(entry));
        streams.add(in);
        return in;
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            for (InputStream in : streams) {
                in.close();
            }
        }
    }
}
