package org.simplesets.cli.benchmark;

import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** For JMH's {@code -prof}: the process's CPU time for each call, which other work on the machine disturbs less. */
public class CpuTime implements InternalProfiler {
    private long start;

    private static long nanoseconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    @Override
    public String getDescription() {
        return "CPU time for each call, garbage collection included";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        start = nanoseconds();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double milliseconds =
                (nanoseconds() - start) / 1e6 / result.getMetadata().getAllOps();
        return List.of(new ScalarResult("cpu", milliseconds, "ms/op", AggregationPolicy.AVG));
    }
}
