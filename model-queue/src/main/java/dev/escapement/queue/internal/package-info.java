/** What the three models share. */
@NullMarked
package dev.escapement.queue.internal;

import org.jspecify.annotations.NullMarked;
