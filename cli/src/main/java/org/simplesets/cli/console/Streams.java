package org.simplesets.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams, for which tests put in their own.
 *
 * @param terminal whether a person watches {@code err}
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    /** The name of standard input or output among the arguments. */
    public static final String STANDARD = "-";

    public static Streams ofProcess() {
        // System.out would hide a full disk or a closed pipe.
        return new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, errorsGoToTerminal());
    }

    /** Java can only tell of standard input and output together, so the launcher says, or else Linux does. */
    private static boolean errorsGoToTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        String stated = System.getProperty("simplesets.terminal");
        if (stated != null) {
            return Boolean.parseBoolean(stated);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** Opens a file, or standard input for "-". */
    public InputStream open(String name) throws IOException {
        return name.equals(STANDARD) ? in : Files.newInputStream(Path.of(name));
    }

    /** An input as it is named in a message. */
    public static String nameOfInput(String name) {
        return name.equals(STANDARD) ? "standard input" : name;
    }
}
