/** Time: the event list, the two sequencers, and the loop that takes events from the one at the instants that the other decides. */
@NullMarked
package dev.escapement.engine.internal.schedule;

import org.jspecify.annotations.NullMarked;
