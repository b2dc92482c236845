package org.simplesets.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.simplesets.notice.Refusal;

/** Puts whatever was thrown into words. */
public final class Failures {
    private Failures() {}

    /** The cause, without the name of the file that it concerns. */
    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return describe(unchecked.getCause());
        }
        if (failure instanceof Refusal refusal) {
            return Flags.message(refusal.notice());
        }
        if (failure instanceof IOException io) {
            return describeIo(io);
        }
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            long advised = Math.max(1, (4 * megabytes) >> 10);
            return "out of memory in a heap of " + megabytes + " MB; allow more, as with JAVA_OPTS=-Xmx" + advised
                    + "g or java -Xmx" + advised + "g -jar, or draw fewer points or pixels";
        }
        if (failure instanceof IllegalArgumentException || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error, please report it with this input: " + failure
                + (trace.length > 0 ? " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")" : "");
    }

    private static String describeIo(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
