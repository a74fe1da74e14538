/** Experiments on models with a clock: which replications to run, and what their figures say together. */
@NullMarked
package dev.escapement.engine.internal.replication;

import org.jspecify.annotations.NullMarked;
