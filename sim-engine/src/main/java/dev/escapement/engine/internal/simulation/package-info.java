/** One replication of a model with a clock: building it, running it through its warm-up and batches, and reading its figures. */
@NullMarked
package dev.escapement.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
