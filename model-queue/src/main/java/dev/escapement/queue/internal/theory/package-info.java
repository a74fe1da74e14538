/** The formulas of queueing theory, and the conditions under which each may be shown. */
@NullMarked
package dev.escapement.queue.internal.theory;

import org.jspecify.annotations.NullMarked;
