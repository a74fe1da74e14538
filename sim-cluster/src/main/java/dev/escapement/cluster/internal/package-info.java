/** Spark's driver, and what runs in its executors. It knows nothing of simulation: a task and its delivery are bytes. */
@NullMarked
package dev.escapement.cluster.internal;

import org.jspecify.annotations.NullMarked;
