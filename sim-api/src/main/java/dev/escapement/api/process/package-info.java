/** Entities that move through steps, with no events to write. Start at {@link dev.escapement.api.process.Workflow}. */
@NullMarked
package dev.escapement.api.process;

import org.jspecify.annotations.NullMarked;
