package org.simplesets.cli.batch;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.simplesets.cli.console.FileFailure;
import org.simplesets.cli.console.Streams;
import org.simplesets.cli.options.Placeholders;
import org.simplesets.render.StagedFile;
import org.simplesets.render.StagedFile.Content;

/** Writes the outputs of each drawing, all or none, and never over an input or an earlier output of the batch. */
final class Destinations {
    @FunctionalInterface
    private interface Action {
        void run() throws IOException;
    }

    /** Those that are being written. They are removed also when a signal ends the process. */
    private static final Set<StagedFile> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(Destinations::discard)));
    }

    private final OutputStream standardOutput;
    private final Map<Path, String> taken = new HashMap<>();

    Destinations(List<Path> inputs, OutputStream standardOutput) throws IOException {
        this.standardOutput = standardOutput;
        for (Path input : inputs) {
            take(input, "it is an input");
        }
    }

    /** The real path is the same through links, and where the file system ignores letter case. */
    private void take(Path file, String reason) throws IOException {
        if (Files.isRegularFile(file)) {
            taken.put(file.toRealPath(), reason);
        }
    }

    /** Fails at once for an output that cannot be written, rather than after a long run. */
    void check(List<String> outputs) throws IOException {
        for (String output : outputs) {
            if (!output.equals(Streams.STANDARD) && !Placeholders.occurIn(output)) {
                on(output, () -> stage(output).close());
            }
        }
    }

    private StagedFile stage(String name) throws IOException {
        Path path = Path.of(name);
        String reason = Files.isRegularFile(path) ? taken.get(path.toRealPath()) : null;
        if (reason != null) {
            throw new IOException("not overwritten, since " + reason);
        }
        return new StagedFile(path);
    }

    /** Writes some contents to the outputs by which they are keyed. */
    void write(Job job, Map<String, Content> contents) throws IOException {
        Map<String, StagedFile> files = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, Content> output : contents.entrySet()) {
                if (!output.getKey().equals(Streams.STANDARD)) {
                    String name = Placeholders.fillPath(output.getKey(), job.placeholders());
                    on(name, () -> makeFolder(output.getKey(), name));
                    if (!files.containsKey(name)) {
                        on(name, () -> {
                            StagedFile file = stage(name);
                            files.put(name, file);
                            UNFINISHED.add(file);
                            file.write(output.getValue());
                        });
                    }
                }
            }
            Content piped = contents.get(Streams.STANDARD);
            if (piped != null) {
                on("standard output", () -> writeToStandardOutput(piped));
            }
            for (Map.Entry<String, StagedFile> file : files.entrySet()) {
                on(file.getKey(), file.getValue()::commit);
                take(Path.of(file.getKey()), "it holds the figure of " + job.subject());
            }
        } finally {
            for (StagedFile file : files.values()) {
                file.close();
                UNFINISHED.remove(file);
            }
        }
    }

    private static void discard(StagedFile file) {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder that is named after the data cannot be made beforehand. */
    private static void makeFolder(String output, String name) throws IOException {
        int slash = Math.max(output.lastIndexOf('/'), output.lastIndexOf('\\'));
        Path folder = Path.of(name).getParent();
        if (folder != null && slash > 0 && Placeholders.occurIn(output.substring(0, slash))) {
            Files.createDirectories(folder);
        }
    }

    private void writeToStandardOutput(Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(standardOutput, 1 << 16);
        content.writeTo(out);
        out.flush();
    }

    private static void on(String name, Action action) throws FileFailure {
        try {
            action.run();
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }
}
