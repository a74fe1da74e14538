/** Counts a run's events, replications and failures with Micrometer, and serves them to Prometheus. */
@NullMarked
package dev.escapement.launcher.internal.metrics;

import org.jspecify.annotations.NullMarked;
