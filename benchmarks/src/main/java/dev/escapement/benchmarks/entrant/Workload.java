package dev.escapement.benchmarks.entrant;

/** Work of any size, with an answer to check. */
@FunctionalInterface
public interface Workload {
    /** Does the work. If a set-up is not part of it, it calls {@code ready} afterwards, which restarts the stopwatch. */
    double run(long size, Runnable ready);
}
