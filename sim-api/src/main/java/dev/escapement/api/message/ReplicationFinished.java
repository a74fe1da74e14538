package dev.escapement.api.message;

import dev.escapement.api.input.Numbers;
import java.time.Duration;
import java.util.List;

/**
 * The figures of one replication; with batches, of one batch; without a clock, of one section of the trials.
 *
 * @param number from 1
 * @param measures the names of the figures
 * @param events how many events, or trials, it took
 * @param duration the wall-clock time that it took
 */
public record ReplicationFinished(
        String alternative, long number, List<String> measures, Numbers figures, long events, Duration duration)
        implements Message {}
