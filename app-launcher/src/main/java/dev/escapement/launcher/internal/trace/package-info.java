/** Drives a replay: chooses the events to show, stops at a condition, and pauses under the debugger. */
@NullMarked
package dev.escapement.launcher.internal.trace;

import org.jspecify.annotations.NullMarked;
