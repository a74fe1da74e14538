/** The {@code network} model: stations between which customers move at random. */
@NullMarked
package dev.escapement.queue.internal.network;

import org.jspecify.annotations.NullMarked;
