package org.simplesets.cli.console;

import java.io.IOException;

/** A failure of some file other than the input at hand, which the message must name instead. */
public final class FileFailure extends IOException {
    private static final long serialVersionUID = 1;

    public FileFailure(String file, Exception cause) {
        super(file + ": " + Failures.describe(cause), cause);
    }
}
