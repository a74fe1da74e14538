/** The {@code queue} model: customers of one or more classes, at one group of servers. */
@NullMarked
package dev.escapement.queue.internal.queue;

import org.jspecify.annotations.NullMarked;
