package org.simplesets.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final AtomicLong millis = new AtomicLong();

    private Messages messages(boolean terminal, boolean quiet) {
        Streams streams = new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
        return new Messages(streams, quiet, () -> 1_000_000 * millis.get());
    }

    @Test
    void aTerminalGetsABarOnceTheRunIsLongAndLosesItBeforeAMessage() {
        Messages messages = messages(true, false);
        messages.progress("partitioning", 0.1);
        assertThat(err.size()).isZero();
        millis.set(1000);
        messages.progress("partitioning", 0.5);
        messages.progress("partitioning", 0.6);
        messages.notice("in.csv", "done");
        String bar = "[###############---------------] 50% partitioning";
        assertThat(err).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\rin.csv: done\n");
    }

    @Test
    void aLogOrAQuietRunGetsNoBar() {
        Messages log = messages(false, false);
        Messages quiet = messages(true, true);
        millis.set(60_000);
        log.progress("partitioning", 0.5);
        quiet.progress("partitioning", 0.5);
        assertThat(err.size()).isZero();
    }

    @Test
    void runningOutOfMemoryIsOneLineOfAdvice() {
        messages(false, true).failure("in.csv", new OutOfMemoryError("Java heap space"));
        assertThat(err.toString()).hasLineCount(1).contains("in.csv: out of memory", "JAVA_OPTS=-Xmx");
    }
}
