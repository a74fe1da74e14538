/** Runs a dynamic system on the engine's clock: its steps or its flow, its noise and its events. */
@NullMarked
package dev.escapement.dynamics.internal.run;

import org.jspecify.annotations.NullMarked;
