package org.simplesets.notice;

import java.io.IOException;

/** Input that cannot be used. The message has the line and the cause; whoever opened the file knows its name. */
public final class InputException extends IOException implements Refusal {
    private static final long serialVersionUID = 1;

    /** The cause. */
    private final Notice notice;

    /**
     * Makes a refusal.
     *
     * @param notice the cause, and what would help
     */
    public InputException(Notice notice) {
        super(notice.message());
        this.notice = notice;
    }

    @Override
    public Notice notice() {
        return notice;
    }
}
