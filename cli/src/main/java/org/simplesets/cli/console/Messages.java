package org.simplesets.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.simplesets.notice.Notice;
import org.simplesets.run.ProgressListener;

/** Everything that goes to standard error: one line for each message, and on a terminal a progress bar below them. */
public final class Messages implements ProgressListener {
    private static final int BAR_WIDTH = 30;
    private static final long NANOS_BEFORE_BAR = 700_000_000;
    private static final long NANOS_BETWEEN_BARS = 100_000_000;

    private final PrintStream err;
    private final boolean quiet;
    private final boolean terminal;
    private final LongSupplier clock;
    private long nextBar;
    private int barLength;
    private String barStage = "";

    public Messages(Streams streams, boolean quiet) {
        this(streams, quiet, System::nanoTime);
    }

    Messages(Streams streams, boolean quiet, LongSupplier clock) {
        this.err = new PrintStream(streams.err(), true, UTF_8);
        this.quiet = quiet;
        this.terminal = streams.terminal();
        this.clock = clock;
        this.nextBar = clock.getAsLong() + NANOS_BEFORE_BAR;
    }

    /** Says what was chosen or left out for some input. */
    public void notice(String subject, String text) {
        if (!quiet) {
            print(subject + ": " + text);
        }
    }

    public void notice(String subject, Notice notice) {
        notice(subject, Flags.message(notice));
    }

    public void error(String text) {
        print("simplesets: " + text);
    }

    /** Says why some input or output failed. The subject may be empty. */
    public void failure(String subject, Throwable failure) {
        error((subject.isEmpty() ? "" : subject + ": ") + Failures.describe(failure));
        if (Boolean.getBoolean("simplesets.trace")) {
            failure.printStackTrace(err);
        }
    }

    private synchronized void print(String text) {
        clearProgress();
        err.print(onOneLine(text) + "\n");
    }

    /** Text from a file must neither break the line nor steer the terminal. */
    public static String onOneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || c == '\t') {
                line.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\uFFFF') {
                line.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    @Override
    public synchronized void progress(String stage, double share) {
        if (!terminal || quiet) {
            return;
        }
        long now = clock.getAsLong();
        if (now - nextBar < 0 && (barLength == 0 || stage.equals(barStage))) {
            return;
        }
        nextBar = now + NANOS_BETWEEN_BARS;
        double done = Math.max(0, Math.min(1, share));
        int filled = (int) (BAR_WIDTH * done);
        String bar =
                "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * done) + "% " + stage;
        err.print("\r" + bar + " ".repeat(Math.max(0, barLength - bar.length())));
        barLength = bar.length();
        barStage = stage;
    }

    public synchronized void clearProgress() {
        if (barLength > 0) {
            err.print("\r" + " ".repeat(barLength) + "\r");
            barLength = 0;
        }
    }
}
