package org.simplesets.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.simplesets.cli.console.FileFailure;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import org.simplesets.pattern.Points;

/** The steps of one run. A step that fails is reported, and stops no other. */
public final class Batch {
    /** What a command does with each drawing. */
    @FunctionalInterface
    public interface Sink {
        void accept(Job job) throws IOException;

        /** Comes after the last drawing. */
        default void finish(Batch batch) {}
    }

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    private final Messages messages;
    private boolean failed;

    Batch(Messages messages) {
        this.messages = messages;
    }

    /** Whether the step succeeded. */
    boolean attempt(String subject, Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | RuntimeException | Error e) {
            Throwable failure = e instanceof UncheckedIOException unchecked
                    ? Objects.requireNonNullElse(unchecked.getCause(), e)
                    : e;
            messages.failure(failure instanceof FileFailure ? "" : subject, failure);
            failed = true;
            return false;
        }
    }

    boolean hasFailed() {
        return failed;
    }

    /** Ends the run, and tells whether every step succeeded. */
    boolean finish() {
        messages.clearProgress();
        return !failed;
    }

    /** A category's colour depends on the whole batch, so all is read before anything is drawn. */
    static List<String> categoriesOf(Stream<Points> all) {
        return all.flatMap(points -> Stream.concat(Stream.of(points), points.loose().stream()))
                .flatMap(points -> points.categories().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Throws an IllegalArgumentException if standard input is among some files twice. */
    public static void checkStandardInput(Stream<String> names) {
        if (names.filter(Streams.STANDARD::equals).count() > 1) {
            throw new IllegalArgumentException("standard input can be read only once");
        }
    }
}
