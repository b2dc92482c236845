package org.simplesets.notice;

/** Settings that cannot work for the data at hand. */
public final class RefusedException extends IllegalArgumentException implements Refusal {
    private static final long serialVersionUID = 1;

    /** The cause. */
    private final Notice notice;

    /**
     * Makes a refusal.
     *
     * @param notice the cause, and what would help
     */
    public RefusedException(Notice notice) {
        super(notice.message());
        this.notice = notice;
    }

    @Override
    public Notice notice() {
        return notice;
    }
}
