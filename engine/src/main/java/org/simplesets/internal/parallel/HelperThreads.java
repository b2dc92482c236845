package org.simplesets.internal.parallel;

import java.util.ArrayList;
import java.util.List;

/** The executor's threads that are helping a caller right now. One that has not started yet is never waited for. */
final class HelperThreads {
    private final List<Thread> working = new ArrayList<>();
    private boolean dismissed;

    /** Runs work on the current thread as a member. */
    void join(Runnable work) {
        synchronized (this) {
            if (dismissed) {
                return;
            }
            working.add(Thread.currentThread());
        }
        try {
            work.run();
        } finally {
            leave();
        }
    }

    private synchronized void leave() {
        working.remove(Thread.currentThread());
        if (dismissed) {
            // The interrupt was meant for this work, not for whatever the thread does next.
            Thread.interrupted();
        }
        notifyAll();
    }

    /** Interrupts the members, whose results are no longer wanted. */
    synchronized void dismiss() {
        dismissed = true;
        working.forEach(Thread::interrupt);
    }

    /** Waits until no member works. An interrupt is passed on to them, and stays set. */
    synchronized void await() {
        boolean interrupted = false;
        while (!working.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                dismiss();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
