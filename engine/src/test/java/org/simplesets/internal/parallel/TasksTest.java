package org.simplesets.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.simplesets.run.Execution;

class TasksTest {
    @Test
    void resultsKeepTheirOrderAndProgressRisesToOne() {
        List<Double> shares = new ArrayList<>();
        Execution execution = Execution.parallel().reportingTo((stage, share) -> shares.add(share));
        assertThat(Tasks.map(execution, "counting", 1000, i -> i)).hasSize(1000).isSorted();
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Tasks.map(Execution.parallel(), "failing", 100, i -> {
                    throw new IllegalStateException("broken");
                }))
                .withMessage("broken");
    }

    @Test
    void anExecutorThatIsFullOrNeverRunsHoldsNothingUp() {
        Execution full = Execution.on(task -> {
            throw new RejectedExecutionException();
        });
        assertThat(Tasks.map(full, "counting", 3, i -> i)).containsExactly(0, 1, 2);
        assertThat(Tasks.map(Execution.on(task -> {}), "counting", 3, i -> i)).containsExactly(0, 1, 2);
    }

    @Test
    void anInterruptReachesATaskOnAnotherThread() {
        Thread caller = Thread.currentThread();
        Semaphore started = new Semaphore(0);
        Execution execution = Execution.on(task -> {
            new Thread(task).start();
            started.acquireUninterruptibly();
            started.release();
        });
        try {
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> Tasks.map(execution, "spinning", 2, i -> {
                        started.release();
                        caller.interrupt();
                        while (true) {
                            Tasks.stopIfInterrupted();
                        }
                    }));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
