package org.simplesets.render;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written beside its place and renamed when it is whole, so that a failure changes nothing. To replace
 * several files together, write them all and then commit them all.
 */
public final class StagedFile implements Closeable {
    private static final int MOST_LINKS = 40;

    /** Writes the bytes of one output. */
    @FunctionalInterface
    public interface Content {
        /**
         * Writes to a stream, and leaves it open.
         *
         * @param out the stream
         * @throws IOException if it fails
         */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path draft;

    /**
     * Writes one file, whole or not at all.
     *
     * @param path the file
     * @param content its bytes
     * @throws IOException if it cannot be written
     */
    public static void write(Path path, Content content) throws IOException {
        try (StagedFile file = new StagedFile(path)) {
            file.write(content);
            file.commit();
        }
    }

    /**
     * Prepares to write a file. A symbolic link stays, and the file that it names is replaced.
     *
     * @param path the file
     * @throws IOException if it is plain already that it cannot be written
     */
    public StagedFile(Path path) throws IOException {
        target = followed(path);
        requireWritable(target);
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        draft = target.resolveSibling(".simplesets-" + unique + ".part");
    }

    private static Path followed(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void requireWritable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        }
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new FileSystemException(target.toString(), null, "there is no folder " + folder);
        }
        if (!Files.notExists(target)) {
            // A name that the system cannot even look up, as one that is too long, fails here and not in the renaming.
            Files.getLastModifiedTime(target);
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    /** Whether the target is a pipe or a device, which cannot be replaced and must be written as it is. */
    private boolean isStream() {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    /**
     * Writes the content, for now under another name. A pipe or a device gets it at once.
     *
     * @param content the bytes
     * @throws IOException if they cannot be written
     */
    public void write(Content content) throws IOException {
        boolean stream = isStream();
        try (OutputStream out = new BufferedOutputStream(
                stream
                        ? Files.newOutputStream(target, StandardOpenOption.WRITE)
                        : Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW),
                1 << 16)) {
            content.writeTo(out);
        }
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.isRegularFile(target)) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
    }

    /**
     * Puts what was written in its place, with the permissions of the file that it replaces.
     *
     * @throws IOException if that fails
     */
    public void commit() throws IOException {
        if (Files.exists(draft)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Removes what was written and not committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
