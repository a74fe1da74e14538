/** Runs a workflow. Its steps are compiled to instructions, which an entity follows from one event to the next. */
@NullMarked
package dev.escapement.engine.internal.process;

import org.jspecify.annotations.NullMarked;
