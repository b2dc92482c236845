package org.simplesets.internal.parallel;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streams that end the work at an interrupt, so that a library which reads or writes them stops too. */
public final class Interruptible {
    private Interruptible() {}

    /** The same bytes. Closing it leaves the stream open, since that belongs to the caller. */
    public static OutputStream output(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Tasks.stopIfInterrupted();
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Likewise. */
    public static InputStream input(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Tasks.stopIfInterrupted();
                return in.read(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
    }
}
