/** The {@code process} model: a workflow that a scenario writes out. */
@NullMarked
package dev.escapement.queue.internal.process;

import org.jspecify.annotations.NullMarked;
