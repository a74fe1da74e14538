/** Replays one replication of an experiment, and turns what happens inside it into a message for each event. */
@NullMarked
package dev.escapement.engine.internal.trace;

import org.jspecify.annotations.NullMarked;
