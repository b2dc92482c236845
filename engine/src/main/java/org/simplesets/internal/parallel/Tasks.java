package org.simplesets.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.simplesets.run.Execution;
import org.simplesets.run.ProgressListener;

/** A numbered set of tasks that the caller and the executor's threads take from one counter. */
public final class Tasks<T> {
    private static final int REPORTS = 100;

    private final String stage;
    private final ProgressListener listener;
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final HelperThreads helpers = new HelperThreads();

    private Tasks(String stage, ProgressListener listener, int count, IntFunction<T> task) {
        this.stage = stage;
        this.listener = listener;
        this.task = task;
        this.results = new AtomicReferenceArray<>(count);
    }

    /** The results of {@code task} for 0 to below {@code count}, in that order. A task's failure is thrown here. */
    public static <T> List<T> map(Execution execution, String stage, int count, IntFunction<T> task) {
        Tasks<T> tasks = new Tasks<>(stage, execution.listener(), count, task);
        tasks.callHelpers(
                execution.executor(), Math.min(count, Runtime.getRuntime().availableProcessors()) - 1);
        tasks.work();
        if (tasks.failure.get() != null) {
            tasks.helpers.dismiss();
        }
        tasks.helpers.await();
        return tasks.resultsOrFailure();
    }

    /** Ends the work if this thread is interrupted. Long loops call it. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    private void callHelpers(Executor executor, int count) {
        try {
            for (int i = 0; i < count; i++) {
                executor.execute(() -> helpers.join(this::work));
            }
        } catch (RejectedExecutionException full) {
            // Help is optional: the caller does whatever is left.
            return;
        }
    }

    private void work() {
        int count = results.length();
        try {
            for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                stopIfInterrupted();
                results.set(i, task.apply(i));
                int finished = done.incrementAndGet();
                if (finished == count || finished % (count / REPORTS + 1) == 0) {
                    report();
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private synchronized void report() {
        listener.progress(stage, (double) done.get() / results.length());
    }

    private List<T> resultsOrFailure() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        List<T> list = new ArrayList<>(results.length());
        for (int i = 0; i < results.length(); i++) {
            list.add(results.get(i));
        }
        return list;
    }
}
